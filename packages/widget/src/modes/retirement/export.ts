// The inputs and answers for the CSV file and the printout.
import type { Answered, Context } from "../../mode.ts";
import type { ExportLine } from "../../report.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { optionText, scenarioName } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { inputLines } from "../shared/export.ts";
import {
  pensionStart,
  type RetirementAnswer,
  type RetirementOutcome,
  shortfallAge,
} from "./answer.ts";

export function retirementInputs(
  context: Context,
  { answer: { input }, volatility }: Answered<RetirementOutcome>,
): ExportLine[] {
  const pensionAge = isZero(input.pension) ? undefined : String(pensionStart(input));
  return inputLines(context, { ...input, pensionAge, volatility });
}

const lastsUntil = (answer: RetirementAnswer): string =>
  shortfallAge(answer) ?? answer.input.untilAge;

/** The plan's own figures, and each scenario's answer to the same question. */
export function retirementAnswers(
  i18n: I18n,
  { answer, unknown, scenarios }: Answered<RetirementOutcome>,
): ExportLine[] {
  const { t, formats } = i18n;
  const line = (label: string, value: string | undefined, isAge = false): ExportLine => ({
    label,
    value,
    text: value ? (isAge ? formats.number(value) : formats.money(value)) : "",
  });
  const asked = answer.solution ? optionText(i18n, unknown) : t("total.lasts");
  return [
    line(t("total.pot"), answer.pot),
    line(t("pair", { label: t("total.pot"), value: t("total.realBalance") }), answer.realPot),
    line(t("total.lasts"), lastsUntil(answer), true),
    line(t("total.left"), answer.projection.futureValue),
    ...scenarios.map(({ item, answer: own }, index) =>
      line(
        t("pair", { label: scenarioName(i18n, item.label?.value, index), value: asked }),
        own && (own.solution ?? lastsUntil(own)),
        unknown === "future-value" || unknown === "retirement-age",
      ),
    ),
  ];
}
