import type { Shortfall } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import type { Headline } from "../../report.ts";
import { optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import type { RetirementAnswer, RetirementOutcome, RetirementUnknown } from "./answer.ts";
import { hasOtherIncome, isAlwaysCovered } from "./income.ts";

export const ageText = ({ t }: I18n, age: string | number): string => t("age", { n: String(age) });

/** Whether income covers all spending from the first day of retirement. */
export const livesOnIncome = (answer: RetirementAnswer): boolean =>
  isAlwaysCovered(answer.input) && !answer.shortfallAge;

const solutionText = (i18n: I18n, unknown: RetirementUnknown, solution: string): string =>
  unknown === "retirement-age" ? ageText(i18n, solution) : i18n.formats.money(solution);

export function headlineOf(
  i18n: I18n,
  { answer, unknown, volatility }: Answered<RetirementOutcome>,
  shortfall: Shortfall | undefined,
): Headline {
  const { t } = i18n;
  const { input, solution } = answer;
  if (unknown !== "future-value" && solution) {
    const frequency = unknown === "spending" ? "monthly" : input.contributionFrequency;
    return {
      label: t(`answer.${unknown}`),
      figure: solutionText(i18n, unknown, solution),
      unit: unknown === "retirement-age" ? "" : optionText(i18n, frequency, "per"),
      part: "solution",
    };
  }
  const short = answer.shortfallAge;
  // Savings that fall short before retirement may still recover, so they are not said to end.
  if (short && shortfall && Number(short) < Number(input.retirementAge)) {
    const values = {
      amount: i18n.formats.money(shortfall.missing),
      age: i18n.formats.number(short),
    };
    return {
      label: t("answer.short"),
      isOther: true,
      figure: ageText(i18n, short),
      unit: "",
      part: "lasts",
      note: { text: t("says.shortAt", values) },
    };
  }
  const covered = hasOtherIncome(input) ? "answer.incomeCovers" : "answer.covered";
  const end = short ? "until" : "beyond";
  const lasting = isZero(volatility)
    ? (`answer.${end}` as const)
    : (`answer.steady.${end}` as const);
  return {
    label: t(livesOnIncome(answer) ? covered : lasting),
    figure: ageText(i18n, short ?? input.untilAge),
    unit: "",
    part: "lasts",
  };
}
