import { formatUnits, roundToUnits, ZERO } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Goal } from "../../common/types.ts";
import { validated } from "../../input/rules.ts";
import { formatTime } from "../../timeline/model/clock.ts";
import type { Statement } from "../../timeline/statements.ts";
import { projectionOf } from "../project/project.ts";
import { unreachable } from "../solve/unreachable.ts";
import { aprsOf } from "./apr.ts";
import { lendingOf } from "./cash-flows.ts";
import { allCosts, type Costs, costsOf, financeCosts, isPaid, totalOf } from "./costs.ts";
import type { CostName } from "./loan-terms.ts";
import { layOut } from "./periods.ts";
import { price, priceWithOverpayments } from "./price.ts";
import { readLoan } from "./read-loan.ts";
import type { RunningTotals } from "./repay.ts";
import { type ResolvedLoan, resolveLoan, resolveLoanWithFallback } from "./resolve-loan.ts";
import { rowsOf } from "./rows.ts";
import { repaymentsAYear } from "./term.ts";
import type { Amortization, Loan, Repayment } from "./types.ts";

/** What the element needs beyond an `Amortization`. */
export interface Amortized {
  amortization: Amortization;
  /**
   * The solved value, even if it is the repayment. That is positive if the target needs more
   * borrowing.
   */
  solution: string | undefined;
  /** The rows without overpayments. */
  agreedRows: Repayment[];
  repaymentsAYear: number;
  /** How many of the first rows pay only interest. */
  interestOnlyRows: number;
  /** The part of `costs` that the lender charges: mortgage insurance and the service fee. */
  lendersCosts: () => string;
  /** Each cost that is paid with the first repayment. */
  firstCosts: Record<CostName, string>;
}

/** The interest and charges, plus the principal. The principal cancels when two are subtracted. */
const totalCost = ({ balance, contributions, withdrawals }: Statement): bigint =>
  balance - contributions + withdrawals;

function costTotals(
  rowTotals: RunningTotals[],
  costs: Costs,
  decimals: number,
): Pick<Amortization, "costs" | "totalPayment" | "insuredPayments"> {
  const insured = rowTotals.slice(0, costs.insuredRows);

  const { repaid, overpaid } = rowTotals[0] as RunningTotals;
  return {
    costs: formatUnits(totalOf(rowTotals, costs, allCosts), decimals),
    totalPayment: formatUnits(repaid - overpaid + (repaid ? allCosts(costs, 0) : 0n), decimals),
    insuredPayments: insured.filter((_, index) => isPaid(insured, index)).length,
  };
}

function formatCosts({ each, insuredRows }: Costs, decimals: number): Record<CostName, string> {
  const first = { ...each, ...(!insuredRows && { mortgageInsurance: 0n }) };
  return Object.fromEntries(
    Object.entries(first).map(([name, units]) => [name, formatUnits(units, decimals)]),
  ) as Record<CostName, string>;
}

/**
 * Builds the schedule. `fallsShort` means that the final balance is below the target even though no
 * regular repayment was made.
 */
function* buildSchedule(
  resolved: ResolvedLoan,
  unknown?: Goal["for"],
): Pausable<Amortized & { fallsShort: boolean }> {
  const { loan } = resolved;
  const { terms } = loan;
  const layout = layOut(loan);
  const { ticksPerYear } = layout;
  const work = new WorkBudget();
  const agreed = yield* price(loan, layout, work);
  const agreedCount = agreed.rowTotals.length;
  const overpays = loan.overpayment.numerator || loan.overpayments.length;
  const actual = overpays ? yield* priceWithOverpayments(loan, layout, agreedCount, work) : agreed;
  const perYear = repaymentsAYear(terms);
  const solution = resolved.solvesCount
    ? formatTime(BigInt(agreedCount), perYear)
    : resolved.solution;
  const termCount = resolved.solvesCount ? agreedCount : layout.periods.length;
  const costs = costsOf(loan, agreed.rowTotals, termCount);
  const rows = yield* rowsOf(terms, actual.rowTotals, costs, ticksPerYear);
  const amortization = {
    ...projectionOf(terms, actual.closing, ticksPerYear, work),
    ...(solution !== undefined && unknown !== "contribution" && { solution }),
    payment: (rows[0] as Repayment).payment,
    lastPayment: (rows.at(-1) as Repayment).payment,
    payments: rows.length,
    ...costTotals(actual.rowTotals, costs, terms.decimals),
    interestSaved: formatUnits(
      totalCost(agreed.closing) - totalCost(actual.closing),
      terms.decimals,
    ),
    paymentsSaved: agreedCount - rows.length,
    ...(yield* aprsOf(loan, ticksPerYear, (aprBudget) =>
      lendingOf(loan, layout, agreed.rowTotals, costs, aprBudget),
    )),
    rows,
  };
  const target = roundToUnits(loan.goal?.target ?? ZERO, terms.decimals);
  return {
    amortization,
    solution,
    agreedRows: overpays ? yield* rowsOf(terms, agreed.rowTotals, costs, ticksPerYear) : rows,
    repaymentsAYear: Number(perYear),
    interestOnlyRows: layout.periods.filter(({ isInterestOnly }) => isInterestOnly).length,
    lendersCosts: () => formatUnits(totalOf(actual.rowTotals, costs, financeCosts), terms.decimals),
    firstCosts: formatCosts(costs, terms.decimals),
    fallsShort: !agreed.repays && agreed.closing.balance < target,
  };
}

/**
 * Like `amortize`, but it answers every goal that `solve` does. If the target is more than would
 * ever be owed, it is met by further borrowing.
 */
export function* pausableAmortize(given: Partial<Loan>, goal?: Goal): Pausable<Amortized> {
  const requested = validated((issues) => readLoan(given, goal, issues));
  return yield* buildSchedule(yield* resolveLoanWithFallback(requested), requested.goal?.unknown);
}

/**
 * A loan's repayment schedule, totals and APR. With neither a goal nor a `contribution`, it finds
 * the repayment that leaves nothing owing.
 *
 * @param loan The amount borrowed (`principal`), rate, term and any loan options.
 * @param goal An input to solve `for`, and the `target` balance to be left at the end.
 * @throws PlanError if the input is invalid or too large, or the target is unreachable.
 * @example
 * const loan = amortize({ principal: 200000, rate: 6, years: 30, compounding: "monthly" });
 * loan.payment; // "1199.10"
 * loan.payments; // 360
 */
export function amortize(loan: Loan, goal?: undefined): Amortization;
export function amortize(loan: Partial<Loan>, goal: Goal | undefined): Amortization;
export function amortize(loan: Partial<Loan>, goal?: Goal): Amortization {
  const requested = validated((issues) => readLoan(loan, goal, issues));
  const unknown = requested.goal?.unknown;
  const resolved = runToEnd(resolveLoan(requested));
  if (resolved.borrowsMore) throw unreachable("contribution", "below");
  const { amortization, fallsShort } = runToEnd(buildSchedule(resolved, unknown));
  if (fallsShort && unknown === "contribution") throw unreachable(unknown, "below");
  return amortization;
}
