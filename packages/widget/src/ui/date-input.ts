import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Item, itemsOf, type Place, valueIn } from "../fields/draft.ts";
import { type Entry, typedEntry, withoutTypedText } from "../fields/entry.ts";
import { firstOccurrence, isRecurring } from "../fields/events.ts";
import { attributeOf } from "../fields/field.ts";
import { dateAfter, looksIso } from "../text/numbers/dates.ts";
import { controlAt } from "./control.ts";
import type { View } from "./view.ts";

/** An event's time is a date where the plan has dates. */
export function isDateControl(view: View, place: Place): boolean {
  const { field, entry } = controlAt(view, place);
  const hasStart = !!valueIn(view.draft, "startDate");
  const holdsDate = looksIso(entry.value || (entry.text ?? ""));
  return field.kind === "date" || (!!field.dated && (hasStart || holdsDate));
}

/** Converts years from the start to a date. Returns the value unchanged if that is not possible. */
export function asDate({ draft }: View, value: string): string {
  const start = valueIn(draft, "startDate");
  const isTime = start && value && !looksIso(value);
  return (isTime && dateAfter(start, value)) || value;
}

/** A recurring event's start field holds the date of its first payment. */
function firstPaymentField(
  view: View,
  place: Place,
): { date: string | undefined; set: (entry: Entry) => void } | undefined {
  const { name, list = "", index = 0 } = place;
  const item = itemsOf(view.draft, list)[index];
  if (name !== "start" || !item || !isRecurring(item)) return undefined;
  const withStart = (start: Entry): Item =>
    // An unfinished date leaves the start as it was, and so its meaning too.
    start.text === undefined
      ? { ...item, start, firstPayment: { value: "at-start" } }
      : { ...item, start };
  return {
    date: firstOccurrence(view.draft, { list, item, index })?.date,
    set: (start) =>
      view.store.editList(list, (items) =>
        items.map((each, at) => (at === index ? withStart(start) : each)),
      ),
  };
}

/** A date with a part missing has no value, and one whose year is being typed has a year such as 0020. */
const isUnfinished = ({ value, validity }: HTMLInputElement): boolean =>
  validity.badInput || value.startsWith("0");

/** The plan keeps its previous date until the new one is complete or the input loses focus. */
export function dateInput(view: View, place: Place): TemplateResult {
  const control = controlAt(view, place);
  const { id, field, entry, fixed, invalid } = control;
  const first = firstPaymentField(view, place);
  const { set } = first ?? control;
  const shown = entry.text ?? first?.date ?? asDate(view, entry.value);
  const typed = ({ value }: HTMLInputElement): Entry => typedEntry(field, value, view.formats);
  const type = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    set(isUnfinished(input) ? { ...entry, text: input.value } : typed(input));
  };
  // No input event fires for a partly typed date, or when its last part is cleared.
  const leave = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (isUnfinished(input)) set({ value: "", text: input.value, error: "date" });
    else if (entry.text === "") set(withoutTypedText(typed(input)));
  };
  return html`<input
    part="input"
    type="date"
    id=${id}
    name=${attributeOf(place.name)}
    min="1600-01-01"
    max="3000-12-31"
    aria-invalid=${invalid}
    aria-describedby="${id}-note"
    ?readonly=${fixed}
    .value=${live(looksIso(shown) ? shown : "")}
    @input=${type}
    @blur=${leave}
  />`;
}
