// The owner's min and max, applied equally to typed values, links, scenarios and rate changes.
import type { Entry } from "./entry.ts";
import { type Fields, isNumber } from "./field.ts";
import { clamp, isWithin, type FieldConfigs } from "./config.ts";
import { type Draft, fieldsOf, type Item, itemsOf, mapValues, without } from "./draft.ts";
import { amountOf, baseValue, placesOf } from "./purchase.ts";
import type { Settings } from "./settings.ts";

/** Includes months, so they cannot bypass a bound on years. This float is only compared, never shown. */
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
    const all = { ...main, ...item };
    const amount = amountOf(
      entry.value,
      baseValue(all, field.percentOf?.name ?? ""),
      placesOf(all),
    );
    if (amount && !isWithin(field, term && !term.includes("e") ? term : amount, config))
      bounded[name] = error ? entry : { ...plain, error: "bounds" };
    else if (error) bounded[name] = plain;
  }
  return bounded;
}

/** A scenario's inputs are the plan's. Of an event's, only a rate is. */
export const configsOf = ({ mode, configs }: Settings, list = ""): FieldConfigs =>
  !list || mode.lists[list]?.overrides ? configs : without(configs, (name) => name !== "rate");

/** Sets the `bounds` error on entries that are out of bounds. Other entries keep their identity. */
export const bounded = ({ main, lists }: Draft, settings: Settings): Draft => ({
  main: boundedItem(main, main, settings.mode.fields, settings.configs),
  lists: mapValues(lists, (items, list) =>
    items.map((item) =>
      boundedItem(item, main, fieldsOf(settings.mode, list), configsOf(settings, list)),
    ),
  ),
});

/**
 * Gives the rate once retired the bounds of `rate`, unless it has its own. They are widened to take
 * in the owner's own values, so that the page still opens with an answer.
 */
export function withRetiredRateBounds(configs: FieldConfigs, written: Draft): FieldConfigs {
  const { rate = {}, retiredRate = {} } = configs;
  if (!written.main.retiredRate || retiredRate.min || retiredRate.max) return configs;
  let { min, max } = rate;
  for (const item of [written.main, ...itemsOf(written, "scenarios")]) {
    const own = item.retiredRate?.value;
    if (own && min) min = clamp(min, { max: own });
    if (own && max) max = clamp(max, { min: own });
  }
  return { ...configs, retiredRate: { ...retiredRate, ...(min && { min }), ...(max && { max }) } };
}
