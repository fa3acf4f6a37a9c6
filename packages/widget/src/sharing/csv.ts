import { type Frequency, schedule } from "@fv-calculator/engine";
import type { Answer } from "../calculation/outcome.ts";
import { scenarioName } from "../compare/scenario-name.ts";
import { labelOf, optionText } from "../i18n/phrases.ts";
import { columnsOf } from "../schedule/columns.ts";
import type { View } from "../view.ts";
import { assumptionRows } from "./assumption-rows.ts";

const BYTE_ORDER_MARK = "\ufeff";

/** Quoted, and behind an apostrophe where a spreadsheet would otherwise run it as a formula. */
function text(label: string): string {
  const plain = label.replace(/[\u2068\u2069]/g, "");
  return `"${(/^[\s=+@-]/.test(plain) ? `'${plain}` : plain).replace(/"/g, '""')}"`;
}

/** The assumptions and the schedule, with numbers as a spreadsheet of the visitor's locale reads them. */
export function csvOf(view: View, answer: Answer, per: Frequency): string {
  const { t, formats, settings, outcome } = view;
  const comma = formats.decimalMark === ",";
  const number = (value: string): string => (comma ? value.replace(".", ",") : value);
  const columns = [
    ["time", t("label.years")] as const,
    ["opening", t("schedule.opening")] as const,
    ...columnsOf(t, answer),
  ];
  const rows = [
    [text(settings.heading || t("calculator"))],
    ...(formats.currency ? [[text(t("currency")), text(formats.currency)]] : []),
    ...assumptionRows(view, answer).map(({ name, field: { kind }, value, owner }) => {
      const label = labelOf(view, name) + (kind === "percent" ? " (%)" : "");
      return [
        text(owner ? t("pair", { label: owner, value: label }) : label),
        kind === "choice" ? text(optionText(view, value)) : number(value),
      ];
    }),
    [text(optionText(view, "future-value")), number(answer.projection.futureValue)],
    ...outcome.scenarios.map((scenario, index) => [
      text(scenarioName(view, index)),
      number(scenario.answer?.projection.futureValue ?? ""),
    ]),
    [],
    columns.map(([, title]) => text(title)),
    ...schedule(answer.plan, { per }).map((row) => columns.map(([name]) => number(row[name]))),
  ];
  return BYTE_ORDER_MARK + rows.map((cells) => `${cells.join(comma ? ";" : ",")}\r\n`).join("");
}
