import { type Amortization, type Issue, PlanError, type Repayment } from "@fv-calculator/engine";
import { type Amortized, type Pausable, pausableAmortize } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import { isZero, negate, percentIn, percentOf } from "../../text/numbers/decimal-text.ts";
import {
  type PlanAnswer,
  type PlanOutcome,
  type Unknown,
  withSolution,
} from "../shared/outcome.ts";
import type { FormLoan } from "./to-loan.ts";

export interface LoanAnswer extends PlanAnswer, Omit<Amortized, "amortization" | "solution"> {
  plan: FormLoan;
  projection: Amortization;
  /** Only the overpayments pay the loan off. */
  needsExtra?: true;
}

export interface LoanOutcome extends PlanOutcome<LoanAnswer> {
  /** The smallest repayment that covers the interest. Only calculated if the debt may be growing. */
  minimumPayment: string | undefined;
}

export const lastRow = (rows: Repayment[]): Repayment => rows.at(-1) as Repayment;

/** With an interest-only period the engine returns no solution, so read it from the first later row. */
function laterRepayment(loan: FormLoan, { agreedRows, interestOnlyRows }: Amortized): string {
  const row = agreedRows[interestOnlyRows];
  const amount = (loan.method ? row?.principal : row?.payment) ?? agreedRows[0]?.payment ?? "0";
  return isZero(amount) ? amount : negate(amount);
}

/** A fee that is a percent of the loan needs the loan first. It does not change the loan. */
function* withFeeAsAmount(loan: FormLoan, target: string): Pausable<FormLoan> {
  const percent = percentIn(loan.upfrontFee ?? "");
  if (!percent) return loan;
  const goal = { for: "principal", target } as const;
  const { solution = "0" } = yield* pausableAmortize({ ...loan, upfrontFee: "0" }, goal);
  return { ...loan, upfrontFee: percentOf(solution, percent, loan.decimals) };
}

function* amortized(given: FormLoan, unknown: Unknown, target: string): Pausable<LoanAnswer> {
  const loan = yield* withFeeAsAmount(given, target);
  const goal = unknown === "future-value" ? undefined : { for: unknown, target };
  const found = yield* pausableAmortize(loan, goal);
  const { amortization: projection, agreedRows, repaymentsAYear } = found;
  const solution = goal ? (found.solution ?? laterRepayment(loan, found)) : null;
  // With a day count, a solved term ends partway through its last day and would lose the final
  // repayment.
  const term =
    unknown === "years" && loan.dayCount && (agreedRows.length / repaymentsAYear).toFixed(6);
  const plan = solution ? withSolution(loan, unknown, term || solution) : loan;
  return { ...found, plan, projection, solution };
}

/** The engine solves a term without the overpayments. Where that never ends, they may still end it. */
function* paidOffByExtra(loan: FormLoan): Pausable<LoanAnswer | undefined> {
  const over = (years: string): Pausable<LoanAnswer | undefined> =>
    attempt(() => amortized({ ...loan, years, months: "0" }, "future-value", "0"));
  for (const years of ["10", "40", "120"]) {
    const { projection, repaymentsAYear = 1 } = (yield* over(years)) ?? {};
    const { depletedAt, payments = 0 } = projection ?? {};
    const answer = depletedAt && (yield* over((payments / repaymentsAYear).toFixed(6)));
    if (answer) return { ...answer, solution: depletedAt, needsExtra: true };
  }
  return undefined;
}

export function* answerOf(loan: FormLoan, unknown: Unknown, target: string): Pausable<LoanAnswer> {
  const issues: Issue[] = [];
  const answer = yield* attempt(() => amortized(loan, unknown, target), issues);
  if (answer) return answer;
  const neverEnds =
    unknown === "years" && isZero(target) && issues.some(({ code }) => code === "unreachable");
  const withExtra =
    neverEnds && (loan.overpayment || loan.overpayments) && (yield* paidOffByExtra(loan));
  if (withExtra) return withExtra;
  throw new PlanError(issues);
}
