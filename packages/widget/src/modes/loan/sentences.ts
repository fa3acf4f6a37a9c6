// The sentences shown under a loan's headline.
import type { Repayment } from "@fv-calculator/engine";
import type { Answered } from "../../mode.ts";
import type { Line } from "../../report.ts";
import { durationText, termText } from "../../text/i18n/durations.ts";
import { joinSentences } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import {
  abs,
  isBelow,
  isNegative,
  isPositive,
  isZero,
  sum,
} from "../../text/numbers/decimal-text.ts";
import { goalSentence } from "../shared/goal.ts";
import { paragraph, rangeSentence } from "../shared/headline.ts";
import type { LoanAnswer, LoanOutcome } from "./answer.ts";
import { factsOf, type LoanFacts } from "./facts.ts";

/** With more steps than this, only the highest repayment is named. */
const MOST_STEPS_NAMED = 5;

/** Says when a repayment is made: by its month if it has a date, and else by `time`. */
function at(
  i18n: I18n,
  key: "changes" | "single" | "highest",
  row: Repayment,
  time = row.time,
): string {
  const { t, formats } = i18n;
  const amount = formats.money(row.payment);
  return row.date
    ? t(`says.${key}On`, { amount, date: formats.date(row.date, "month") })
    : t(`says.${key}`, { amount, time: durationText(i18n, time) });
}

/** Each change of the repayment, or where there are many, the highest. */
function stepSentences(
  i18n: I18n,
  { plan }: LoanAnswer,
  { steps, payment, highest }: LoanFacts,
): string[] {
  const { t, formats } = i18n;
  if (steps.length > MOST_STEPS_NAMED) {
    const amount = formats.money(highest.payment);
    return [highest.number === 1 ? t("says.neverAbove", { amount }) : at(i18n, "highest", highest)];
  }
  let level = payment;
  return steps.flatMap(({ row, before, count }) => {
    if (row.payment === level) return [];
    if (!before) return t("says.firstIs", { amount: formats.money(row.payment) });
    if (count === 1) return at(i18n, "single", row);
    level = row.payment;
    return at(i18n, "changes", row, plan.timing === "end" ? before.time : row.time);
  });
}

function endingSentences(
  i18n: I18n,
  answer: LoanAnswer,
  { last, steps, count }: LoanFacts,
): string[] {
  const { t, formats } = i18n;
  const { plan, projection, solution } = answer;
  const { rows, depletedAt, futureValue } = projection;
  const amount = formats.money(sum(last.payment, last.overpayment));
  const sentences: string[] = [];
  if (solution && isZero(plan.contribution) && count === 1 && rows.length > 1)
    sentences.push(t("says.tooSmall"));
  if (depletedAt) sentences.push(t("says.lastPayment", { amount }));
  else if (last.payment !== steps.at(-1)?.row.payment) sentences.push(t("says.lastIs", { amount }));
  if (solution && isPositive(futureValue))
    sentences.push(t("says.balloon", { amount: formats.money(futureValue) }));
  return sentences;
}

/** How many repayments there are, how they change, and how they end. */
export function payoffLine(i18n: I18n, answer: LoanAnswer, facts: LoanFacts): Line[] {
  const { t, formats } = i18n;
  const { projection, solution } = answer;
  const { last } = facts;
  if (isZero(projection.withdrawals)) return [];
  const steps = stepSentences(i18n, answer, facts);
  if (!projection.depletedAt && !solution) return paragraph(steps);
  const n = String(facts.count);
  const count = last.date
    ? t("says.repaymentsUntil", { n, date: formats.date(last.date, "month") })
    : t("says.repayments", { n, time: durationText(i18n, last.time) });
  return [
    {
      text: joinSentences([count, ...steps, ...endingSentences(i18n, answer, facts)]),
      part: "payoff",
    },
  ];
}

/** Says that the days after the last repayment are not part of the loan. */
export function earlyEndSentence(
  i18n: I18n,
  { answer, unknown }: Answered<LoanOutcome>,
  facts: LoanFacts,
): string[] {
  const { t, formats } = i18n;
  const { plan } = answer;
  const { date, time } = facts.last;
  if (!facts.endsBeforeTerm || unknown === "years") return [];
  return [
    date && plan.endDate
      ? t("says.endsBeforeOn", { date: formats.date(date), end: formats.date(plan.endDate) })
      : t("says.endsBefore", { time: durationText(i18n, time), term: termText(i18n, plan) }),
  ];
}

export function bandSentence(i18n: I18n, outcome: Answered<LoanOutcome>): string[] {
  const { t, formats } = i18n;
  if (outcome.unknown !== "contribution") return rangeSentence(i18n, outcome);
  const [low, high] = outcome.band.map((each) => formats.money(factsOf(each).payment));
  const variance = t("points", { n: outcome.variance });
  return low && high && low !== high ? [t("says.rangeOfRepayments", { low, high, variance })] : [];
}

/** A goal that is met without repaying, or repayments that fall short. */
export function owingSentences(i18n: I18n, outcome: Answered<LoanOutcome>): string[] {
  const { t, formats } = i18n;
  const { unknown, target, answer } = outcome;
  const { plan, projection, solution } = answer;
  if (solution && isZero(projection.withdrawals))
    return isZero(target) ? [] : [goalSentence(i18n, outcome)];
  if (solution)
    return unknown === "rate" && isNegative(solution) && isNegative(projection.interest)
      ? [t("says.repaysLess")]
      : [];
  const paid = sum(abs(plan.contribution), plan.overpayment ?? "0");
  const minimum = !isZero(paid) && outcome.minimumPayment;
  return minimum && isBelow(paid, minimum)
    ? [t("says.grows"), t("says.covering", { amount: formats.money(minimum) })]
    : [];
}
