import type { Shortfall } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import type { Headline } from "../../report.ts";
import { optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  pensionIsEnough,
  pensionStart,
  type RetirementAnswer,
  type RetirementOutcome,
  type RetirementUnknown,
  shortfallAge,
} from "./answer.ts";

export const ageText = ({ t }: I18n, age: string | number): string => t("age", { n: String(age) });

/** Whether the pension covers all spending from the first day of retirement. */
export const livesOnPension = (answer: RetirementAnswer): boolean =>
  pensionIsEnough(answer.input) &&
  pensionStart(answer.input) <= Number(answer.input.retirementAge) &&
  !shortfallAge(answer);

const solutionText = (i18n: I18n, unknown: RetirementUnknown, solution: string): string =>
  unknown === "retirement-age" ? ageText(i18n, solution) : i18n.formats.money(solution);

export function headlineOf(
  i18n: I18n,
  { answer, unknown }: Answered<RetirementOutcome>,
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
  const short = shortfallAge(answer);
  // Savings that fall short before retirement may still recover, so they are not said to end.
  if (short && shortfall && Number(short) < Number(input.retirementAge)) {
    const values = {
      amount: i18n.formats.money(shortfall.missing),
      age: i18n.formats.number(short),
    };
    return {
      label: t("answer.short"),
      figure: ageText(i18n, short),
      unit: "",
      part: "lasts",
      note: { text: t("says.shortAt", values) },
    };
  }
  const lasting = livesOnPension(answer) ? "answer.covered" : "answer.beyond";
  return {
    label: t(short ? "answer.until" : lasting),
    figure: ageText(i18n, short ?? input.untilAge),
    unit: "",
    part: "lasts",
  };
}
