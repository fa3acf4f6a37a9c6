import { timesAYear } from "@fv-calculator/engine/internal";
import { attributeEntry } from "../fields/entry.ts";
import {
  attributeOf,
  type Field,
  type FieldName,
  FIELDS,
  fieldsOf,
  type ListName,
  LISTS,
  MOST_ITEMS,
} from "../fields/fields.ts";
import type { Formats } from "../numbers/formats.ts";
import { type Draft, type Item, itemOf, mapValues } from "./draft.ts";
import type { Attributes, Settings } from "./settings.ts";

/** The engine's rule: payments follow the compounding, and are yearly where that has no periods. */
export const followingFrequency = (compounding: string): string =>
  timesAYear(compounding) ? compounding : "annually";

/** The owner's main plan: the attributes, over defaults of which some depend on other attributes. */
export function mainDefaults(
  given: Attributes,
  { formats, loan, compoundingOptions }: Settings,
): Draft["main"] {
  const has = (name: FieldName): boolean => given[name] !== undefined && given[name] !== null;
  const main = mapValues(FIELDS, (field, name) =>
    has(name as FieldName)
      ? attributeEntry(field, given[name as FieldName], formats)
      : { value: field.initial },
  ) as Draft["main"];
  const fallBack = (name: FieldName, value: string): void => {
    if (!has(name)) main[name] = { value };
  };
  if (has("months")) fallBack("years", "0");
  if (loan) fallBack("target", "0");
  if (compoundingOptions?.[0] && !compoundingOptions.includes("annually"))
    fallBack("compounding", compoundingOptions[0]);
  if (has("compounding") || has("contribution"))
    fallBack("contributionFrequency", followingFrequency(main.compounding.value));
  fallBack("decimals", String(formats.currencyPlaces));
  return main;
}

/** The attributes of a list's child elements, at any depth: editors wrap them in paragraphs. */
export function childAttributes(host: Element, list: ListName): Record<string, string>[] {
  return Array.from(host.querySelectorAll(`fv-${LISTS[list].tag}`), (child) =>
    Object.fromEntries(
      Object.keys(fieldsOf(list)).flatMap((name) => {
        const text = child.getAttribute(attributeOf(name));
        return text === null ? [] : [[name, text]];
      }),
    ),
  );
}

export function listDefaults(
  list: ListName,
  children: Record<string, string>[],
  formats: Formats,
): Item[] {
  // Too many flows or rate changes are the engine's to refuse: leaving some out would be a wrong answer.
  return (list === "scenarios" ? children.slice(0, MOST_ITEMS.scenarios) : children).map((child) =>
    itemOf(
      list,
      mapValues(child, (text, name) =>
        attributeEntry(fieldsOf(list)[name] as Field, text, formats),
      ),
    ),
  );
}
