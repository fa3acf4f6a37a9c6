import type { Answered } from "../../mode.ts";
import type { Headline, Line } from "../../report.ts";
import { durationText, termText } from "../../text/i18n/durations.ts";
import { joinSentences, optionText, ratePerText, rateText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { abs, isNegative, isZero } from "../../text/numbers/decimal-text.ts";
import type { AnyOutcome, PlanAnswer, PlanOutcome, Unknown } from "./outcome.ts";

/** The solved value or else the future value, formatted. */
export function answerValue(
  i18n: I18n,
  unknown: Unknown,
  { projection, solution }: PlanAnswer,
): string {
  if (solution === null) return i18n.formats.money(projection.futureValue);
  if (unknown === "rate") return rateText(i18n, solution);
  if (unknown !== "years") return i18n.formats.money(solution);
  // How long money lasts is a benefit, and the time to reach a target is a wait.
  return durationText(i18n, solution, isZero(projection.futureValue) ? "down" : "up");
}

/** Whether the money runs out for good. The headline's label then says when. */
export const endsEmpty = ({ unknown, answer: { projection } }: Answered<PlanOutcome>): boolean =>
  unknown === "future-value" && !!projection.depletedAt && isZero(projection.futureValue);

export const asksHowLong = ({ unknown, target }: PlanOutcome): boolean =>
  unknown === "years" && isZero(target);

/** "Until <month>", shown after a duration. Empty if the plan has no dates. */
export const monthText = ({ t, formats }: I18n, date: string | null | undefined): string =>
  date ? t("until", { date: formats.date(date, "month") }) : "";

export const depletion = (
  i18n: I18n,
  { projection: { depletedAt, depletedOn } }: PlanAnswer,
): string =>
  depletedOn
    ? i18n.t("says.depletedOn", { date: i18n.formats.date(depletedOn, "month") })
    : i18n.t("says.depleted", { time: durationText(i18n, depletedAt ?? "", "down") });

function unitOf(
  i18n: I18n,
  { unknown, answer: { plan, projection } }: Answered<PlanOutcome>,
): string {
  if (unknown === "years") return monthText(i18n, projection.endDate);
  if (unknown !== "rate") return "";
  return plan.ratePer ? ratePerText(i18n, plan.ratePer) : optionText(i18n, plan.rateType);
}

export function headlineOf(i18n: I18n, outcome: Answered<PlanOutcome>): Headline {
  const { t, formats } = i18n;
  const { answer, unknown } = outcome;
  const { plan, solution } = answer;
  const part = solution ? "solution" : "future-value";
  if (unknown === "contribution" && solution) {
    return {
      label: t(isNegative(solution) ? "answer.withdrawal" : "answer.contribution"),
      figure: formats.money(abs(solution)),
      unit: optionText(i18n, plan.contributionFrequency, "per"),
      part,
    };
  }
  const key = asksHowLong(outcome) ? "answer.lasts" : (`answer.${unknown}` as const);
  const date = !solution && answer.projection.endDate;
  const label = date
    ? t("answer.onDate", { date: formats.date(date) })
    : t(key, { time: termText(i18n, plan) });
  return {
    label: endsEmpty(outcome) ? depletion(i18n, answer) : label,
    figure: answerValue(i18n, unknown, answer),
    unit: unitOf(i18n, outcome),
    part,
  };
}

/** Under a solved value, the text must say that it refers to the final balance. */
export function realValueLine(
  { t, formats }: I18n,
  { plan, projection, solution }: PlanAnswer,
): Line[] {
  if (isZero(plan.inflation)) return [];
  const amount = formats.money(projection.realValue);
  return [
    {
      text: t(solution ? "says.realBalance" : "says.real", { amount }),
      part: "real-value",
      figure: amount,
    },
  ];
}

export function rangeSentence({ t, formats }: I18n, { band, variance }: AnyOutcome): string[] {
  const [low, high] = band.map((each) => formats.money(each.projection.futureValue));
  return low && high && low !== high
    ? [t("says.range", { low, high, variance: t("points", { n: variance }) })]
    : [];
}

export const paragraph = (sentences: string[]): Line[] =>
  sentences.length ? [{ text: joinSentences(sentences) }] : [];
