import { html, type TemplateResult } from "lit";
import { itemsOf } from "../../fields/draft.ts";
import type { Comparison } from "../../report.ts";
import { dynamicText, figure, when } from "../../ui/markup.ts";
import { swatch } from "../../ui/swatch.ts";
import { table } from "../../ui/table.ts";
import type { View } from "../../ui/view.ts";
import { scenarioCards } from "./scenario-cards.ts";

/** The title is only visible in the narrow layout. Screen readers get it from the column header. */
const cell = (title: string | undefined, text: string): TemplateResult =>
  html`<span class="column" aria-hidden="true" translate="yes">${title}</span>${figure(text)}`;

function comparisonTable(
  { t, problems }: Pick<View, "t" | "problems">,
  { titles, rows }: Comparison,
): TemplateResult {
  const cells = rows.map(({ name, style, note, problemAt, cells: figures }) => {
    const problem = problemAt && problems.get(problemAt);
    const head = html`${style && swatch(style)}${dynamicText(name)}
    ${when(note, () => html`<p class="note">${dynamicText(note ?? "")}</p>`)}
    ${when(problem, () => html`<p part="error" class="note error">${problem}</p>`)}`;
    return [head, ...figures.map(({ text }, index) => text && cell(titles[index + 1], text))];
  });
  return table(t("compare.title"), titles, cells);
}

const panel = (...content: unknown[]): TemplateResult =>
  html`<div part="comparison" class="stack comparison" id="comparison" tabindex="-1">
    ${content}
  </div>`;

export function comparePanel(view: View): TemplateResult {
  const { draft, settings, report, printing } = view;
  const hasScenarios = itemsOf(draft, "scenarios").length;
  return panel(
    report && when(hasScenarios, () => comparisonTable(view, report.comparison())),
    when(!settings.hide.includes("form") && !printing, () => scenarioCards(view)),
  );
}

/** A sample of each template that printing may be the first to use, for `precompile`. */
export const compareTemplates = (): unknown[] => [
  panel(
    comparisonTable(
      { t: Object.assign(() => "", { language: "" }), problems: new Map([["-", "-"]]) },
      {
        titles: ["", ""],
        rows: [
          {
            name: "",
            style: "scenario-0",
            note: "-",
            problemAt: "-",
            cells: [{ text: "-" }],
            inputs: [],
          },
        ],
      },
    ),
  ),
];
