import type { Plan } from "@fv-calculator/engine";
import { plainEntry } from "../../fields/entry.ts";
import type { Fields, Inputs, List } from "../../fields/field.ts";
import { type Edits, type Item, itemOf, mapValues, without } from "../../fields/draft.ts";
import { followingFrequency } from "./defaults.ts";

export function entriesIn(fields: Fields, given: unknown): Item {
  const item: Item = {};
  for (const [name, field] of Object.entries(fields)) {
    const value: unknown = Reflect.get(Object(given), name);
    if (value !== undefined && value !== null) item[name] = plainEntry(field, value);
  }
  return item;
}

const itemsIn = (list: List, given: unknown): Item[] =>
  [given ?? []].flat().map((item) => itemOf(list, entriesIn(list.fields, item)));

/** Missing keys take the engine's defaults, except `decimals`, which still follows the currency. */
export function editsForPlan(inputs: Inputs, plan: Partial<Plan>, { main, lists }: Edits): Edits {
  const given = entriesIn(inputs.fields, plan);
  const initial = mapValues(inputs.fields, (field) => ({ value: field.initial }));
  return {
    main: {
      ...without({ ...main, ...initial }, (name) => name === "decimals"),
      principal: { value: "0" },
      rate: { value: "", error: "required" },
      ...(inputs.fields.years && { years: { value: given.months || given.endDate ? "0" : "" } }),
      contributionFrequency: { value: followingFrequency(given.compounding?.value ?? "") },
      ...given,
    },
    lists: {
      ...lists,
      ...mapValues(inputs.lists, (list, name) => itemsIn(list, Reflect.get(plan, name))),
    },
  };
}
