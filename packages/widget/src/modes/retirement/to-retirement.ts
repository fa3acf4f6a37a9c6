import type { Plan } from "@fv-calculator/engine";
import { type Draft, type Edits, itemsOf, valueIn } from "../../fields/draft.ts";
import { type Values, valuesOf } from "../../fields/values.ts";
import { editsForPlan, entriesIn } from "../shared/from-plan.ts";
import { type FormPlan, toPlan } from "../shared/to-plan.ts";
import { RETIREMENT_FIELDS, RETIREMENT_LISTS } from "./fields.ts";

const INCOME_FIELDS = RETIREMENT_LISTS.incomes.fields;

export type FormIncome = Omit<Values<typeof INCOME_FIELDS>, "label">;

export type FormRetirement = Omit<Values<typeof RETIREMENT_FIELDS>, "decimals"> &
  Pick<FormPlan, "decimals" | "flows" | "rateChanges"> & { incomes?: FormIncome[] | undefined };

/** Someone older than the retirement age has retired. */
export const isPastRetirement = (draft: Draft): boolean =>
  /^\d+$/.test(valueIn(draft, "retirementAge")) &&
  Number(valueIn(draft, "age")) > Number(valueIn(draft, "retirementAge"));

export function toRetirement(draft: Draft): FormRetirement {
  const { decimals, flows, rateChanges } = toPlan(draft);
  const values = valuesOf(RETIREMENT_FIELDS, draft.main);
  const retirementAge = isPastRetirement(draft) ? values.age : values.retirementAge;
  // The label is only for the visitor.
  const incomes = itemsOf(draft, "incomes").map((item) =>
    valuesOf(INCOME_FIELDS, { ...item, label: { value: "" } }),
  );
  return {
    ...values,
    retirementAge,
    decimals,
    flows,
    rateChanges,
    incomes: incomes.length ? incomes : undefined,
  };
}

/** An approximate plan built without the engine, for when the form has no answer. */
export const roughPlan = (draft: Draft): Plan => ({
  ...toPlan(draft),
  years: String(Number(valueIn(draft, "untilAge")) - Number(valueIn(draft, "age"))),
});

/**
 * Input with an `age` is a full `Retirement`. Otherwise it may be a plan that this mode generated,
 * whose flows are the spending and pension, so its lists are ignored.
 */
export function editsForRetirement(plan: Partial<Plan>, edits: Edits): Edits {
  if ("age" in plan)
    return editsForPlan({ fields: RETIREMENT_FIELDS, lists: RETIREMENT_LISTS }, plan, edits);
  return { ...edits, main: { ...edits.main, ...entriesIn(RETIREMENT_FIELDS, plan) } };
}
