// The inputs and answers for the CSV file and the printout.
import { type Item, itemsOf, valueIn, without } from "../../fields/draft.ts";
import { eventLists } from "../../fields/events.ts";
import type { Fields, List } from "../../fields/field.ts";
import { isUnknown } from "../../fields/permissions.ts";
import { isOneOff, valuesOf } from "../../fields/values.ts";
import { valueText } from "../../fields/wording.ts";
import type { Answered, Context } from "../../mode.ts";
import type { ExportLine, Figure } from "../../report.ts";
import { labelOf, rateTypeText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { looksIso } from "../../text/numbers/dates.ts";
import { abs } from "../../text/numbers/decimal-text.ts";
import { answerValue } from "./headline.ts";
import {
  type AnyOutcome,
  isTargetReal,
  type PlanAnswer,
  type PlanOutcome,
  type Unknown,
} from "./outcome.ts";

/** Options that are not in use are left out. */
function linesIn(i18n: I18n, fields: Fields, values: object, list?: string): ExportLine[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const given: unknown = Reflect.get(values, name);
    const value = field.signed === "ignored" ? abs(String(given)) : String(given);
    const isUnused = field.more && !field.neutral && value === field.initial;
    if (given === undefined || name === "decimals" || isUnused) return [];
    return {
      label: labelOf(i18n, name, list),
      text:
        name === "rateType"
          ? rateTypeText(i18n, value, Reflect.get(values, "ratePer"))
          : valueText(i18n, name, field, value),
      value:
        field.kind === "choice" || field.kind === "text" || looksIso(value) ? undefined : value,
      percent: field.kind === "percent",
    };
  });
}

function listLines(
  i18n: I18n,
  list: string,
  { fields, titles }: List,
  items: readonly Item[],
): ExportLine[] {
  const { t } = i18n;
  const [single, recurring = single] = titles;
  return items.flatMap((item, index) => {
    const itemTitle = `${t(isOneOff(item) ? single : recurring)} ${index + 1}`;
    return linesIn(i18n, fields, valuesOf(fields, item), list).map((line) => ({
      ...line,
      label: t("pair", { label: itemTitle, value: line.label }),
    }));
  });
}

/** The inputs besides the lists. What is being worked out is an answer, so it is left out. */
export function fieldLines(context: Context, outcome: AnyOutcome, plan: object): ExportLine[] {
  const { unknown, target, variance, volatility } = outcome;
  const fields = without(context.settings.mode.fields, (name) => isUnknown(name, unknown));
  return linesIn(context, fields, {
    ...plan,
    variance,
    volatility,
    confidence: valueIn(outcome.draft, "confidence") || undefined,
    ...(unknown !== "future-value" && {
      target,
      ...(isTargetReal(outcome) && { targetIn: "today" }),
    }),
  });
}

/** Every input behind the answer. The events are the form's, of which the engine may be given several parts. */
export function inputLines(context: Context, outcome: AnyOutcome, plan: object): ExportLine[] {
  const { mode } = context.settings;
  return [
    ...fieldLines(context, outcome, plan),
    ...eventLists(mode).flatMap((name) =>
      listLines(context, name, mode.lists[name] as List, itemsOf(outcome.draft, name)),
    ),
  ];
}

/** The solved value, or else the future value. */
export const answerFigure = (i18n: I18n, unknown: Unknown, answer: PlanAnswer): Figure => ({
  text: answerValue(i18n, unknown, answer),
  value: answer.solution ?? answer.projection.futureValue,
  percent: unknown === "rate",
});

/** The solved value, under the name of its input. */
export const solutionLines = (
  i18n: I18n,
  { answer, unknown }: Answered<PlanOutcome>,
): ExportLine[] =>
  answer.solution
    ? [{ label: labelOf(i18n, unknown), ...answerFigure(i18n, unknown, answer) }]
    : [];
