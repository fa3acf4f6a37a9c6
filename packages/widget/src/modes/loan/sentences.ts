// The sentences shown under a loan's headline.
import type { Answered } from "../../mode.ts";
import type { Line } from "../../report.ts";
import {
  difference,
  isNegative,
  isZero,
  abs,
  sum,
  trimZeros,
} from "../../text/numbers/decimal-text.ts";
import { durationText, joinSentences, paddedAmount } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { goalSentence } from "../shared/headline.ts";
import { interestOnlyCount, lastRow, type LoanAnswer, type LoanOutcome } from "./answer.ts";

const isPositive = (value: string): boolean => !isZero(value) && !isNegative(value);

const changesEveryPeriod = ({ plan, solution }: LoanAnswer): boolean =>
  !!plan.method ||
  !isZero(plan.contributionGrowth) ||
  !!(solution && plan.overpayment && plan.afterOverpayment);

/** The first step change in the repayment. There is none if it changes every period. */
function firstChange(answer: LoanAnswer): { after: string; amount: string } | undefined {
  const { plan, projection } = answer;
  const { rows, payment } = projection;
  const at =
    interestOnlyCount(plan) ||
    (changesEveryPeriod(answer) || plan.flows
      ? 0
      : rows.findIndex((row) => row.payment !== payment));
  const [before, row] = [rows[at - 1], rows[at]];
  const isStep = before && row && at < rows.length - 1 && !isZero(row.payment);
  return isStep ? { after: before.time, amount: row.payment } : undefined;
}

export const repaymentVaries = (answer: LoanAnswer): boolean =>
  changesEveryPeriod(answer) || !!firstChange(answer);

/** How many repayments there are, how they change, and how they end. */
export function payoffLine(i18n: I18n, answer: LoanAnswer): Line[] {
  const { t, formats } = i18n;
  const { plan, projection, solution } = answer;
  const { rows, depletedAt, withdrawals, futureValue } = projection;
  const last = lastRow(rows);
  if (isZero(withdrawals) || !(depletedAt || solution)) return [];
  const count = rows.filter((row) => !isZero(row.payment + row.overpayment)).length;
  const sentences = [
    last.date
      ? t("says.repaymentsUntil", { n: String(count), date: formats.date(last.date, "month") })
      : t("says.repayments", { n: String(count), time: durationText(i18n, last.time) }),
  ];
  const change = firstChange(answer);
  if (change) {
    const values = {
      time: durationText(i18n, change.after),
      amount: formats.money(change.amount),
    };
    sentences.push(t("says.changes", values));
  }
  if (solution && isZero(plan.contribution) && count === 1 && rows.length > 1)
    sentences.push(t("says.tooSmall"));
  if (depletedAt)
    sentences.push(
      t("says.lastPayment", { amount: formats.money(sum(last.payment, last.overpayment)) }),
    );
  if (solution && isPositive(futureValue))
    sentences.push(t("says.balloon", { amount: formats.money(futureValue) }));
  return [{ text: joinSentences(sentences), part: "payoff" }];
}

export function savingLine(i18n: I18n, { projection, agreedRows }: LoanAnswer): Line[] {
  const { t, formats } = i18n;
  const { rows, interestSaved, paymentsSaved } = projection;
  if (!isPositive(interestSaved) && !paymentsSaved) return [];
  const time = durationText(i18n, difference(lastRow(agreedRows).time, lastRow(rows).time));
  const saves = paymentsSaved ? "says.saving" : "says.savingOnly";
  const text = t(isPositive(interestSaved) ? saves : "says.sooner", {
    amount: formats.money(interestSaved),
    time,
  });
  return [{ text, part: "saving", tone: "good" }];
}

/** Omitted if the APR would only repeat the rate. */
export function aprLine(i18n: I18n, { plan, projection }: LoanAnswer): Line[] {
  const { t, formats } = i18n;
  const { apr, effectiveApr, withdrawals } = projection;
  const { upfrontFee, rate } = plan;
  if (apr === null || effectiveApr === null) return [];
  const differsFromRate = !isZero(withdrawals) && Math.abs(Number(apr) - Number(rate)) >= 0.005;
  if (!upfrontFee && !differsFromRate) return [];
  const [nominal, effective] = [
    formats.percent(trimZeros(apr)),
    formats.percent(trimZeros(effectiveApr)),
  ];
  const text = t(upfrontFee ? "says.aprWithFee" : "says.apr", {
    apr: nominal,
    effective,
    fee: formats.money(paddedAmount(i18n, upfrontFee ?? "0")),
  });
  // Highlight whichever APR the translation mentions first: the kind quoted in that language's
  // market.
  const figure = text.indexOf(effective) < text.indexOf(nominal) ? effective : nominal;
  return [{ text, part: "apr", figure }];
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
  return minimum && isNegative(difference(paid, minimum))
    ? [t("says.grows"), t("says.covering", { amount: formats.money(minimum) })]
    : [];
}
