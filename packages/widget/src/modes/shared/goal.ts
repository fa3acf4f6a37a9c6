// Sentences about what a solved value achieves.
import type { Goal } from "@fv-calculator/engine";
import type { Answered } from "../../mode.ts";
import { termText } from "../../text/i18n/durations.ts";
import { paddedAmount, withUnit } from "../../text/i18n/phrases.ts";
import type { I18n, Values } from "../../text/i18n/translate.ts";
import { isNegative } from "../../text/numbers/decimal-text.ts";
import { headlineOf } from "./headline.ts";
import type { PlanOutcome, Unknown } from "./outcome.ts";

export function goalValues(i18n: I18n, outcome: Answered<PlanOutcome>): Values {
  const { t, formats } = i18n;
  const { unknown, target } = outcome;
  const headline = headlineOf(i18n, outcome);
  const values: Partial<Record<Unknown, string>> = {
    years: headline.figure,
    contribution: t("amountPer", { amount: headline.figure, per: headline.unit }),
  };
  return {
    value: values[unknown] ?? withUnit(headline),
    target: formats.money(paddedAmount(i18n, target)),
  };
}

function goalKey({ unknown, answer }: Answered<PlanOutcome>): Goal["for"] | "withdrawal" {
  const isOut = unknown === "contribution" && isNegative(answer.solution ?? "");
  return isOut ? "withdrawal" : (unknown as Goal["for"]);
}

/** What the solved value achieves. */
export const goalSentence = (i18n: I18n, outcome: Answered<PlanOutcome>): string =>
  i18n.t(`says.${goalKey(outcome)}`, {
    ...goalValues(i18n, outcome),
    time: termText(i18n, outcome.answer.plan),
  });

export const datedGoalSentence = (
  i18n: I18n,
  outcome: Answered<PlanOutcome>,
  date: string,
): string =>
  i18n.t(`dated.${goalKey(outcome)}`, {
    ...goalValues(i18n, outcome),
    date: i18n.formats.date(date),
  });
