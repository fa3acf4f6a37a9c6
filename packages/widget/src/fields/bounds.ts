// The owner's bounds, which hold alike for typing, links, scenarios and rate changes.
import type { Entry } from "./entry.ts";
import { type Fields, isNumber } from "./field.ts";
import { isWithin, type FieldConfigs } from "./config.ts";
import { type Draft, fieldsOf, type Item, mapValues } from "./draft.ts";
import type { Settings } from "./settings.ts";

/** Months must not get around a bound on the years. No figure is made from this float. */
const termOf = ({ years, months }: Item): string =>
  (Number(years?.value) + Number(months?.value ?? 0) / 12).toFixed(9);

function boundedItem(item: Item, main: Item, fields: Fields, configs: FieldConfigs): Item {
  const bounded = { ...item };
  for (const [name, config] of Object.entries(configs)) {
    const isTerm = name === "years";
    const entry = item[name] ?? (isTerm && item.months ? main.years : undefined);
    const field = fields[name];
    if (!entry?.value || !field || !isNumber(field) || (entry.error && entry.error !== "bounds"))
      continue;
    const term = isTerm && termOf({ ...main, ...item });
    const { error, ...plain }: Entry = entry;
    if (!isWithin(field, term && !term.includes("e") ? term : entry.value, config))
      bounded[name] = error ? entry : { ...plain, error: "bounds" };
    else if (error) bounded[name] = plain;
  }
  return bounded;
}

/** Marks each entry that is out of bounds, which makes it invalid. The others stay as they are. */
export const bounded = ({ main, lists }: Draft, { mode, configs }: Settings): Draft => ({
  main: boundedItem(main, main, mode.fields, configs),
  lists: mapValues(lists, (items, list) =>
    items.map((item) => boundedItem(item, main, fieldsOf(mode, list), configs)),
  ),
});
