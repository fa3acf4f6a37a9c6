import { html, nothing, type TemplateResult } from "lit";
import { goalOf, placeOf } from "../../fields/draft.ts";
import { hasField } from "../../fields/permissions.ts";
import type { Headline, Report } from "../../report.ts";
import { labelOf, optionText } from "../../text/i18n/phrases.ts";
import { dynamicText, figure, notice, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";
import { beyondBounds } from "./beyond-bounds.ts";
import { line } from "./line.ts";
import { odds } from "./odds.ts";
import { totals } from "./totals.ts";

/** The errors shown in place of the answer. One that a field already shows becomes a short prompt. */
function errorMessages(view: View): string[] {
  const { t, problems } = view;
  const messages = [...problems].flatMap(([path, message]) => {
    const { name, list } = placeOf(path);
    if (path.startsWith("scenarios")) return [];
    if (message === problems.get("")) return [message];
    return [
      hasField(view, list ?? name)
        ? t("error.fix")
        : t("pair", { label: labelOf(view, name), value: message }),
    ];
  });
  return [...new Set(messages)];
}

const details = (view: View, report: Report, chart: unknown): TemplateResult =>
  html`${report.split && html`<div class="split">${totals(view, report.split)}</div>`}
    ${report.lines.map((each) => line(view, each))}
    ${view.advice?.value?.map((each) => line(view, each, view.advice?.pending))}
    ${beyondBounds(view)}
    ${when(view.odds, () => html`<p class="note model">${dynamicText(view.odds?.value?.note ?? "")}</p>`)}
    <p class="note assumptions">${dynamicText(report.assumptions)}</p>
    ${totals(view, report.totals)} ${chart}`;

const withoutAnswer = (view: View): unknown[] => [
  errorMessages(view).map(notice),
  line(view, { text: "", offers: (!view.busy && view.guidance?.noAnswer?.offers) || [] }),
];

function unanswered(view: View): Headline {
  const goal = goalOf(view.draft);
  const part = goal === "future-value" ? goal : "solution";
  const word = view.busy ? undefined : view.guidance?.noAnswer?.figure;
  return { label: optionText(view, goal), figure: word ?? "—", unit: "", part };
}

export function results(view: View, chart: unknown): TemplateResult {
  const { t, report, stale, busy, settings } = view;
  const { label, figure: shown, unit, part, note, amounts } = report?.headline ?? unanswered(view);
  // A longer unit wraps, and so needs no smaller figure.
  const length = shown.length + (unit.length > 14 ? 0 : unit.length / 2);
  const size = length > 40 ? "longest" : length > 19 ? "longer" : length > 13 ? "long" : "";
  return html`<div
    part="results"
    class="results ${stale ? "stale" : ""}"
    aria-busy=${busy || nothing}
  >
    <div
      part="answer"
      class="answer ${view.odds?.value?.isDoubtful ? "doubtful" : ""}"
      id="answer"
      tabindex="-1"
    >
      <p class="caption" role="heading" aria-level=${settings.heading ? 3 : 2}>
        ${dynamicText(busy ? t("load.working") : stale ? t("says.stale") : label)}
      </p>
      <p class="headline ${size}">
        <b part=${part}>${figure(shown)}</b>
        ${when(unit, () => html`<small>${dynamicText(unit)}</small>`)}
      </p>
      ${amounts && html`<p class="note amounts">${dynamicText(amounts)}</p>`}
      ${note && line(view, note)} ${odds(view)}
    </div>
    <div class="details">
      ${report ? details(view, report, chart) : withoutAnswer(view)}<slot name="action"></slot>
    </div>
  </div>`;
}
