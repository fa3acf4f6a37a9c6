import type { Plan } from "@fv-calculator/engine";
import { PLAN_LISTS } from "../../fields/plan-fields.ts";
import { type Values, valuesOf } from "../../fields/values.ts";
import { type Draft, type Edits, valueIn } from "../../fields/draft.ts";
import { editsForPlan, entriesIn } from "../shared/from-plan.ts";
import { type FormPlan, toPlan } from "../shared/to-plan.ts";
import { RETIREMENT_FIELDS } from "./fields.ts";

export type FormRetirement = Omit<Values<typeof RETIREMENT_FIELDS>, "decimals"> &
  Pick<FormPlan, "decimals" | "flows" | "rateChanges">;

export function toRetirement(draft: Draft): FormRetirement {
  const { decimals, flows, rateChanges } = toPlan(draft);
  return { ...valuesOf(RETIREMENT_FIELDS, draft.main), decimals, flows, rateChanges };
}

/** For a form that has no answer: as much of the plan as can be told without the engine. */
export const roughPlan = (draft: Draft): Plan => ({
  ...toPlan(draft),
  years: String(Number(valueIn(draft, "untilAge")) - Number(valueIn(draft, "age"))),
});

/**
 * With an `age` it is a whole retirement. Otherwise it may be a plan that this mode built, whose flows
 * are the spending and the pension, so only its plain values are taken.
 */
export function editsForRetirement(plan: Partial<Plan>, edits: Edits): Edits {
  if ("age" in plan)
    return editsForPlan({ fields: RETIREMENT_FIELDS, lists: PLAN_LISTS }, plan, edits);
  return { ...edits, main: { ...edits.main, ...entriesIn(RETIREMENT_FIELDS, plan) } };
}
