import { compare, formatUnits, fraction, powerOfTen } from "../../arithmetic/fraction.ts";
import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import { validated } from "../../input/rules.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import type { GoalTerms } from "../solve/goal.ts";
import { solveTerms } from "../solve/solve.ts";
import { countFromFirst, hasOddFirstPeriod, termsFromFirst } from "./first-repayment.ts";
import { isCardMinimum, type LoanTerms } from "./loan-terms.ts";
import { checkFee } from "./read-loan.ts";
import { solveCount, termsOfCount } from "./solve-count.ts";
import { solveRepayment } from "./solve-repayment.ts";
import { asPlan, endingWith, repaymentsIn, repaymentsToReach } from "./term.ts";

/** A loan whose unknown and last repayment date have been determined. */
export interface ResolvedLoan {
  loan: LoanTerms;
  solution?: string;
  /** The solution is the number of rows in the agreed schedule, as years. */
  solvesCount?: boolean;
  /** The solved payment is positive: meeting the target takes regular borrowing, not repayment. */
  borrowsMore?: boolean;
}

const hasRepayment = ({ terms, goal, method, interestOnlyYears }: LoanTerms): boolean =>
  goal?.unknown === "contribution" ||
  method !== "level" ||
  Boolean(terms.contribution.amount.numerator || interestOnlyYears.numerator);

/**
 * Whether a loan with `count` whole periods is repaid in one sum at the end of its term. Pooled
 * repayments already cover a partial period.
 */
function repaysOnce({ terms, goal, hasEndDate }: LoanTerms, count: bigint): boolean {
  const { years, contribution, interestMethod } = terms;
  const stopsEarly = contribution.end && compare(contribution.end, years) < 0n;
  if (!years.numerator || stopsEarly || interestMethod === "pooled") return false;
  return count ? count === 1n && hasEndDate : goal !== undefined;
}

/** The terms of a loan, ending with its last repayment if it has any. */
function endingWithRepayment(loan: LoanTerms): Terms {
  const { terms } = loan;
  if (hasOddFirstPeriod(loan)) return termsFromFirst(loan, countFromFirst(loan));
  if (!hasRepayment(loan)) return terms;
  const count = repaymentsIn(terms.years, terms);
  if (repaysOnce(loan, count)) return { ...terms, repaysOnce: true, lastRepayment: terms.years };
  return count ? endingWith(terms, count) : terms;
}

/** Writes the regular payment of `solved` into the loan. */
function withPayment(loan: LoanTerms, solved: Terms, solution: string): ResolvedLoan {
  const { terms } = loan;
  const { amount } = solved.contribution;
  if (amount.numerator <= 0n)
    return { loan: { ...loan, terms: withValue(terms, "contribution", amount) }, solution };
  const borrowing = { ...terms, flows: [...terms.flows, asPlan(solved).contribution] };
  return { loan: { ...loan, terms: borrowing, goal: undefined }, solution, borrowsMore: true };
}

/** Solves the goal as `solve` does under the `pricing` terms, and writes the answer into the loan. */
function* withSolution(loan: LoanTerms, pricing: Terms, goal: GoalTerms): Pausable<ResolvedLoan> {
  const { unknown } = goal;
  const { value: solution, solved } = yield* solveTerms(asPlan(pricing), goal);
  if (unknown === "contribution") return withPayment(loan, solved, solution);
  if (unknown === "principal") validated((issues) => checkFee(loan.upfrontFee, solved, issues));
  let known = { ...loan.terms, [unknown]: solved[unknown] };
  if (unknown === "years" && hasRepayment(loan))
    known = endingWith(known, repaymentsToReach(known));
  return { loan: { ...loan, terms: known }, solution };
}

/** Determines a loan's unknown and the date of its last repayment. */
export function* resolveLoan(requested: LoanTerms): Pausable<ResolvedLoan> {
  const { goal } = requested;
  if (goal?.unknown === "years" && (requested.firstDay || isCardMinimum(requested.method))) {
    const terms = termsOfCount(requested, yield* solveCount(requested, goal.target));
    return { loan: { ...requested, terms }, solvesCount: true };
  }
  const terms = endingWithRepayment(requested);
  const loan = { ...requested, terms };
  if (!goal) return { loan };
  if (goal.unknown !== "contribution")
    return yield* withSolution(loan, { ...terms, roundsEachPeriod: false }, goal);
  // After interest-only years, `repay` computes the repayment from the balance at that time.
  if (repaymentsIn(loan.interestOnlyYears, terms)) return { loan };
  const units = -(yield* solveRepayment(loan));
  const solved = withValue(terms, "contribution", fraction(units, powerOfTen(terms.decimals)));
  return withPayment(loan, solved, formatUnits(units, terms.decimals));
}

/**
 * Like `resolveLoan`, but if whole repayments cannot meet the goal, it is solved as for a plan:
 * over the full term, and with the plan's own rounding.
 */
export function* resolveLoanWithFallback(requested: LoanTerms): Pausable<ResolvedLoan> {
  try {
    return yield* resolveLoan(requested);
  } catch (error) {
    const isUnsolvable = error instanceof PlanError && error.issues[0]?.reason;
    if (!isUnsolvable || !requested.goal || requested.method !== "level" || requested.firstDay)
      throw error;
    return yield* withSolution(requested, { ...requested.terms, isLoan: false }, requested.goal);
  }
}
