import { formatUnits, roundToUnits, ZERO } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { memoize } from "../../common/memoize.ts";
import { type Pausable, pausableMap, runToEnd } from "../../common/pausable.ts";
import type { Goal } from "../../common/types.ts";
import { validated } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { labelsOf } from "../../timeline/model/clock.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import {
  formatResult,
  openingStatement,
  type Statement,
  STATEMENT_COST,
} from "../../timeline/statements.ts";
import { projectionOf } from "../project/project.ts";
import { unreachable } from "../solve/unreachable.ts";
import { aprsOf } from "./apr.ts";
import { cashFlowsOf } from "./cash-flows.ts";
import { withOverpayments } from "./overpayments.ts";
import { type Layout, layOut } from "./periods.ts";
import { type LoanTerms, readLoan } from "./read-loan.ts";
import { repay, type RepaymentHistory, type RunningTotals } from "./repay.ts";
import { type ResolvedLoan, resolveLoan, resolveLoanWithFallback } from "./resolve-loan.ts";
import { endingWith } from "./term.ts";
import type { Amortization, Loan, Repayment } from "./types.ts";

/** Differences of the running totals, so that every row adds up and every column sums. */
function rowsOf(
  terms: Terms,
  rowTotals: RunningTotals[],
  ticksPerYear: bigint,
): Pausable<Repayment[]> {
  const format = (units: bigint): string => formatResult(units, terms.decimals);
  const formatCached = memoize(format);
  let before = { balance: openingStatement(terms).balance, borrowed: 0n, repaid: 0n, overpaid: 0n };
  let opening = format(before.balance);
  return pausableMap(rowTotals, (totals, index) => {
    const borrowed = totals.borrowed - before.borrowed;
    const repaid = totals.repaid - before.repaid;
    const overpaid = totals.overpaid - before.overpaid;
    const principal = before.balance + borrowed - totals.balance;
    const row = {
      number: index + 1,
      ...labelsOf(terms, totals.period.date, ticksPerYear),
      opening,
      borrowed: formatCached(borrowed),
      payment: formatCached(repaid - overpaid),
      overpayment: formatCached(overpaid),
      interest: format(repaid - principal),
      principal: format(principal),
      balance: format(totals.balance),
    };
    [before, opening] = [totals, row.balance];
    return row;
  });
}

/** The total interest plus the principal. The principal cancels when two are subtracted. */
const totalCost = ({ balance, contributions, withdrawals, fees, tax }: Statement): bigint =>
  balance - contributions + withdrawals + fees + tax;

function price(loan: LoanTerms, layout: Layout, work: WorkBudget): Pausable<RepaymentHistory> {
  const { terms, overpayment, overpayments, goal } = loan;
  work.spend(layout.periods.length * STATEMENT_COST);
  return withEnoughPrecision(
    { ...terms, flows: [...terms.flows, ...overpayments] },
    work,
    (math) => repay(math, loan, layout),
    { target: goal?.target ?? overpayment },
  );
}

/**
 * A repayment that was rounded up can end the agreed loan early, and recasting over the full term
 * would undo that. Paying extra must not end a loan later, so it then keeps the agreed end.
 */
function* priceWithOverpayments(
  loan: LoanTerms,
  agreed: Layout,
  agreedCount: number,
  work: WorkBudget,
): Pausable<RepaymentHistory> {
  const layout = yield* withOverpayments(loan, agreed);
  const history = yield* price(loan, layout, work);
  if (history.rowTotals.length <= agreedCount) return history;
  const terms = endingWith({ ...loan.terms, years: ZERO }, BigInt(agreedCount));
  const periods = layout.periods.slice(0, agreedCount);
  return yield* price({ ...loan, terms }, { ...layout, periods }, new WorkBudget());
}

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
}

/**
 * Builds the schedule. `fallsShort` means that the final balance is below the target even though no
 * regular repayment was made.
 */
function* buildSchedule(
  { loan, solution }: ResolvedLoan,
  unknown?: Goal["for"],
): Pausable<Amortized & { fallsShort: boolean }> {
  const { terms } = loan;
  const layout = layOut(loan);
  const { ticksPerYear } = layout;
  const work = new WorkBudget();
  const agreed = yield* price(loan, layout, work);
  const overpays = loan.overpayment.numerator || loan.overpayments.length;
  const actual = overpays
    ? yield* priceWithOverpayments(loan, layout, agreed.rowTotals.length, work)
    : agreed;
  const rows = yield* rowsOf(terms, actual.rowTotals, ticksPerYear);
  const amortization = {
    ...projectionOf(terms, actual.closing, ticksPerYear, work),
    ...(solution !== undefined && unknown !== "contribution" && { solution }),
    payment: (rows[0] as Repayment).payment,
    lastPayment: (rows.at(-1) as Repayment).payment,
    payments: rows.length,
    interestSaved: formatUnits(
      totalCost(agreed.closing) - totalCost(actual.closing),
      terms.decimals,
    ),
    paymentsSaved: agreed.rowTotals.length - rows.length,
    ...(yield* aprsOf(terms, ticksPerYear, (aprBudget) =>
      cashFlowsOf(loan, layout, agreed.rowTotals, aprBudget),
    )),
    rows,
  };
  const agreedRows =
    actual === agreed ? rows : yield* rowsOf(terms, agreed.rowTotals, ticksPerYear);
  const target = roundToUnits(loan.goal?.target ?? ZERO, terms.decimals);
  const fallsShort = !agreed.repays && agreed.closing.balance < target;
  return { amortization, solution, agreedRows, fallsShort };
}

/**
 * Like `amortize`, but it answers every goal that `solve` does. If the target is more than would
 * ever be owed, it is met by further borrowing.
 */
export function* pausableAmortize(given: Partial<Loan>, goal?: Goal): Pausable<Amortized> {
  const requested = validated((issues) => readLoan(given, goal, issues));
  const { amortization, solution, agreedRows } = yield* buildSchedule(
    yield* resolveLoanWithFallback(requested),
    requested.goal?.unknown,
  );
  return { amortization, solution, agreedRows };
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
