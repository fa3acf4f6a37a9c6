// The owner's defaults, from the attributes and the child elements.
import { attributeEntry, type Entry, termEntries, unquote } from "../fields/entry.ts";
import { attributeOf, type Fields, type List } from "../fields/field.ts";
import { clamp, FIELD_ATTRIBUTES } from "../fields/config.ts";
import { RATE_ROW_FIELDS } from "../fields/rate-table.ts";
import { childrenOf } from "../page/children.ts";
import type { Formats } from "../text/numbers/formats.ts";
import { type Item, itemOf, mapValues } from "../fields/draft.ts";
import type { ModeSettings } from "../mode.ts";

function givenEntries(fields: Fields, given: object, formats: Formats): Item {
  const entries: Item = {};
  for (const [name, field] of Object.entries(fields)) {
    const value: unknown = Reflect.get(given, name);
    if (value !== undefined && value !== null)
      entries[name] = attributeEntry(field, value, formats);
  }
  const years: unknown = Reflect.get(given, "years");
  const isWholeTerm = typeof years === "string" && fields.years && fields.months && !entries.months;
  return { ...entries, ...(isWholeTerm && termEntries(unquote(years), formats, true)) };
}

/** The attributes, over the mode's defaults. */
export function mainDefaults(attributes: object, settings: ModeSettings): Item {
  const { mode, formats, configs } = settings;
  const given = givenEntries(mode.fields, attributes, formats);
  const initial = mapValues(mode.fields, (field) => field.initial);
  const usual = mapValues(
    { ...initial, ...mode.defaults(given, settings) },
    // Built-in defaults are clamped to the owner's bounds, except the 0 years of a term given in
    // months.
    (value, name) =>
      value && !(name === "years" && given.months) ? clamp(value, configs[name]) : value,
  );
  return { ...mapValues(usual, (value): Entry => ({ value, isDefault: true })), ...given };
}

type ChildAttributes = Record<string, string | null>;

/** The attributes of a list's child elements. */
export const childAttributes = (
  host: Element,
  { tag, fields }: { tag: string; fields: Record<string, unknown> },
): ChildAttributes[] =>
  childrenOf(host, `fv-${tag}`).map((child) =>
    mapValues(fields, (_, name) => child.getAttribute(attributeOf(name))),
  );

export const fieldChildren = (host: Element): ChildAttributes[] =>
  childAttributes(host, { tag: "field", fields: FIELD_ATTRIBUTES });

export const rateChildren = (host: Element): ChildAttributes[] =>
  childAttributes(host, { tag: "rate", fields: RATE_ROW_FIELDS });

export function listDefaults(list: List, children: object[], formats: Formats): Item[] {
  // Excess events are left for the engine to reject: dropping them would give a wrong answer.
  return (list.overrides ? children.slice(0, list.most) : children).map((child) =>
    itemOf(list, givenEntries(list.fields, child, formats)),
  );
}
