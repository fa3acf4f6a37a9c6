import type { Answered } from "../../mode.ts";
import type { Headline } from "../../report.ts";
import { optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  pensionIsEnough,
  pensionStart,
  type RetirementAnswer,
  type RetirementOutcome,
  shortfallAge,
  type RetirementUnknown,
} from "./answer.ts";

export const ageText = ({ t }: I18n, age: string | number): string => t("age", { n: String(age) });

/** Whether the pension covers all spending from the first day of retirement. */
export const livesOnPension = (answer: RetirementAnswer): boolean =>
  pensionIsEnough(answer.input) &&
  pensionStart(answer.input) <= Number(answer.input.retirementAge) &&
  !shortfallAge(answer);

const solutionText = (i18n: I18n, unknown: RetirementUnknown, solution: string): string =>
  unknown === "retirement-age" ? ageText(i18n, solution) : i18n.formats.money(solution);

export function headlineOf(i18n: I18n, { answer, unknown }: Answered<RetirementOutcome>): Headline {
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
  const lasting = livesOnPension(answer) ? "answer.covered" : "answer.beyond";
  return {
    label: t(short ? "answer.until" : lasting),
    figure: ageText(i18n, short ?? input.untilAge),
    unit: "",
    part: "lasts",
  };
}
