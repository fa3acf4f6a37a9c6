import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { withoutTypedText } from "../fields/entry.ts";
import { attributeOf } from "../fields/field.ts";
import { entryAt, type Place } from "../fields/draft.ts";
import { mayEnter } from "../fields/permissions.ts";
import { isNegative, abs } from "../text/numbers/decimal-text.ts";
import { choiceText, labelOf, rateTypeText } from "../text/i18n/phrases.ts";
import { controlAt, ratePerAt, valueOf } from "./control.ts";
import type { View } from "./view.ts";

/** `live` cannot set a select's value before its options exist, so each option carries its own. */
export const options = (
  choices: [value: string, label: string][],
  chosen: string,
): TemplateResult[] =>
  choices.map(
    ([value, label]) =>
      html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );

export function select(view: View, place: Place, style?: "per"): TemplateResult {
  const { id, field, entry, fixed, invalid, set } = controlAt(view, place);
  const all =
    (place.name === "compounding" && view.settings.compoundingOptions) || (field.options ?? []);
  const offered = all.filter((value) => fixed || mayEnter(view, place, value));
  // The owner's default stays in the list after the visitor picks another option.
  const ownerDefault = entryAt(view.store.defaults, place)?.value;
  const text = (value: string): string =>
    place.name === "rateType"
      ? rateTypeText(view, value, ratePerAt(view, place))
      : choiceText(view, place.name, value, style);
  const choices = [...new Set([...offered, ownerDefault || entry.value, entry.value])].map(
    (value): [string, string] => [value, value ? text(value) : (entry.text ?? "")],
  );
  return html`<select
    part="input"
    id=${id}
    name=${attributeOf(place.name)}
    aria-label=${labelOf(view, place.name, place.list)}
    aria-invalid=${invalid}
    aria-describedby="${id}-note"
    ?disabled=${fixed}
    @change=${(event: Event) => valueOf(event) && set({ value: valueOf(event) })}
  >
    ${options(choices, entry.value)}
  </select>`;
}

/** Deposit or withdrawal: the sign of an amount, as a choice, since a phone's keypad has no minus. */
export function direction(view: View, place: Place): TemplateResult {
  const { id, entry, fixed, set } = controlAt(view, place);
  const choose = (event: Event): void => {
    const size = abs(entry.value);
    set({ ...withoutTypedText(entry), value: valueOf(event) === "out" ? `-${size}` : size });
  };
  const choices = ["in", "out"].map((value): [string, string] => [
    value,
    choiceText(view, place.list ?? "", value),
  ]);
  return html`<select
    part="input"
    id="${id}-direction"
    name="direction"
    aria-label=${labelOf(view, "direction")}
    ?disabled=${fixed}
    @change=${choose}
  >
    ${options(choices, isNegative(entry.value) ? "out" : "in")}
  </select>`;
}
