// The sentences under a saver's answer.
import { type Pausable, pausableProject } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Answered } from "../../mode.ts";
import { durationText } from "../../text/i18n/durations.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { abs, difference, isZero } from "../../text/numbers/decimal-text.ts";
import { datedGoalSentence, goalSentence, goalValues } from "../shared/goal.ts";
import { asksHowLong, depletion, endsEmpty } from "../shared/headline.ts";
import type { PlanOutcome } from "../shared/outcome.ts";
import type { SavingsFacts } from "./facts.ts";

/**
 * Within 0.1% of the target or principal, whichever is larger. A balance can jump far past its
 * target.
 */
function endsNear({ answer: { projection }, target }: Answered<PlanOutcome>): boolean {
  const size = Math.max(Number(target), Number(projection.principal));
  return Math.abs(Number(difference(projection.futureValue, target))) <= size / 1000;
}

/** What the solved value achieves, and where its rounding leads. */
export function goalSentences(
  i18n: I18n,
  outcome: Answered<PlanOutcome>,
  facts: SavingsFacts,
): string[] {
  const { t, formats } = i18n;
  const { unknown, target } = outcome;
  const { projection, solution } = outcome.answer;
  if (!solution) return [];
  const { endDate, futureValue } = projection;
  const goal = endDate ? datedGoalSentence(i18n, outcome, endDate) : goalSentence(i18n, outcome);
  if (isZero(difference(futureValue, target))) return [goal];
  const amount = formats.money(futureValue);
  if (unknown === "years") return [goal, t("says.endsThen", { amount })];
  if (facts.isRaisedToPay) return [t("says.paysInFull", { amount })];
  const sentences = endsNear(outcome)
    ? [goal, t("says.endsAt", { amount })]
    : [t("says.misses", { ...goalValues(i18n, outcome), amount })];
  const { reachingAmount } = facts;
  if (reachingAmount)
    sentences.push(t("says.reaches", { value: formats.money(abs(reachingAmount)) }));
  return sentences;
}

/** Names a withdrawal that was cut short. An account that is merely emptied for a time says that. */
export function shortfallSentence(
  i18n: I18n,
  outcome: Answered<PlanOutcome>,
  { shortfall }: SavingsFacts,
): string[] {
  const { t, formats } = i18n;
  const { answer } = outcome;
  if (!answer.projection.depletedAt || asksHowLong(outcome)) return [];
  // Once the money is gone, which the answer already says, nothing can be paid.
  const isAfterTheEnd =
    shortfall && isZero(shortfall.paid) && isZero(answer.projection.futureValue);
  if (!shortfall || isAfterTheEnd) return endsEmpty(outcome) ? [] : [depletion(i18n, answer)];
  const { time, date, paid, due } = shortfall;
  const amounts = { paid: formats.money(paid), due: formats.money(due) };
  return [
    date
      ? t("says.partPaidOn", { ...amounts, date: formats.date(date) })
      : t("says.partPaid", { ...amounts, time: durationText(i18n, time) }),
  ];
}

/** What the fee costs, for savings that pay one and do not run out. */
export function* feeCost(
  { t, formats }: I18n,
  { answer, unknown }: Answered<PlanOutcome>,
): Pausable<string[]> {
  const { plan, projection } = answer;
  if (unknown !== "future-value" || isZero(plan.fee) || projection.depletedAt) return [];
  const withoutFee = (yield* attempt(() => pausableProject({ ...plan, fee: 0 })))?.futureValue;
  if (!withoutFee) return [];
  const cost = formats.money(difference(withoutFee, projection.futureValue));
  return [t("says.feeCost", { amount: formats.money(withoutFee), cost })];
}
