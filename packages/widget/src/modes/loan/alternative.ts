// What an accelerated loan or a card's minimum costs, against the plainest other way to repay.
import type { Repayment } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import { attempt } from "../../attempt.ts";
import type { Line } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import { optionText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isPositive, sum } from "../../text/numbers/decimal-text.ts";
import { answerOf, lastRow, type LoanAnswer } from "./answer.ts";
import type { LoanFacts } from "./facts.ts";

const interestIn = (rows: Repayment[]): string =>
  rows.reduce((total, { interest }) => sum(total, interest), "0");

/** What the `faster` rows save, if they save both interest and time. */
function savingOf(
  i18n: I18n,
  faster: Repayment[],
  slower: Repayment[],
): { amount: string; time: string } | undefined {
  const amount = difference(interestIn(slower), interestIn(faster));
  const time = difference(lastRow(slower).time, lastRow(faster).time);
  if (!isPositive(amount) || !isPositive(time)) return undefined;
  return { amount: i18n.formats.money(amount), time: durationText(i18n, time, "down") };
}

function* againstMonthly(i18n: I18n, { plan, agreedRows }: LoanAnswer): Pausable<Line[]> {
  const loan = { ...plan, method: undefined, contributionFrequency: "monthly" } as const;
  const monthly = yield* attempt(() => answerOf(loan, "contribution", "0"));
  const saving = monthly && savingOf(i18n, agreedRows, monthly.agreedRows);
  return saving ? [{ text: i18n.t("says.accelerated", saving), part: "saving", tone: "good" }] : [];
}

function* againstFixed(i18n: I18n, answer: LoanAnswer, facts: LoanFacts): Pausable<Line[]> {
  const { t, formats } = i18n;
  const { plan, projection } = answer;
  if (!projection.depletedAt || plan.overpayment || plan.overpayments) return [];
  const level = { method: undefined, minimumShare: undefined, endDate: undefined };
  const loan = { ...plan, ...level, contribution: facts.payment };
  const fixed = yield* attempt(() => answerOf(loan, "years", "0"));
  const saving = fixed && savingOf(i18n, fixed.agreedRows, projection.rows);
  if (!saving) return [];
  const payment = t("amountPer", {
    amount: formats.money(facts.payment),
    per: optionText(i18n, facts.frequency, "per"),
  });
  return [{ text: t("says.keepPaying", { ...saving, payment }), part: "saving", tone: "good" }];
}

export function* alternativeLine(
  i18n: I18n,
  answer: LoanAnswer,
  facts: LoanFacts,
): Pausable<Line[]> {
  const { method, minimumShare } = answer.plan;
  if (method === "accelerated") return yield* againstMonthly(i18n, answer);
  return minimumShare ? yield* againstFixed(i18n, answer, facts) : [];
}
