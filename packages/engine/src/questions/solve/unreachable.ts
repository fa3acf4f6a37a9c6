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

/** The target could be met only by a withdrawal that finds less than its amount. */
export function unpaidWithdrawal(unknown: Goal["for"]): PlanError {
  const [reason, message] =
    unknown === "rate"
      ? ([
          "above",
          "The rate that meets the target does not pay every withdrawal in full.",
        ] as const)
      : (["below", `No ${unknown} that is allowed pays every withdrawal in full.`] as const);
  return new PlanError([{ field: "target", code: "unreachable", reason, unpaid: true, message }]);
}
