import { formatUnits, fraction, powerOfTen, ZERO } from "../../arithmetic/fraction.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import { type Pausable, runToEnd } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import type { Goal, Plan, Solution } from "../../common/types.ts";
import { readPlan } from "../../input/read-plan.ts";
import { validated } from "../../input/rules.ts";
import { type Terms, withValue } from "../../input/terms.ts";
import { TIME_PLACES, TIME_SCALE } from "../../timeline/model/clock.ts";
import { projectTerms, RATE_PLACES } from "../project/project.ts";
import { type GoalTerms, readGoal, withPlaceholder } from "./goal.ts";
import { leavesUnpaid, smallestThatPays } from "./pay-withdrawals.ts";
import { solveValue } from "./solve-value.ts";
import { solveYears } from "./solve-years.ts";
import { unpaidWithdrawal } from "./unreachable.ts";

interface Solved {
  value: string;
  solved: Terms;
}

/**
 * Returns the formatted solution, and the terms with that value. `guess`, in units of the
 * solution's last decimal place, shortens the search.
 */
export function* solveTerms(terms: Terms, goal: GoalTerms, guess?: bigint): Pausable<Solved> {
  const { unknown } = goal;
  const work = new WorkBudget();
  if (unknown === "years") {
    const steps = yield* solveYears(terms, goal, work);
    const solved = { ...terms, years: fraction(steps, TIME_SCALE) };
    return { value: formatUnits(steps, TIME_PLACES), solved };
  }
  const places = unknown === "rate" ? RATE_PLACES : terms.decimals;
  const scale = powerOfTen(places);
  const units = yield* solveValue(terms, unknown, goal, scale, work, guess);
  const solved = withValue(terms, unknown, fraction(units, scale));
  return { value: formatUnits(units, places), solved };
}

/** As `solveTerms`, but a target above 0 is never met by leaving a withdrawal unpaid. */
function* solvePayingWithdrawals(terms: Terms, goal: GoalTerms): Pausable<Solved> {
  const { unknown, target } = goal;
  if (unknown === "years" || !target.numerator) return yield* solveTerms(terms, goal);
  let tooSmall = ZERO;
  try {
    const found = yield* solveTerms(terms, goal);
    if (!(yield* leavesUnpaid(found.solved))) return found;
    tooSmall = unknown === "principal" ? found.solved.principal : found.solved.contribution.amount;
  } catch (error) {
    const isAmountAbove = unknown !== "rate" && isRefusal(error, "above");
    if (!isAmountAbove || !(yield* leavesUnpaid(withValue(terms, unknown, ZERO)))) throw error;
  }
  if (unknown === "rate") throw unpaidWithdrawal(unknown);
  const units = yield* smallestThatPays(terms, unknown, tooSmall);
  const solved = withValue(terms, unknown, fraction(units, powerOfTen(terms.decimals)));
  return { value: formatUnits(units, terms.decimals), solved };
}

export function* pausableSolve(plan: Partial<Plan>, goal: Goal): Pausable<Solution> {
  const [terms, wanted] = validated((issues) => {
    const wanted = readGoal(goal, issues);
    return [readPlan(withPlaceholder(plan, wanted.unknown), issues), wanted] as const;
  });
  const { value, solved } = yield* solvePayingWithdrawals(terms, wanted);
  return { value, projection: yield* projectTerms(solved, new WorkBudget()) };
}

/**
 * Finds the starting amount, contribution, rate or time that meets a target. It needs no guess.
 * If a withdrawal needs more than the target does, an amount is the least that pays it in full.
 *
 * @param plan The known inputs. Its own value for the unknown is ignored.
 * @param goal The input to solve `for`, and the `target` future value, in the money that `targetIn` names.
 * @throws PlanError if the input is invalid or too large, or the target is unreachable.
 * @example
 * solve({ principal: 1000, years: 2 }, { for: "rate", target: 1210 }).value; // "10.000000"
 */
export function solve(plan: Partial<Plan>, goal: Goal): Solution {
  return runToEnd(pausableSolve(plan, goal));
}
