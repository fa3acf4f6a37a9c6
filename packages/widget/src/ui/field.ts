import { html, type TemplateResult } from "lit";
import { isWithin } from "../fields/config.ts";
import { fieldAt, goalOf, pathOf, type Place, valueIn } from "../fields/draft.ts";
import { isEditable, mayAccept } from "../fields/permissions.ts";
import { hasTerms } from "../fields/rate-table.ts";
import type { Hint } from "../report.ts";
import type { MessageKey } from "../text/i18n/messages.ts";
import { controlAt, labelAt } from "./control.ts";
import { dateInput, isDateControl } from "./date-input.ts";
import { input } from "./input.ts";
import { button, dynamicText, when } from "./markup.ts";
import { accept } from "./offer.ts";
import { select } from "./select.ts";
import { slider } from "./slider.ts";
import { termChoice } from "./term-choice.ts";
import type { View } from "./view.ts";

/** A non-blocking warning about a likely mistake, with a button that fixes it. */
function hint(view: View, name: string): TemplateResult | undefined {
  const { text, fix } = view.guidance?.hints[name] ?? noteAt(view, name) ?? {};
  if (!text || !isEditable(view.settings, name)) return undefined;
  return html`${dynamicText(text)}
  ${fix && when(mayAccept(view, fix), () => button(dynamicText(fix.label), () => accept(view, fix, name), "link"))}`;
}

/** What the answer on show says about an input, unless the form has changed since. */
export const noteAt = ({ report, stale }: View, path: string): Hint | undefined =>
  stale ? undefined : report?.notes[path];

/** A control's description: its error, else a hint, else its help. */
function note(view: View, place: Place, help: string | undefined): TemplateResult {
  const path = pathOf(place);
  const problem = view.problems.get(path);
  const hintContent = problem || place.list ? undefined : hint(view, place.name);
  return html`<div id="${path}-note">
    ${when(problem, () => html`<p part="error" class="error">${dynamicText(problem ?? "")}</p>`)}
    ${when(hintContent, () => html`<p class="hint">${hintContent}</p>`)}
    ${when(help && !problem && !hintContent, () => html`<p>${dynamicText(help ?? "")}</p>`)}
  </div>`;
}

/** The line under a box. Its height is reserved even when empty, and messages replace the help text. */
export const notes = (view: View, places: Place[], help?: string): TemplateResult =>
  html`<div class="note notes ${help ? "helped" : ""}">
    ${places.map((place, index) => note(view, place, index ? undefined : help))}
  </div>`;

/** Buttons for common values, which set the rate too where they may. Pressing the active one restores the default. */
function presets(view: View, place: Place): unknown {
  const { t, draft, store } = view;
  const { field, config, entry, fixed } = controlAt(view, place);
  const all = Object.entries(field.presets ?? {}).filter(
    ([value]) => !fixed && isWithin(field, value, config),
  );
  if (!all.length) return "";
  const setsRate =
    isEditable(view.settings, "rate") &&
    goalOf(draft) !== "rate" &&
    ["", "year"].includes(valueIn(draft, "ratePer")) &&
    all.every(([, rate]) => mayAccept(view, { set: { rate } }));
  const preset = ([value, rate]: [string, string]): TemplateResult => {
    const isActive = value === entry.value && (!setsRate || rate === valueIn(draft, "rate"));
    const choose = (): void =>
      store.edit(
        place,
        { value: isActive ? field.initial : value },
        setsRate && !isActive ? { rate } : {},
      );
    return html`<button type="button" part="button" aria-pressed=${isActive} @click=${choose}>
      ${t(`${setsRate ? "preset" : "swings"}.${value}` as MessageKey)}
    </button>`;
  };
  return html`<div class="row presets">${all.map(preset)}</div>
    ${when(setsRate, () => html`<p class="note presets-note">${t("help.presets")}</p>`)}`;
}

const isTermChoice = ({ settings }: View, { name }: Place): boolean =>
  name === "months" && hasTerms(settings.rates);

function controlFor(view: View, place: Place, style: "per" | undefined): TemplateResult {
  const { mode, rates } = view.settings;
  if (rates && isTermChoice(view, place)) return termChoice(view, place, rates);
  if (fieldAt(mode, place).kind === "choice") return select(view, place, style);
  return (isDateControl(view, place) ? dateInput : input)(view, place);
}

/** An input that cannot be changed has no use for its slider. */
const hasSlider = (view: View, place: Place): boolean =>
  !place.list &&
  view.settings.sliders.includes(place.name) &&
  isEditable(view.settings, place.name) &&
  !isTermChoice(view, place);

interface FieldOptions {
  label?: string | undefined;
  help?: string | undefined;
  /** Words a select so that it follows an amount: "a month". */
  style?: "per";
  /** Text shown in place of an omitted select. */
  suffix?: unknown;
  /** Secondary selects under the box, and the places whose errors to show for them. */
  choices?: { content: unknown; places: Place[] };
}

/** One label over one box, which holds the controls for `places` side by side. */
export function field(
  view: View,
  places: Place[],
  { label, help, style, suffix, choices }: FieldOptions = {},
): unknown {
  const [first] = places;
  if (!first || (!first.list && view.guidance?.omitted?.includes(first.name))) return "";
  const after = suffix || (!first.list && view.guidance?.suffixes?.[first.name]);
  return html`<div part="field" class="field">
    <label for=${pathOf(first)}>${dynamicText(label ?? labelAt(view, first))}</label>
    <div class="box">
      ${places.map((place) => controlFor(view, place, place === first ? undefined : style))}
      ${when(after, () => html`<span class="unit">${typeof after === "string" ? dynamicText(after) : after}</span>`)}
    </div>
    ${places.map((place) => when(hasSlider(view, place), () => slider(view, place.name)))}
    ${choices?.content} ${notes(view, [...places, ...(choices?.places ?? [])], help)}
    ${presets(view, first)}
  </div>`;
}
