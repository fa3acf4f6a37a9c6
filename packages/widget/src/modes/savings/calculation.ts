import { type Pausable, pausableProject, pausableSolve } from "@fv-calculator/engine/internal";
import type { Draft } from "../../fields/draft.ts";
import {
  outcomeOf,
  type PlanAnswer,
  type PlanOutcome,
  shifted,
  type Unknown,
  withSolution,
} from "../shared/outcome.ts";
import { type FormPlan, takesMoneyOut, toPlan } from "../shared/to-plan.ts";
import { untilEmpty } from "./until-empty.ts";

function* answerOf(plan: FormPlan, unknown: Unknown, target: string): Pausable<PlanAnswer> {
  if (unknown === "future-value")
    return { plan, projection: yield* pausableProject(plan), solution: null };
  const fromNothing =
    unknown === "years" && target === "0" && plan.principal === "0" && takesMoneyOut(plan);
  const { value, projection } = fromNothing
    ? yield* untilEmpty(plan)
    : yield* pausableSolve(plan, { for: unknown, target });
  return { plan: withSolution(plan, unknown, value), projection, solution: value };
}

export const calculate = (draft: Draft): Pausable<PlanOutcome> =>
  outcomeOf(draft, { toPlan, answerOf, shift: ({ plan }, points) => shifted(plan, points) });
