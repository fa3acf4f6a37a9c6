import { PlanError, type Projection, type Solution } from "@fv-calculator/engine";
import { isRefusal, type Pausable, pausableProject } from "@fv-calculator/engine/internal";
import { LONGEST_TERM } from "../../fields/plan-fields.ts";
import type { FormPlan } from "../shared/to-plan.ts";

const projectOver = (plan: FormPlan, years: string): Pausable<Projection> =>
  pausableProject({ ...plan, years, months: 0 });

/** Tries short terms first: 1,000 years may exceed the engine's work or size limit. */
function* depletion(plan: FormPlan): Pausable<string | null> {
  try {
    for (const years of ["10", "40", "120", LONGEST_TERM]) {
      const { depletedAt } = yield* projectOver(plan, years);
      if (depletedAt) return depletedAt;
    }
  } catch (error) {
    if (isRefusal(error, "size")) return null;
    const canRetry = isRefusal(error, "work") && plan.rounding !== "final";
    if (!canRetry || (yield* depletion({ ...plan, rounding: "final" }))) throw error;
  }
  return null;
}

/** A plan that starts at 0 meets a target of 0 immediately, so solve for when it runs out instead. */
export function* untilEmpty(plan: FormPlan): Pausable<Solution> {
  const value = yield* depletion(plan);
  if (!value) throw new PlanError([{ code: "unreachable", reason: "above", message: "" }]);
  return { value, projection: yield* projectOver(plan, value) };
}
