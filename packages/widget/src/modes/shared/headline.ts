import type { Goal } from "@fv-calculator/engine";
import type { Answered } from "../../mode.ts";
import type { Headline, Line } from "../../report.ts";
import { difference, isNegative, isZero, abs, trimZeros } from "../../text/numbers/decimal-text.ts";
import {
  durationText,
  joinSentences,
  optionText,
  paddedAmount,
  ratePerText,
  termText,
  withUnit,
} from "../../text/i18n/phrases.ts";
import type { Values, I18n } from "../../text/i18n/translate.ts";
import type { AnyOutcome, PlanAnswer, PlanOutcome, Unknown } from "./outcome.ts";

/** The solved value or else the future value, formatted. */
export function answerValue(
  i18n: I18n,
  unknown: Unknown,
  { projection, solution }: PlanAnswer,
): string {
  if (solution === null) return i18n.formats.money(projection.futureValue);
  if (unknown === "rate") return i18n.formats.percent(trimZeros(solution));
  return unknown === "years" ? durationText(i18n, solution) : i18n.formats.money(solution);
}

/** Whether the money runs out for good. The headline's label then says when. */
export const endsEmpty = ({ unknown, answer: { projection } }: Answered<PlanOutcome>): boolean =>
  unknown === "future-value" && !!projection.depletedAt && isZero(projection.futureValue);

const asksHowLong = ({ unknown, target }: PlanOutcome): boolean =>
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
    : i18n.t("says.depleted", { time: durationText(i18n, depletedAt ?? "") });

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

/**
 * Within 0.1% of the target or principal, whichever is larger. A balance can jump far past its
 * target.
 */
function endsNear({ answer: { projection }, target }: Answered<PlanOutcome>): boolean {
  const size = Math.max(Number(target), Number(projection.principal));
  return Math.abs(Number(difference(projection.futureValue, target))) <= size / 1000;
}

function goalValues(i18n: I18n, outcome: Answered<PlanOutcome>): Values {
  const { t, formats } = i18n;
  const { unknown, target, answer } = outcome;
  const headline = headlineOf(i18n, outcome);
  const values: Partial<Record<Unknown, string>> = {
    years: t("years", { n: trimZeros(answer.solution ?? "") }),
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

const datedGoalSentence = (i18n: I18n, outcome: Answered<PlanOutcome>, date: string): string =>
  i18n.t(`dated.${goalKey(outcome)}`, {
    ...goalValues(i18n, outcome),
    date: i18n.formats.date(date),
  });

/** The goal sentence, plus the actual final balance if the rounded solution misses the target. */
function goalSentences(i18n: I18n, outcome: Answered<PlanOutcome>): string[] {
  const { t, formats } = i18n;
  const { unknown, target } = outcome;
  const { projection, solution } = outcome.answer;
  if (!solution) return [];
  const { endDate } = projection;
  const goal = endDate ? datedGoalSentence(i18n, outcome, endDate) : goalSentence(i18n, outcome);
  if (isZero(difference(projection.futureValue, target))) return [goal];
  const amount = formats.money(projection.futureValue);
  if (unknown !== "years" && !endsNear(outcome))
    return [t("says.misses", { ...goalValues(i18n, outcome), amount })];
  return [goal, t(unknown === "years" ? "says.endsThen" : "says.endsAt", { amount })];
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
  return low && high
    ? [t("says.range", { low, high, variance: t("points", { n: variance }) })]
    : [];
}

export const paragraph = (sentences: string[]): Line[] =>
  sentences.length ? [{ text: joinSentences(sentences) }] : [];

/** The inflation-adjusted value, then sentences on the goal, running out, `own` and the rate range. */
export function linesOf(i18n: I18n, outcome: Answered<PlanOutcome>, own: string[]): Line[] {
  const { answer } = outcome;
  const sentences = goalSentences(i18n, outcome);
  if (answer.projection.depletedAt && !asksHowLong(outcome) && !endsEmpty(outcome))
    sentences.push(depletion(i18n, answer));
  sentences.push(...own, ...rangeSentence(i18n, outcome));
  return [...realValueLine(i18n, answer), ...paragraph(sentences)];
}
