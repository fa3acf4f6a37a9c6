import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Entry, withoutTypedText, typedEntry } from "../fields/entry.ts";
import { attributeOf, type Field, percentFieldOf, showsUnsigned } from "../fields/field.ts";
import { clamp, isWithdrawal, type FieldConfig } from "../fields/config.ts";
import { entryAt, type Place } from "../fields/draft.ts";
import { scaledFor } from "../fields/stops.ts";
import { MAX_TEXT_LENGTH } from "../text/cut-short.ts";
import {
  isNegative,
  abs,
  negate,
  percentIn,
  sum,
  trimZeros,
} from "../text/numbers/decimal-text.ts";
import { paddedAmount } from "../text/i18n/phrases.ts";
import { controlAt, followedValue, spokenName, unitOf, valueOf } from "./control.ts";
import { when } from "./markup.ts";
import { withoutOwnGrouping } from "./own-grouping.ts";
import { endTerm, typeTerm } from "./typed-term.ts";
import type { View } from "./view.ts";

/** An amount of up to this many digits fits the narrowest box. A longer one asks for its width. */
const MAX_SHORT_WIDTH = 6;

/** In digits. A separator is a little over half as wide as one. */
const widthOf = (text: string): number => text.length - 0.4 * (text.match(/[.,\s]/g)?.length ?? 0);

function shownText(view: View, field: Field, { value, text }: Entry): string {
  const { kind } = field;
  if (text !== undefined || kind === "text" || !value.replace("-", ""))
    return text ?? (kind === "text" ? value : "");
  const percent = percentIn(value);
  if (percent) return `${view.formats.number(percent, 0, false)}%`;
  const shown = showsUnsigned(field) ? abs(value) : value;
  // A grouped percent would read back as a decimal.
  return view.formats.number(
    kind === "amount" ? paddedAmount(view, shown) : shown,
    0,
    kind === "amount",
  );
}

function stepped(field: Field, config: FieldConfig, value: string, down: boolean): string {
  const percent = percentIn(value);
  if (percent) return `${stepped(percentFieldOf(field), {}, percent, down)}%`;
  const step = config.step ?? field.step ?? "1";
  const size = showsUnsigned(field) ? abs(value) : value;
  const next = trimZeros(sum(size || "0", down ? negate(step) : step));
  const sign = isWithdrawal(field, config, value) ? "-" : "";
  return clamp(field.signed === "minus" || !isNegative(next) ? sign + next : `${sign}0`, config);
}

export function input(view: View, place: Place): TemplateResult {
  const { t, formats } = view;
  const { id, field, config, entry, fixed, invalid, set } = controlAt(view, place);
  const type = (event: InputEvent): void => {
    const text = valueOf(event);
    const years = typeTerm(view, place, event.target as HTMLInputElement);
    if (years) return set(years);
    const before = { text: shownText(view, field, entry), isTyped: entry.text !== undefined };
    const meant = field.kind === "amount" ? withoutOwnGrouping(event, before, formats) : text;
    const typed = typedEntry(field, meant, formats);
    if (meant !== text) typed.text = text;
    const staysWithdrawal = isWithdrawal(field, config, entry.value);
    set(staysWithdrawal ? { ...typed, value: `-${abs(typed.value)}` } : typed);
  };
  const step = (event: KeyboardEvent): void => {
    if (!/^Arrow(Up|Down)$/.test(event.key) || fixed || field.kind === "text" || event.isComposing)
      return;
    event.preventDefault();
    endTerm(event.target as HTMLInputElement);
    const scaled = scaledFor(field, formats.currency);
    if (entry.value || !entry.error)
      set({ value: stepped(scaled, config, entry.value, event.key === "ArrowDown") });
  };
  const leave = (event: Event): void => {
    endTerm(event.target as HTMLInputElement);
    if (entry.text !== undefined && !entry.error) set(withoutTypedText(entry));
  };
  const flip = (): void =>
    set(
      typedEntry(
        field,
        negate(
          shownText(view, field, withoutTypedText(entry))
            .replace(/\p{Cf}/gu, "")
            .replace("\u2212", "-"),
        ),
        formats,
      ),
    );
  const isOpenEnd = field.blank === "unset" && field.kind === "time" && place.name !== "years";
  const unit = percentIn(entry.value) ? "" : unitOf(view, place.name, field);
  const isUnset = field.unsetText && !entryAt(view.draft, place)?.value && entry.text === undefined;
  const shown = isUnset ? "" : shownText(view, field, entry);
  const width = field.kind === "amount" ? widthOf(shown) : 0;
  const isLong = width > MAX_SHORT_WIDTH;
  return html`<label
      class="entry ${field.kind === "amount" && formats.symbolFirst ? "unit-first" : ""} ${isLong ? "long" : ""}"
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
        maxlength=${field.kind === "text" ? MAX_TEXT_LENGTH : nothing}
        placeholder=${(field.unsetText ? t(field.unsetText) : field.follows ? shownText(view, field, { value: followedValue(view, field) }) : isOpenEnd && t("noEnd")) || nothing}
        aria-label=${spokenName(view, place, percentIn(entry.value) ? percentFieldOf(field) : field)}
        aria-invalid=${invalid}
        aria-describedby="${id}-note"
        ?readonly=${fixed}
        .value=${live(shown)}
        .style=${isLong ? `width: ${width}ch` : ""}
        @input=${type}
        @keydown=${step}
        @blur=${leave}
      />
      ${when(unit, () => html`<span class="unit" dir="auto" aria-hidden="true">${unit}</span>`)}
    </label>
    ${when(
      field.signed === "minus" && !fixed && isNegative(config.min ?? "-"),
      () =>
        html`<button type="button" class="sign" aria-label=${t("form.sign")} @click=${flip}>
          ±
        </button>`,
    )}`;
}
