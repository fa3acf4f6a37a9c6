import { html, type TemplateResult } from "lit";
import type { Answer } from "../calculation/outcome.ts";
import { hasField } from "../form/form.ts";
import { labelOf } from "../i18n/phrases.ts";
import { isZero } from "../numbers/decimal-text.ts";
import { placeOf } from "../state/draft.ts";
import { figure, prose, type View, when } from "../view.ts";
import { assumptionLine } from "./assumptions.ts";
import { headlineOf, sentencesOf } from "./headline.ts";
import { totals } from "./totals.ts";

/** Why there is no answer: in full where no field shows it. */
export function refusals(view: View): string[] {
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

function details(view: View, answer: Answer, chart: unknown): TemplateResult {
  const { t, formats } = view;
  const { plan, projection } = answer;
  const [before, after] = t("says.real", { amount: "\0" }).split("\0");
  const sentences = sentencesOf(view, answer).join(" ");
  return html`${when(
      !isZero(plan.inflation),
      () =>
        html`<p class="lead">
          ${before}<b part="real-value">${figure(formats.money(projection.realValue))}</b>${after}
        </p>`,
    )}
    ${when(sentences, () => html`<p class="lead">${prose(sentences)}</p>`)}
    <p class="note assumptions">${prose(assumptionLine(view, plan))}</p>
    ${totals(view, answer)} ${chart}`;
}

export function results(view: View, chart: unknown): TemplateResult {
  const { t, outcome, store } = view;
  const { answer, unknown } = outcome;
  const { label, value, unit } = headlineOf(view);
  const stale = outcome.key !== store.live.key;
  const length = value.length + unit.length / 2;
  const size = length > 40 ? "longest" : length > 19 ? "longer" : length > 13 ? "long" : "";
  return html`<div part="results" class="results ${stale ? "stale" : ""}">
    <div part="answer" class="answer">
      <p class="caption">${prose(stale ? t("says.stale") : label)}</p>
      <p class="headline ${size}">
        <b part=${unknown === "future-value" ? "future-value" : "solution"}>${figure(value)}</b>
        ${when(unit, () => html`<small>${prose(unit)}</small>`)}
      </p>
    </div>
    <div class="details">
      ${
        answer
          ? details(view, answer, chart)
          : refusals(view).map(
              (message) => html`<p part="error" class="notice">${prose(message)}</p>`,
            )
      }
    </div>
  </div>`;
}
