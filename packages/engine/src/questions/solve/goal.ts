import { type Fraction, ZERO } from "../../arithmetic/fraction.ts";
import { compounder } from "../../arithmetic/growth.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import type { Issue } from "../../common/plan-error.ts";
import type { Goal } from "../../common/types.ts";
import { balance, isRecord, option, record } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { snapToDay } from "../../timeline/model/clock.ts";
import { percent } from "../../timeline/model/rates.ts";

export interface Target {
  target: Fraction;
  /** The target is in today's money, so it rises with inflation. */
  isReal?: boolean;
}

export interface GoalTerms extends Target {
  unknown: Goal["for"];
}

const GOAL_RULES = { for: option("principal", "contribution", "rate", "years"), target: balance };

export const loanGoalKeys = record(GOAL_RULES, "for", "target");

const goalKeys = record({ ...GOAL_RULES, targetIn: option("future", "today") }, "for", "target");

export function readGoal(goal: unknown, issues: Issue[], keys = goalKeys): GoalTerms {
  const { for: unknown = "principal", target = ZERO, targetIn } = keys(goal, "", issues);
  return { unknown, target, isReal: targetIn === "today" };
}

/** The plan with a valid placeholder for the unknown, since its own value is ignored. */
export const withPlaceholder = (plan: unknown, unknown: Goal["for"]): object => ({
  ...(isRecord(plan) && plan),
  [unknown]: 0,
  ...(unknown === "years" && { months: 0, endDate: undefined }),
});

/** Returns a function for the target on a date, in the money of that date. */
export function targetOn(
  math: Arithmetic,
  terms: Terms,
  { target, isReal }: Target,
  ticksPerYear: bigint,
): (date: bigint) => Real {
  const amount = math.ratio(target.numerator, target.denominator);
  if (!isReal || !terms.inflation.numerator) return () => amount;
  const prices = compounder(math, percent(math, terms.inflation), ticksPerYear);
  return (date) => amount.times(prices(snapToDay(terms, date, ticksPerYear)).factor);
}
