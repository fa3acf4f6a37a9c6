// A term that is a number of repayments, found by making them: for a card's minimum, which follows
// the balance, and after an odd first period.
import { compare, type Fraction, min, roundToUnits } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { steadyFrom } from "../solve/steady.ts";
import { unreachable } from "../solve/unreachable.ts";
import { hasOddFirstPeriod, termsFromFirst } from "./first-repayment.ts";
import { isCardMinimum, type LoanTerms } from "./loan-terms.ts";
import { layOut } from "./periods.ts";
import { price } from "./price.ts";
import { endingWith, repaymentsAYear } from "./term.ts";

/** Half of it is a multiple of 4, so that the years compared have the same leap days. */
const FIRST_TRIAL_YEARS = 8n;

export const termsOfCount = (loan: LoanTerms, count: bigint): Terms =>
  hasOddFirstPeriod(loan) ? termsFromFirst(loan, count) : endingWith(loan.terms, count);

/** The balance after each of up to `count` repayments, in minor units. */
function* balancesOver(loan: LoanTerms, count: bigint): Pausable<bigint[]> {
  const roundsEachPeriod = loan.terms.roundsEachPeriod && isCardMinimum(loan.method);
  const terms = { ...termsOfCount(loan, count), roundsEachPeriod };
  const trial = { ...loan, terms, goal: undefined };
  const { rowTotals } = yield* price(trial, layOut(trial), new WorkBudget());
  return rowTotals.map(({ balance }) => balance);
}

/** The first repayment after which the balance has reached the target. The term tried doubles. */
export function* solveCount(loan: LoanTerms, goal: Fraction): Pausable<bigint> {
  const { terms } = loan;
  const falling = !goal.numerator || compare(goal, terms.principal) < 0n;
  const target = roundToUnits(goal, terms.decimals);
  const isAtOrPast = (balance: bigint, mark: bigint): boolean =>
    falling ? balance <= mark : balance >= mark;
  const perYear = repaymentsAYear(terms);
  const steady = terms.interestMethod === "simple" ? undefined : steadyFrom(terms, falling);
  try {
    for (let years = FIRST_TRIAL_YEARS; ; years = min(2n * years, YEARS_LIMIT)) {
      const balances = yield* balancesOver(loan, years * perYear);
      const index = balances.findIndex((balance) => isAtOrPast(balance, target));
      if (index >= 0) return BigInt(index + 1);
      const halfway = balances[Number((years / 2n) * perYear) - 1];
      if (years === YEARS_LIMIT || halfway === undefined) break;
      // If steady years bring the target no nearer, no later year will.
      if (steady && steady <= years / 2n && isAtOrPast(halfway, balances.at(-1) as bigint)) break;
    }
  } catch (error) {
    if (!falling || !isRefusal(error, "size")) throw error;
  }
  throw unreachable("years", falling ? "above" : "below");
}
