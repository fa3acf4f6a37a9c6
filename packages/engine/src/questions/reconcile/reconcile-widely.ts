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

/** Every difference from one figure has the same places, so their digits compare as integers. */
const gapOf = ({ difference }: Alternative): bigint => BigInt(difference.replace(/[-.]/g, ""));

/**
 * Like `reconcile`, but if nothing matches it tries other day counts and compounding frequencies.
 * It returns the matches for the first that has any, or else every result, closest first.
 * @throws PlanError
 */
export function* pausableReconcileWidely(plan: Plan, figure: Amount): Pausable<Alternative[]> {
  const own = yield* pausableReconcile(plan, figure);
  if (own[0]?.matches) return own;
  const all = [...own];
  for (const other of otherPlans(plan)) {
    try {
      yield;
      const alternatives = (yield* pausableReconcile({ ...plan, ...other }, figure)).map(
        (each) => ({ ...each, changes: { ...other, ...each.changes } }),
      );
      if (alternatives[0]?.matches) return alternatives.filter(({ matches }) => matches);
      all.push(...alternatives);
    } catch (error) {
      if (!(error instanceof PlanError)) throw error;
    }
  }
  const changeCount = ({ changes }: Alternative): number => Object.keys(changes).length;
  all.sort((a, b) => Number(gapOf(a) - gapOf(b)) || changeCount(a) - changeCount(b));
  return all.filter(
    (each, index) => all.findIndex(({ futureValue }) => futureValue === each.futureValue) === index,
  );
}
