import { PlanError } from "../../common/plan-error.ts";
import type { Goal } from "../../common/types.ts";

export function unreachable(
  unknown: Goal["for"],
  reason: "above" | "below" | "no-effect",
): PlanError {
  const message =
    reason === "no-effect"
      ? `The ${unknown} has no effect on this plan's future value.`
      : unknown === "years"
        ? `The balance stays ${reason} the target for all of 1000 years.`
        : `The future value is ${reason} the target with every ${unknown} that is allowed.`;
  return new PlanError([{ field: "target", code: "unreachable", reason, message }]);
}
