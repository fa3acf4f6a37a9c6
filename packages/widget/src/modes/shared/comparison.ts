import { isCardMinimum } from "@fv-calculator/engine/internal";
import { isSet } from "../../fields/draft.ts";
import { isUnknown } from "../../fields/permissions.ts";
import { settingText } from "../../fields/wording.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Comparison, Figure } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import { labelOf, optionText, scenarioName } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { fieldLines } from "./export.ts";
import type { AnyOutcome, PlanAnswer, Scenario } from "./outcome.ts";

/** A scenario's changes, each in a few words. A new term is given whole, whichever part was set. */
function changesIn(context: Context, { draft }: AnyOutcome, { item, unknown }: Scenario): string[] {
  const { t, settings } = context;
  const changes = Object.entries(settings.mode.fields).flatMap(([name, field]) => {
    if (!item[name] || item[name].error) return [];
    if (isUnknown(name, unknown)) return t("compare.unused", { name: labelOf(context, name) });
    const isFloor = name === "contribution" && isCardMinimum(item.method?.value);
    if (name !== "years" && name !== "months")
      return settingText(context, isFloor ? "minimumFloor" : name, field, item[name].value);
    const term = { ...(isSet(draft, "endDate") ? {} : draft.main), ...item };
    const value = termText(context, {
      years: term.years?.value || "0",
      months: term.months?.value || "0",
    });
    return t("pair", { label: t("time"), value });
  });
  return [...new Set(changes)];
}

export type Column<Own> = [title: string, cell: (answer: Own) => Figure];

export const moneyFigure = (
  { formats }: I18n,
  value: string,
  sign: "auto" | "exceptZero" = "auto",
): Figure => ({
  text: formats.money(value, sign),
  value,
});

/** Such as "$500.00 a month". */
export const perPeriod = (i18n: I18n, figure: Figure, frequency: string): Figure => ({
  ...figure,
  text: i18n.t("amountPer", { amount: figure.text, per: optionText(i18n, frequency, "per") }),
});

/** The main plan's answer, and each scenario's that has one. */
export const answersIn = <Own extends PlanAnswer>({
  answer,
  scenarios,
}: Answered<AnyOutcome<Own>>): Own[] => [answer, ...scenarios.flatMap((each) => each.answer ?? [])];

export const differIn = <Own>(answers: Own[], valueOf: (answer: Own) => unknown): boolean =>
  new Set(answers.map(valueOf)).size > 1;

/** Rows for the main plan and each scenario. `inputsOf` gives what an answer was worked out from. */
export function comparisonOf<Own extends PlanAnswer>(
  context: Context,
  outcome: Answered<AnyOutcome<Own>>,
  columns: Column<Own>[],
  inputsOf: (answer: Own) => object,
): Comparison {
  const { t } = context;
  const cells = (answer: Own | undefined): Figure[] =>
    columns.map(([, cell]) => (answer ? cell(answer) : { text: "—" }));
  return {
    titles: [t("compare.plan"), ...columns.map(([title]) => title)],
    rows: [
      { name: t("compare.main"), cells: cells(outcome.answer), inputs: [] },
      ...outcome.scenarios.map((scenario, index) => ({
        name: scenarioName(context, scenario.item.label?.value, index),
        style: `scenario-${index}` as const,
        note: changesIn(context, outcome, scenario).join(" · "),
        problemAt: `scenarios.${index}.`,
        cells: cells(scenario.answer),
        inputs: scenario.answer
          ? fieldLines(
              context,
              { ...outcome, unknown: scenario.unknown },
              inputsOf(scenario.answer),
            )
          : [],
      })),
    ],
  };
}
