import { formatUnits, roundToUnits, ZERO } from "../../arithmetic/fraction.ts";
import { Work } from "../../arithmetic/work.ts";
import { memoize } from "../../common/memoize.ts";
import { mapped, type Pausable, runToEnd } from "../../common/pausable.ts";
import type { Goal } from "../../common/types.ts";
import { checked } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { labelsOf, ticksInAYear } from "../../timeline/model/clock.ts";
import { settle } from "../../timeline/precision.ts";
import {
  formatResult,
  openingStatement,
  type Statement,
  STATEMENT_COST,
} from "../../timeline/statements.ts";
import { projectionOf } from "../project/project.ts";
import { unreachable } from "../solve/unreachable.ts";
import { aprsOf } from "./apr.ts";
import { receiptsOf } from "./cash-flows.ts";
import { dueDates } from "./due-dates.ts";
import { type LoanTerms, readLoan } from "./read-loan.ts";
import { type Course, repay, type Tally } from "./repay.ts";
import { agree, agreeAnyway, type Agreement } from "./resolve-loan.ts";
import type { Amortization, Loan, Repayment } from "./types.ts";

/** Differences of the running totals, so that every row adds up and every column sums. */
function rowsOf(terms: Terms, tallies: Tally[], year: bigint): Pausable<Repayment[]> {
  const print = (units: bigint): string => formatResult(units, terms.decimals);
  const printRepeated = memoize(print);
  let before = { balance: openingStatement(terms).balance, borrowed: 0n, repaid: 0n, overpaid: 0n };
  let opening = print(before.balance);
  return mapped(tallies, (tally, index) => {
    const borrowed = tally.borrowed - before.borrowed;
    const repaid = tally.repaid - before.repaid;
    const overpaid = tally.overpaid - before.overpaid;
    const principal = before.balance + borrowed - tally.balance;
    const row = {
      number: index + 1,
      ...labelsOf(terms, tally.due.date, year),
      opening,
      borrowed: printRepeated(borrowed),
      payment: printRepeated(repaid - overpaid),
      overpayment: printRepeated(overpaid),
      interest: print(repaid - principal),
      principal: print(principal),
      balance: print(tally.balance),
    };
    [before, opening] = [tally, row.balance];
    return row;
  });
}

/** The interest, less the principal that both courses of one loan share. */
const costOf = ({ balance, contributions, withdrawals, fees, tax }: Statement): bigint =>
  balance - contributions + withdrawals + fees + tax;

/** What the element needs beyond an `Amortization`. */
export interface Amortized {
  amortization: Amortization;
  /** The solved value, a repayment too. That is positive where the target takes more borrowing. */
  solution: string | undefined;
  /** The rows without overpayments. */
  agreedRows: Repayment[];
}

/** `fallsShort` where less than the target is owed at the end, though nothing regular was repaid. */
function* schedule(
  { loan, solution }: Agreement,
  unknown?: Goal["for"],
): Pausable<Amortized & { fallsShort: boolean }> {
  const { terms, overpayment, overpayments } = loan;
  const withOverpayments = { ...terms, flows: [...terms.flows, ...overpayments] };
  const year = ticksInAYear(withOverpayments, 1n);
  const dues = dueDates(terms, year);
  const work = new Work();
  const follow = (each: LoanTerms): Pausable<Course> => {
    work.spend(dues.length * STATEMENT_COST);
    return settle(withOverpayments, work, (math) => repay(math, each, dues, year), {
      target: loan.goal?.target ?? overpayment,
    });
  };
  const agreedLoan = { ...loan, overpayment: ZERO, overpayments: [] };
  const agreed = yield* follow(agreedLoan);
  const actual = overpayment.top || overpayments.length ? yield* follow(loan) : agreed;
  const rows = yield* rowsOf(terms, actual.tallies, year);
  const amortization = {
    ...projectionOf(terms, actual.closing, year, work),
    ...(solution !== undefined && unknown !== "contribution" && { solution }),
    payment: (rows[0] as Repayment).payment,
    lastPayment: (rows.at(-1) as Repayment).payment,
    payments: rows.length,
    interestSaved: formatUnits(costOf(agreed.closing) - costOf(actual.closing), terms.decimals),
    paymentsSaved: agreed.tallies.length - rows.length,
    ...(yield* aprsOf(terms, year, (own) =>
      receiptsOf(agreedLoan, dues, agreed.tallies, year, own),
    )),
    rows,
  };
  const agreedRows = actual === agreed ? rows : yield* rowsOf(terms, agreed.tallies, year);
  const target = roundToUnits(loan.goal?.target ?? ZERO, terms.decimals);
  const fallsShort = !agreed.repays && agreed.closing.balance < target;
  return { amortization, solution, agreedRows, fallsShort };
}

/**
 * As `amortize`, but it answers every goal that `solve` does. It meets a target above all that would
 * be owed by borrowing more.
 */
export function* pausableAmortize(given: Partial<Loan>, goal?: Goal): Pausable<Amortized> {
  const asked = checked((issues) => readLoan(given, goal, issues));
  const { amortization, solution, agreedRows } = yield* schedule(
    yield* agreeAnyway(asked),
    asked.goal?.unknown,
  );
  return { amortization, solution, agreedRows };
}

/**
 * A loan as its lender schedules it. With neither a goal nor a `contribution`, it works out the
 * repayment that leaves nothing owing.
 * @throws PlanError
 */
export function amortize(loan: Loan, goal?: undefined): Amortization;
export function amortize(loan: Partial<Loan>, goal: Goal | undefined): Amortization;
export function amortize(loan: Partial<Loan>, goal?: Goal): Amortization {
  const asked = checked((issues) => readLoan(loan, goal, issues));
  const unknown = asked.goal?.unknown;
  const agreement = runToEnd(agree(asked));
  if (agreement.borrowsMore) throw unreachable("contribution", "below");
  const { amortization, fallsShort } = runToEnd(schedule(agreement, unknown));
  if (fallsShort && unknown === "contribution") throw unreachable(unknown, "below");
  return amortization;
}
