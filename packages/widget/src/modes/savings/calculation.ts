import type { Goal } from "@fv-calculator/engine";
import { type Pausable, pausableProject, pausableSolve } from "@fv-calculator/engine/internal";
import { type Draft, valueIn } from "../../fields/draft.ts";
import {
  outcomeOf,
  type PlanAnswer,
  type PlanOutcome,
  shifted,
  type Unknown,
  withSolution,
  withValues,
} from "../shared/outcome.ts";
import { type FormPlan, takesMoneyOut, toPlan } from "../shared/to-plan.ts";
import { untilEmpty } from "./until-empty.ts";

function* answerOf(
  plan: FormPlan,
  unknown: Unknown,
  target: string,
  targetIn?: Goal["targetIn"],
): Pausable<PlanAnswer> {
  if (unknown === "future-value")
    return { plan, projection: yield* pausableProject(plan), solution: null };
  const fromNothing =
    unknown === "years" && target === "0" && plan.principal === "0" && takesMoneyOut(plan);
  const { value, projection } = fromNothing
    ? yield* untilEmpty(plan)
    : yield* pausableSolve(plan, { for: unknown, target, targetIn });
  return { plan: withSolution(plan, unknown, value), projection, solution: value };
}

export interface SavingsOutcome extends PlanOutcome {
  /** Where no nominal rate is low enough to meet the goal: the effective rate that does. */
  effectiveRate: string | undefined;
}

export function* calculate(draft: Draft): Pausable<SavingsOutcome> {
  // Safe cast: the engine refuses any other value.
  const targetIn = valueIn(draft, "targetIn") as Goal["targetIn"];
  const outcome = yield* outcomeOf<PlanAnswer, FormPlan, Unknown>(draft, {
    toPlan,
    answerOf: (plan, unknown, target) => answerOf(plan, unknown, target, targetIn),
    shift: ({ plan }, points) => answerOf(shifted(plan, points), "future-value", "0"),
  });
  const { unknown, plan, issues } = outcome;
  const isTooLow =
    unknown === "rate" &&
    plan.rateType === "nominal" &&
    issues.some(({ reason }) => reason === "above");
  const other = isTooLow
    ? yield* outcome.answerTo(withValues(draft, { rateType: "effective" }))
    : undefined;
  return { ...outcome, effectiveRate: other?.solution ?? undefined };
}
