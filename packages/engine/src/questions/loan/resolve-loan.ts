import { Doubles } from "../../arithmetic/doubles.ts";
import { compare, ZERO } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import { validated } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { type GoalTerms, solveTerms } from "../solve/solve.ts";
import { endingWith, repaymentsIn, repaymentsToReach } from "./term.ts";
import { checkFee, type LoanTerms } from "./read-loan.ts";
import { annuityOf, pricingTerms, rateAt } from "./recast.ts";

/** A loan whose unknown and last repayment date have been determined. */
export interface ResolvedLoan {
  loan: LoanTerms;
  solution?: string;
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

/** The terms of a loan that has repayments, ending with the last of them. */
function endingWithRepayment(loan: LoanTerms): Terms {
  const { terms } = loan;
  const count = repaymentsIn(terms.years, terms);
  if (repaysOnce(loan, count)) return { ...terms, repaysOnce: true, lastRepayment: terms.years };
  return count ? endingWith(terms, count) : terms;
}

/** The terms as a plan, in which a loan's only repayment is a one-off sum. */
const asPlan = (terms: Terms): Terms =>
  terms.repaysOnce
    ? { ...terms, contribution: { ...terms.contribution, start: terms.years, frequency: "once" } }
    : terms;

/** Solves the goal under the `pricing` terms, and writes the answer into the loan. */
function* withSolution(
  loan: LoanTerms,
  pricing: Terms,
  goal: GoalTerms,
  guess?: bigint,
): Pausable<ResolvedLoan> {
  const { terms } = loan;
  const { unknown } = goal;
  const { value: solution, solved } = yield* solveTerms(asPlan(pricing), goal, guess);
  if (unknown === "contribution" && solved.contribution.amount.numerator > 0n) {
    const borrowing = { ...terms, flows: [...terms.flows, solved.contribution] };
    return { loan: { ...loan, terms: borrowing, goal: undefined }, solution, borrowsMore: true };
  }
  if (unknown === "principal") validated((issues) => checkFee(loan.upfrontFee, solved, issues));
  let known = { ...terms, [unknown]: solved[unknown] };
  if (unknown === "years" && hasRepayment(loan))
    known = endingWith(known, repaymentsToReach(known));
  return { loan: { ...loan, terms: known }, solution };
}

/** Determines a loan's unknown and the date of its last repayment. */
export function* resolveLoan(requested: LoanTerms): Pausable<ResolvedLoan> {
  const { goal } = requested;
  const terms = hasRepayment(requested) ? endingWithRepayment(requested) : requested.terms;
  const loan = { ...requested, terms };
  if (!goal) return { loan };
  if (goal.unknown !== "contribution")
    return yield* withSolution(loan, { ...terms, roundsEachPeriod: false }, goal);
  // After interest-only years, `repay` computes the repayment from the balance at that time.
  if (repaymentsIn(loan.interestOnlyYears, terms)) return { loan };
  const pricing = pricingTerms(loan, rateAt(terms, ZERO));
  const estimate = yield* annuityOf(new Doubles(new WorkBudget()), pricing, goal.target);
  return yield* withSolution(loan, pricing, goal, -estimate.round(terms.decimals));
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
    if (!isUnsolvable || !requested.goal || requested.method !== "level") throw error;
    return yield* withSolution(requested, { ...requested.terms, isLoan: false }, requested.goal);
  }
}
