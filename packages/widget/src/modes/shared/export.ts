// The inputs and answers for the CSV file and the printout.
import type { Fields, List } from "../../fields/field.ts";
import { valueText } from "../../fields/wording.ts";
import type { Answered, Context } from "../../mode.ts";
import type { ExportLine } from "../../report.ts";
import { looksIso } from "../../text/numbers/dates.ts";
import { abs } from "../../text/numbers/decimal-text.ts";
import { labelOf, optionText, rateTypeText, scenarioName } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { answerValue } from "./headline.ts";
import type { PlanAnswer, PlanOutcome } from "./outcome.ts";

/** Options that are not in use are left out. */
function linesIn(i18n: I18n, fields: Fields, values: object): ExportLine[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const given: unknown = Reflect.get(values, name);
    const value = field.signed === "ignored" ? abs(String(given)) : String(given);
    const isUnused = field.more && !field.neutral && value === field.initial;
    if (given === undefined || name === "decimals" || isUnused) return [];
    return {
      label: labelOf(i18n, name),
      text:
        name === "rateType"
          ? rateTypeText(i18n, value, Reflect.get(values, "ratePer"))
          : valueText(i18n, name, field, value),
      value: field.kind === "choice" || looksIso(value) ? undefined : value,
      percent: field.kind === "percent",
    };
  });
}

function listLines(
  i18n: I18n,
  { fields, titles }: List,
  items: readonly object[] = [],
): ExportLine[] {
  const { t } = i18n;
  const [single, recurring = single] = titles;
  return items.flatMap((item, index) => {
    const itemTitle = `${t(Reflect.get(item, "frequency") === "once" ? single : recurring)} ${index + 1}`;
    return linesIn(i18n, fields, item).map((line) => ({
      ...line,
      label: t("pair", { label: itemTitle, value: line.label }),
    }));
  });
}

/** Every input behind the answer. */
export function inputLines(context: Context, plan: object): ExportLine[] {
  const { fields, lists } = context.settings.mode;
  return [
    ...linesIn(context, fields, plan),
    ...Object.entries(lists).flatMap(([name, list]) =>
      listLines(context, list, Reflect.get(plan, name)),
    ),
  ];
}

/** The future value (even when solving for something else), and each scenario's answer. */
export function answerLines(i18n: I18n, outcome: Answered<PlanOutcome>): ExportLine[] {
  const { answer, scenarios, unknown } = outcome;
  const line = (label: string, own: PlanAnswer | undefined): ExportLine => ({
    label,
    value: own && (own.solution ?? own.projection.futureValue),
    text: own ? answerValue(i18n, unknown, own) : "",
    percent: unknown === "rate",
  });
  const { futureValue } = answer.projection;
  const asked = unknown === "years" ? labelOf(i18n, unknown) : optionText(i18n, unknown);
  const named = (label: string): string =>
    answer.solution ? i18n.t("pair", { label, value: asked }) : label;
  return [
    {
      label: optionText(i18n, "future-value"),
      value: futureValue,
      text: i18n.formats.money(futureValue),
    },
    ...scenarios.map(({ item, answer: own }, index) =>
      line(named(scenarioName(i18n, item.label?.value, index)), own),
    ),
  ];
}
