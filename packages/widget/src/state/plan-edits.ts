import type { Plan } from "@fv-calculator/engine";
import { plainEntry } from "../fields/entry.ts";
import { fieldsOf, type ListName, PLAN_FIELD_NAMES, FIELDS } from "../fields/fields.ts";
import { followingFrequency } from "./defaults.ts";
import { type Edits, type Item, itemOf } from "./draft.ts";

function entriesOf(given: unknown, list?: ListName): Item {
  const item: Item = {};
  for (const [name, field] of Object.entries(fieldsOf(list))) {
    const value = (given as Record<string, unknown> | null | undefined)?.[name];
    if (value !== undefined && value !== null) item[name] = plainEntry(field, value);
  }
  return item;
}

/** The edits that make the form hold this plan, with the engine's defaults for what it leaves out. */
export function editsForPlan(plan: Partial<Plan>): Edits {
  const given = entriesOf(plan);
  const main: Item = {};
  for (const name of PLAN_FIELD_NAMES)
    if (name !== "decimals") main[name] = { value: FIELDS[name].initial };
  const items = (list: "flows" | "rateChanges"): Item[] =>
    [plan[list] ?? []].flat().map((item) => itemOf(list, entriesOf(item, list)));
  return {
    main: {
      ...main,
      principal: { value: "0" },
      rate: { value: "", fault: "required" },
      years: { value: given.months ? "0" : "" },
      contributionFrequency: { value: followingFrequency(given.compounding?.value ?? "") },
      ...given,
    },
    flows: items("flows"),
    rateChanges: items("rateChanges"),
  };
}
