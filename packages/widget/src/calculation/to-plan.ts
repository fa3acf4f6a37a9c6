import type { Plan } from "@fv-calculator/engine";
import { PLAN_FIELD_NAMES } from "../fields/fields.ts";
import { isNegative, isZero, magnitude } from "../numbers/decimal-text.ts";
import type { Draft, Item } from "../state/draft.ts";

/** A plan as the form gives it: every scalar is there, as text. */
export type FormPlan = Plan &
  Record<
    Exclude<keyof Plan, "flows" | "rateChanges" | "contributionYears" | "decimals">,
    string
  > & { decimals: number };

/** An unreadable entry becomes empty text, which the engine refuses. */
function valuesOf(item: Item, names = Object.keys(item)): Record<string, string> {
  const values: Record<string, string> = {};
  for (const name of names) {
    const { value = "", fault } = item[name] ?? {};
    if (fault) values[name] = "";
    else if (value) values[name] = value === "-0" ? "0" : value;
  }
  return values;
}

export const takesMoneyOut = ({ contribution, flows = [] }: FormPlan): boolean =>
  [contribution, ...flows.map(({ amount }) => String(amount))].some(isNegative);

export function toPlan({ main, flows, rateChanges }: Draft, loan: boolean): FormPlan {
  const plan = valuesOf(main, PLAN_FIELD_NAMES);
  const { contribution = "", months = "", decimals } = plan;
  return {
    ...plan,
    // An empty term is a slip, unless there are months.
    years: plan.years ?? (isZero(months) ? "" : "0"),
    contribution: loan && !isZero(contribution) ? `-${magnitude(contribution)}` : contribution,
    decimals: decimals ? Number(decimals) : "",
    ...(flows.length > 0 && {
      flows: flows.map((flow) =>
        valuesOf(
          flow,
          flow.frequency?.value === "once" ? ["amount", "frequency", "start"] : undefined,
        ),
      ),
    }),
    ...(rateChanges.length > 0 && { rateChanges: rateChanges.map((change) => valuesOf(change)) }),
  } as unknown as FormPlan;
}
