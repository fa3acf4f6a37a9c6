import { ZERO } from "../../arithmetic/fraction.ts";
import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import { checked } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { type GoalTerms, solveTerms } from "../solve/solve.ts";
import { endingWith, repaymentsIn, repaymentsToReach } from "./due-dates.ts";
import { checkFee, type LoanTerms } from "./read-loan.ts";
import { outlookOf, rateAt, roughRepayment } from "./recast.ts";

export interface Agreement {
  loan: LoanTerms;
  solution?: string;
  /** The solved repayment came out as a regular sum borrowed. */
  borrowsMore?: boolean;
}

const hasRepayment = ({ terms, goal, equalPrincipal, interestOnlyYears }: LoanTerms): boolean =>
  goal?.unknown === "contribution" ||
  equalPrincipal ||
  Boolean(terms.contribution.amount.top || interestOnlyYears.top);

/** Solves for the goal on `outlook`, and writes the answer into the loan. */
function* withSolution(
  loan: LoanTerms,
  outlook: Terms,
  goal: GoalTerms,
  guess?: bigint,
): Pausable<Agreement> {
  const { terms } = loan;
  const { unknown } = goal;
  const { value: solution, solved } = yield* solveTerms(outlook, goal, guess);
  if (unknown === "contribution" && solved.contribution.amount.top > 0n) {
    const borrowing = { ...terms, flows: [...terms.flows, solved.contribution] };
    return { loan: { ...loan, terms: borrowing, goal: undefined }, solution, borrowsMore: true };
  }
  if (unknown === "principal") checked((issues) => checkFee(loan.upfrontFee, solved, issues));
  let known = { ...terms, [unknown]: solved[unknown] };
  if (unknown === "years" && hasRepayment(loan))
    known = endingWith(known, repaymentsToReach(known));
  return { loan: { ...loan, terms: known }, solution };
}

/** Fixes what a loan's agreement states: its unknown, and the date of its last repayment. */
export function* agree(asked: LoanTerms): Pausable<Agreement> {
  const { goal } = asked;
  const count = hasRepayment(asked) ? repaymentsIn(asked.terms.years, asked.terms) : 0n;
  const terms = count ? endingWith(asked.terms, count) : asked.terms;
  const loan = { ...asked, terms };
  if (!goal) return { loan };
  if (goal.unknown !== "contribution")
    return yield* withSolution(loan, { ...terms, roundsEachPeriod: false }, goal);
  // After interest-only years it is worked out on the way, from what is owed by then.
  if (repaymentsIn(loan.interestOnlyYears, terms)) return { loan };
  return yield* withSolution(
    loan,
    outlookOf(loan, rateAt(terms, ZERO)),
    goal,
    -(yield* roughRepayment(loan)),
  );
}

/**
 * As `agree`, but a goal that whole repayments cannot meet is solved as a plan's is: over the whole
 * term, and with the plan's own rounding.
 */
export function* agreeAnyway(asked: LoanTerms): Pausable<Agreement> {
  try {
    return yield* agree(asked);
  } catch (error) {
    const isUnmet = error instanceof PlanError && error.issues[0]?.reason;
    if (!isUnmet || !asked.goal || asked.equalPrincipal) throw error;
    return yield* withSolution(asked, { ...asked.terms, isLoan: false }, asked.goal);
  }
}
