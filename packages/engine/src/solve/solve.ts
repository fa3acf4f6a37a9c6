import { Work } from "../arithmetic/work.ts";
import { formatUnits, fraction, powerOfTen, ZERO } from "../fraction.ts";
import { readPlan } from "../input/read-plan.ts";
import { balance, checked, isRecord, option, record } from "../input/rules.ts";
import { projectTerms, RATE_PLACES } from "../project.ts";
import { TIME_PLACES, TIME_SCALE } from "../timeline/clock.ts";
import type { Goal, Plan, Solution } from "../types.ts";
import { solveValue, withValue } from "./solve-value.ts";
import { solveYears } from "./solve-years.ts";

const goalKeys = record(
  { for: option("principal", "contribution", "rate", "years"), target: balance },
  "for",
  "target",
);

/**
 * Finds the starting amount, contribution, rate or time that meets a target. It needs no guess, and
 * ignores the plan's own value for the unknown.
 * @throws PlanError
 */
export function solve(plan: Partial<Plan>, goal: Goal): Solution {
  const { terms, unknown, target } = checked((issues) => {
    const { for: unknown = "principal", target = ZERO } = goalKeys(goal, "", issues);
    const known = {
      ...(isRecord(plan) && plan),
      [unknown]: 0,
      ...(unknown === "years" && { months: 0 }),
    };
    return { terms: readPlan(known, issues), unknown, target };
  });
  const work = new Work();
  if (unknown === "years") {
    const steps = solveYears(terms, target, work);
    const solved = { ...terms, years: fraction(steps, TIME_SCALE) };
    return { value: formatUnits(steps, TIME_PLACES), projection: projectTerms(solved, new Work()) };
  }
  const places = unknown === "rate" ? RATE_PLACES : terms.decimals;
  const scale = powerOfTen(places);
  const units = solveValue(terms, unknown, target, scale, work);
  const solved = withValue(terms, unknown, fraction(units, scale));
  return { value: formatUnits(units, places), projection: projectTerms(solved, new Work()) };
}
