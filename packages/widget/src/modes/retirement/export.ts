import { nameOf } from "../../fields/field.ts";
import type { Answered } from "../../mode.ts";
import type { ExportLine, Figure } from "../../report.ts";
import { labelOf } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { moneyFigure } from "../shared/comparison.ts";
import type { RetirementAnswer, RetirementOutcome } from "./answer.ts";
import { pensionStart } from "./income.ts";
import type { FormRetirement } from "./to-retirement.ts";

/** The inputs, with the pension's age as it really is. */
export const inputsOf = ({ input }: RetirementAnswer): FormRetirement => ({
  ...input,
  pensionAge: isZero(input.pension) ? undefined : String(pensionStart(input)),
});

export const ageFigure = ({ formats }: I18n, age: string): Figure => ({
  text: formats.number(age),
  value: age,
});

export function lastsFigure(i18n: I18n, answer: RetirementAnswer): Figure {
  const short = answer.shortfallAge;
  return short
    ? ageFigure(i18n, short)
    : { text: i18n.t("compare.beyond", { n: answer.input.untilAge }) };
}

export function retirementAnswers(
  i18n: I18n,
  { answer, unknown }: Answered<RetirementOutcome>,
): ExportLine[] {
  const { t } = i18n;
  const { solution, pot, realPot, projection } = answer;
  const solved = unknown === "retirement-age" ? ageFigure : moneyFigure;
  return [
    ...(solution ? [{ label: labelOf(i18n, nameOf(unknown)), ...solved(i18n, solution) }] : []),
    { label: t("total.pot"), ...moneyFigure(i18n, pot) },
    {
      label: t("pair", { label: t("total.pot"), value: t("total.realBalance") }),
      ...moneyFigure(i18n, realPot),
    },
    { label: t("total.lasts"), ...lastsFigure(i18n, answer) },
    { label: t("total.left"), ...moneyFigure(i18n, projection.futureValue) },
  ];
}
