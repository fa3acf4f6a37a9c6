import { ZERO } from "../../arithmetic/fraction.ts";
import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import { validated } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { type GoalTerms, solveTerms } from "../solve/solve.ts";
import { endingWith, repaymentsIn, repaymentsToReach } from "./due-dates.ts";
import { checkFee, type LoanTerms } from "./read-loan.ts";
import { estimateRepayment, pricingTerms, rateAt } from "./recast.ts";

/** A loan whose unknown and last repayment date have been determined. */
export interface ResolvedLoan {
  loan: LoanTerms;
  solution?: string;
  /** The solved payment is positive: meeting the target takes regular borrowing, not repayment. */
  borrowsMore?: boolean;
}

const hasRepayment = ({ terms, goal, equalPrincipal, interestOnlyYears }: LoanTerms): boolean =>
  goal?.unknown === "contribution" ||
  equalPrincipal ||
  Boolean(terms.contribution.amount.numerator || interestOnlyYears.numerator);

/** Solves the goal under the `pricing` terms, and writes the answer into the loan. */
function* withSolution(
  loan: LoanTerms,
  pricing: Terms,
  goal: GoalTerms,
  guess?: bigint,
): Pausable<ResolvedLoan> {
  const { terms } = loan;
  const { unknown } = goal;
  const { value: solution, solved } = yield* solveTerms(pricing, goal, guess);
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
  const count = hasRepayment(requested) ? repaymentsIn(requested.terms.years, requested.terms) : 0n;
  const terms = count ? endingWith(requested.terms, count) : requested.terms;
  const loan = { ...requested, terms };
  if (!goal) return { loan };
  if (goal.unknown !== "contribution")
    return yield* withSolution(loan, { ...terms, roundsEachPeriod: false }, goal);
  // After interest-only years, `repay` computes the repayment from the balance at that time.
  if (repaymentsIn(loan.interestOnlyYears, terms)) return { loan };
  return yield* withSolution(
    loan,
    pricingTerms(loan, rateAt(terms, ZERO)),
    goal,
    -(yield* estimateRepayment(loan)),
  );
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
    if (!isUnsolvable || !requested.goal || requested.equalPrincipal) throw error;
    return yield* withSolution(requested, { ...requested.terms, isLoan: false }, requested.goal);
  }
}
