import { type Amortization, type Issue, PlanError, type Repayment } from "@fv-calculator/engine";
import { type Pausable, pausableAmortize, timesAYear } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import { isZero, negate } from "../../text/numbers/decimal-text.ts";
import {
  type PlanAnswer,
  type PlanOutcome,
  type Unknown,
  withSolution,
} from "../shared/outcome.ts";
import { paymentFrequency } from "../shared/payments.ts";
import type { FormLoan } from "./to-loan.ts";

export interface LoanAnswer extends PlanAnswer {
  plan: FormLoan;
  projection: Amortization;
  /** The rows without overpayments. */
  agreedRows: Repayment[];
  /** Only the overpayments pay the loan off. */
  needsExtra?: true;
}

export interface LoanOutcome extends PlanOutcome<LoanAnswer> {
  /** The smallest repayment that covers the interest. Only calculated if the debt may be growing. */
  minimumPayment: string | undefined;
}

export const repaymentsAYear = (loan: FormLoan): number => timesAYear(paymentFrequency(loan)) ?? 1;

/** The engine's count: floor(years × q + 0.01). */
export const interestOnlyCount = (loan: FormLoan): number =>
  Math.floor(Number(loan.interestOnlyYears ?? 0) * repaymentsAYear(loan) + 0.01);

export const lastRow = (rows: Repayment[]): Repayment => rows.at(-1) as Repayment;

/** With an interest-only period the engine returns no solution, so read it from the first later row. */
function laterRepayment(loan: FormLoan, rows: Repayment[]): string {
  const row = rows[interestOnlyCount(loan)];
  const amount = (loan.method ? row?.principal : row?.payment) ?? rows[0]?.payment ?? "0";
  return isZero(amount) ? amount : negate(amount);
}

function* amortized(loan: FormLoan, unknown: Unknown, target: string): Pausable<LoanAnswer> {
  const goal = unknown === "future-value" ? undefined : { for: unknown, target };
  const found = yield* pausableAmortize(loan, goal);
  const { agreedRows } = found;
  const solution = goal ? (found.solution ?? laterRepayment(loan, agreedRows)) : null;
  // With a day count, a solved term ends partway through its last day and would lose the final
  // repayment.
  const term =
    unknown === "years" && loan.dayCount && (agreedRows.length / repaymentsAYear(loan)).toFixed(6);
  const plan = solution ? withSolution(loan, unknown, term || solution) : loan;
  return { plan, projection: found.amortization, solution, agreedRows };
}

/** The engine solves a term without the overpayments. Where that never ends, they may still end it. */
function* paidOffByExtra(loan: FormLoan): Pausable<LoanAnswer | undefined> {
  const over = (years: string): Pausable<LoanAnswer | undefined> =>
    attempt(() => amortized({ ...loan, years, months: "0" }, "future-value", "0"));
  for (const years of ["10", "40", "120"]) {
    const { depletedAt, payments = 0 } = (yield* over(years))?.projection ?? {};
    const answer = depletedAt && (yield* over((payments / repaymentsAYear(loan)).toFixed(6)));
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
