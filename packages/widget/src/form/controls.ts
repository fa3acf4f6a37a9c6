import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Entry, settled, typedEntry } from "../fields/entry.ts";
import { attributeOf, type Field } from "../fields/fields.ts";
import { labelOf, optionText, paddedAmount } from "../i18n/phrases.ts";
import { isNegative, magnitude, negate, sum, tidy } from "../numbers/decimal-text.ts";
import { entryAt, fieldAt, pathOf, type Place } from "../state/draft.ts";
import { isEditable } from "../state/permissions.ts";
import { type View, when } from "../view.ts";
import { ungroup } from "./ungroup.ts";

/** One input, with all that drawing it takes. */
interface Control {
  id: string;
  field: Field;
  entry: Entry;
  fixed: boolean;
  invalid: "true" | typeof nothing;
  set: (entry: Entry) => void;
}

function controlAt({ draft, settings, problems, store }: View, place: Place): Control {
  const { name, list } = place;
  const id = pathOf(place);
  const governedBy = list === "scenarios" && name !== "label" ? name : (list ?? name);
  return {
    id,
    field: fieldAt(place),
    entry: entryAt(draft, place) ?? { value: "" },
    fixed: !isEditable(settings, governedBy),
    invalid: problems.has(id) ? "true" : nothing,
    set: (entry) => store.edit(place, entry),
  };
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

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
  const offered =
    (place.name === "compounding" && view.settings.compoundingOptions) || (field.options ?? []);
  // The owner's own choice stays on offer after the visitor has left it.
  const owners = entryAt(view.store.defaults, place)?.value;
  const choices = [...new Set([...offered, owners || entry.value, entry.value])].map(
    (value): [string, string] => [
      value,
      value ? optionText(view, value, style) : (entry.text ?? ""),
    ],
  );
  return html`<select
    part="input"
    id=${id}
    name=${attributeOf(place.name)}
    aria-label=${labelOf(view, place.name)}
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
    const size = magnitude(entry.value);
    set({ ...settled(entry), value: valueOf(event) === "out" ? `-${size}` : size });
  };
  const choices = ["in", "out"].map((value): [string, string] => [value, optionText(view, value)]);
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

function shownText(view: View, { kind, signed }: Field, { value, text }: Entry): string {
  if (text !== undefined || kind === "text" || !value.replace("-", ""))
    return text ?? (kind === "text" ? value : "");
  const shown = signed === "direction" ? magnitude(value) : value;
  // A grouped percent would read back as a decimal.
  return view.formats.number(
    kind === "amount" ? paddedAmount(view, shown) : shown,
    0,
    kind === "amount",
  );
}

function stepped({ step = "1", signed }: Field, value: string, down: boolean): string {
  const size = signed === "direction" ? magnitude(value) : value;
  const next = tidy(sum(size || "0", down ? negate(step) : step));
  if (signed === "minus") return next;
  return (size === value ? "" : "-") + (isNegative(next) ? "0" : next);
}

function unitOf({ t, formats }: View, name: string, kind: Field["kind"]): string {
  if (kind === "time") return t(name === "months" ? "unit.months" : "unit.years");
  return kind === "amount" ? formats.symbol : kind === "percent" ? "%" : "";
}

/** The label on show, with the unit that stands beside the number. */
function spokenName(view: View, { name, list }: Place, { kind }: Field): string {
  const isTerm = !list && (name === "years" || name === "months");
  const label = isTerm ? view.t("time") : labelOf(view, name);
  const unit = unitOf(view, name, kind);
  return unit ? `${label} (${unit})` : label;
}

export function input(view: View, place: Place): TemplateResult {
  const { t, formats } = view;
  const { id, field, entry, fixed, invalid, set } = controlAt(view, place);
  const type = (event: InputEvent): void => {
    if (field.kind === "amount" && entry.text === undefined) ungroup(event, formats);
    const typed = typedEntry(field, valueOf(event), formats);
    const staysOut = field.signed === "direction" && isNegative(entry.value);
    set(staysOut ? { ...typed, value: `-${magnitude(typed.value)}` } : typed);
  };
  const step = (event: KeyboardEvent): void => {
    if (!/^Arrow(Up|Down)$/.test(event.key) || fixed || field.kind === "text" || event.isComposing)
      return;
    event.preventDefault();
    if (!entry.fault) set({ value: stepped(field, entry.value, event.key === "ArrowDown") });
  };
  const flip = (): void =>
    set(
      typedEntry(
        field,
        negate(
          shownText(view, field, settled(entry))
            .replace(/\p{Cf}/gu, "")
            .replace("\u2212", "-"),
        ),
        formats,
      ),
    );
  const unit = unitOf(view, place.name, field.kind);
  return html`<label
      class="entry ${field.kind === "amount" && formats.symbolFirst ? "unit-first" : ""}"
    >
      <input
        part="input"
        type="text"
        id=${id}
        name=${attributeOf(place.name)}
        inputmode=${field.kind === "text" ? "text" : "decimal"}
        dir=${field.kind === "text" ? "auto" : "ltr"}
        autocomplete="off"
        spellcheck="false"
        placeholder=${field.blank === "unset" && place.name !== "years" ? t("noEnd") : nothing}
        aria-label=${spokenName(view, place, field)}
        aria-invalid=${invalid}
        aria-describedby="${id}-note"
        ?readonly=${fixed}
        .value=${live(shownText(view, field, entry))}
        @input=${type}
        @keydown=${step}
        @blur=${() => entry.text !== undefined && !entry.fault && set(settled(entry))}
      />
      ${when(unit, () => html`<span class="unit" aria-hidden="true">${unit}</span>`)}
    </label>
    ${when(
      field.signed === "minus" && !fixed,
      () =>
        html`<button type="button" class="sign" aria-label=${t("form.sign")} @click=${flip}>
          ±
        </button>`,
    )}`;
}
