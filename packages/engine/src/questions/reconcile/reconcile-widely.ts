import type { Pausable } from "../../common/pausable.ts";
import { PlanError } from "../../common/plan-error.ts";
import type { Alternative, Amount, Plan } from "../../common/types.ts";
import { DAY_COUNTS } from "../../input/day-counts.ts";
import { pausableReconcile } from "./reconcile.ts";

/**
 * Other day counts and compounding frequencies, which `reconcile` does not vary. Likeliest first.
 */
function otherPlans({
  startDate,
  dayCount = "equal",
  compounding,
  contributionFrequency,
}: Plan): Partial<Plan>[] {
  const counts = startDate ? DAY_COUNTS.filter((each) => each !== dayCount) : [];
  const usual = new Set([
    contributionFrequency ?? "monthly",
    "monthly",
    "annually",
    "daily",
    "quarterly",
  ] as const);
  return [
    ...counts.map((each) => ({ dayCount: each })),
    ...[...usual].filter((each) => each !== compounding).map((each) => ({ compounding: each })),
  ];
}

/**
 * Like `reconcile`, but if nothing matches it tries other day counts and compounding frequencies,
 * and returns the matches for the first that has any.
 * @throws PlanError
 */
export function* pausableReconcileWidely(plan: Plan, figure: Amount): Pausable<Alternative[]> {
  const own = yield* pausableReconcile(plan, figure);
  if (own[0]?.matches) return own;
  for (const other of otherPlans(plan)) {
    try {
      yield;
      const matches = (yield* pausableReconcile({ ...plan, ...other }, figure)).filter(
        (each) => each.matches,
      );
      if (matches.length)
        return matches.map((each) => ({ ...each, changes: { ...other, ...each.changes } }));
    } catch (error) {
      if (!(error instanceof PlanError)) throw error;
    }
  }
  return own;
}
