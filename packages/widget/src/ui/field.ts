import { html, type TemplateResult } from "lit";
import { isWithin } from "../fields/config.ts";
import { fieldAt, pathOf, type Place } from "../fields/draft.ts";
import { isEditable } from "../fields/permissions.ts";
import type { MessageKey } from "../text/i18n/messages.ts";
import { labelOf } from "../text/i18n/phrases.ts";
import { controlAt } from "./control.ts";
import { dateInput, isDateControl } from "./date-input.ts";
import { input } from "./input.ts";
import { button, dynamicText, when } from "./markup.ts";
import { accept } from "./offer.ts";
import { select } from "./select.ts";
import { slider } from "./slider.ts";
import type { View } from "./view.ts";

/** A classic slip, pointed out without getting in the way, with its fix one press away. */
function hint(view: View, name: string): TemplateResult | undefined {
  const found = view.guidance?.hints[name];
  if (!found || !isEditable(view.settings, name)) return undefined;
  return html`${dynamicText(found.text)}
  ${button(dynamicText(found.fix.label), () => accept(view, found.fix, name), "link")}`;
}

/** What describes a control: its problem, or else a hint. */
function note(view: View, place: Place, help: string | undefined): TemplateResult {
  const path = pathOf(place);
  const problem = view.problems.get(path);
  const slip = problem || place.list ? undefined : hint(view, place.name);
  return html`<div id="${path}-note">
    ${when(problem, () => html`<p part="error" class="error">${dynamicText(problem ?? "")}</p>`)}
    ${when(slip, () => html`<p class="hint">${slip}</p>`)}
    ${when(help && !problem && !slip, () => html`<p>${dynamicText(help ?? "")}</p>`)}
  </div>`;
}

/** The line under a box. It has its room even when empty, and messages take the help's place. */
export const notes = (view: View, places: Place[], help?: string): TemplateResult =>
  html`<div class="note notes ${help ? "helped" : ""}">
    ${places.map((place, index) => note(view, place, index ? undefined : help))}
  </div>`;

/** Usual values by name. Pressing the one in use puts the default back. */
function presets(view: View, place: Place): unknown {
  const { field, config, entry, fixed, set } = controlAt(view, place);
  const values = field.presets?.filter((value) => !fixed && isWithin(field, value, config));
  const preset = (value: string): TemplateResult =>
    html`<button
      type="button"
      part="button"
      aria-pressed=${value === entry.value}
      @click=${() => set({ value: value === entry.value ? field.initial : value })}
    >
      ${view.t(`preset.${value}` as MessageKey)}
    </button>`;
  return when(values?.length, () => html`<div class="row presets">${values?.map(preset)}</div>`);
}

interface FieldOptions {
  label?: string | undefined;
  help?: string | undefined;
  /** A select beside an amount reads on from it: "a month". */
  style?: "per";
  /** Words that stand where a select is left out. */
  suffix?: unknown;
  /** Choices that qualify the box, with the places of those that can have a problem. */
  choices?: { content: unknown; places: Place[] };
}

/** One label over one box, which holds the controls for `places` side by side. */
export function field(
  view: View,
  places: Place[],
  { label, help, style, suffix, choices }: FieldOptions = {},
): unknown {
  const [first] = places;
  if (!first) return "";
  return html`<div part="field" class="field">
    <label for=${pathOf(first)}>${dynamicText(label ?? labelOf(view, first.name))}</label>
    <div class="box">
      ${places.map((place) =>
        fieldAt(view.settings.mode, place).kind === "choice"
          ? select(view, place, place === first ? undefined : style)
          : (isDateControl(view, place) ? dateInput : input)(view, place),
      )}
      ${when(suffix, () => html`<span class="unit">${suffix}</span>`)}
    </div>
    ${places.map(({ name, list }) => when(!list && view.settings.sliders.includes(name), () => slider(view, name)))}
    ${choices?.content} ${notes(view, [...places, ...(choices?.places ?? [])], help)}
    ${presets(view, first)}
  </div>`;
}
