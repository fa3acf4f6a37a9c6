import { entryAt, type Place } from "../fields/draft.ts";
import { type Entry, termEntries } from "../fields/entry.ts";
import { mayEnter } from "../fields/permissions.ts";
import type { View } from "./view.ts";

/** For an input whose text has set the months too: what they were before. */
const monthsBefore = new WeakMap<EventTarget, Entry>();

/**
 * Lets text such as "5 years 6 months" in the years set both fields, since 7 months is no finite
 * decimal of years. Returns the entry for the years if it did. Once the text no longer names
 * months, they are put back.
 */
export function typeTerm(view: View, place: Place, input: HTMLInputElement): Entry | undefined {
  if (place.name !== "years") return undefined;
  const { draft, store, formats } = view;
  const monthsPlace = { ...place, name: "months" };
  const term = termEntries(input.value, formats);
  const before = monthsBefore.get(input);
  if (term && mayEnter(view, monthsPlace, term.months.value)) {
    const current = entryAt(draft, monthsPlace) ?? draft.main.months ?? { value: "0" };
    monthsBefore.set(input, before ?? current);
    store.edit(monthsPlace, term.months);
    return { ...term.years, text: input.value };
  }
  if (before) store.edit(monthsPlace, before);
  monthsBefore.delete(input);
  return undefined;
}

/** When editing ends, the months stand. */
export const endTerm = (input: EventTarget): boolean => monthsBefore.delete(input);
