import { html, type TemplateResult } from "lit";
import type { Comparison } from "../../report.ts";
import { itemsOf } from "../../fields/draft.ts";
import { figure, dynamicText, when } from "../../ui/markup.ts";
import { swatch } from "../../ui/swatch.ts";
import { table } from "../../ui/table.ts";
import type { View } from "../../ui/view.ts";
import { scenarioCards } from "./scenario-cards.ts";

/** The title is only visible in the narrow layout. Screen readers get it from the column header. */
const cell = (title: string | undefined, text: string): TemplateResult =>
  html`<span class="column" aria-hidden="true" translate="yes">${title}</span>${figure(text)}`;

function differences({ t, problems }: View, { titles, rows }: Comparison): TemplateResult {
  const cells = rows.map(({ name, style, note, problemAt, cells: figures }) => {
    const problem = problemAt && problems.get(problemAt);
    const head = html`${style && swatch(style)}${dynamicText(name)}
    ${when(note, () => html`<p class="note">${dynamicText(note ?? "")}</p>`)}
    ${when(problem, () => html`<p part="error" class="note error">${problem}</p>`)}`;
    return [head, ...figures.map((text, index) => text && cell(titles[index + 1], text))];
  });
  return table(t("compare.title"), titles, cells);
}

export function comparePanel(view: View): TemplateResult {
  const { draft, settings, report } = view;
  const hasScenarios = itemsOf(draft, "scenarios").length;
  return html`<div part="comparison" class="stack comparison">
    ${report && when(hasScenarios, () => differences(view, report.comparison()))}
    ${when(!settings.hide.includes("form"), () => scenarioCards(view))}
  </div>`;
}
