// What paying extra saves.
import type { Line, Offer } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import { joinSentences } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { today } from "../../text/numbers/dates.ts";
import { difference, isNegative, isZero } from "../../text/numbers/decimal-text.ts";
import { recurringFrom } from "../shared/additions.ts";
import { paymentFrequency } from "../shared/payments.ts";
import { lastRow, type LoanAnswer } from "./answer.ts";

function savingSentences(i18n: I18n, { projection, agreedRows, needsExtra }: LoanAnswer): string[] {
  const { t, formats } = i18n;
  const { rows, interestSaved, paymentsSaved } = projection;
  if (needsExtra) return [t("says.neverWithout")];
  const agreedEnd = lastRow(agreedRows);
  const amount = formats.money(interestSaved);
  const savesInterest = !isZero(interestSaved) && !isNegative(interestSaved);
  const saves = savesInterest ? [t("says.savingOnly", { amount })] : [];
  // A loan that would not have ended by the term has no end for the extra to bring forward.
  if (!isZero(agreedEnd.balance) && agreedEnd.balance !== projection.futureValue) {
    const left = {
      amount: formats.money(agreedEnd.balance),
      time: durationText(i18n, agreedEnd.time),
    };
    return [...saves, t("says.leftWithout", left)];
  }
  if (paymentsSaved <= 0) return saves;
  const time = durationText(i18n, difference(agreedEnd.time, lastRow(rows).time), "down");
  return [t(savesInterest ? "says.saving" : "says.sooner", { amount, time })];
}

/** In a loan that is under way, the regular extra counts from its start, when it was not paid. */
function fromNow(
  i18n: I18n,
  { plan, projection, agreedRows }: LoanAnswer,
): { sentence: string; offers: Offer[] } | undefined {
  const { t, formats } = i18n;
  const since = projection.rows[0]?.date;
  if (!plan.overpayment || !since || since >= today()) return undefined;
  const values = {
    amount: plan.overpayment,
    frequency: paymentFrequency(plan),
    ...recurringFrom(today()),
  };
  const offer = {
    label: t("offer.extraFromNow"),
    set: { overpayment: "0" },
    add: { list: "overpayments", values, focus: "amount" },
  };
  const isRunning = (lastRow(agreedRows).date ?? "") > today();
  return {
    sentence: t("says.extraSince", { date: formats.date(since, "month") }),
    offers: isRunning ? [offer] : [],
  };
}

export function savingLines(i18n: I18n, answer: LoanAnswer): Line[] {
  const sentences = savingSentences(i18n, answer);
  if (!sentences.length) return [];
  const past = fromNow(i18n, answer);
  const text = joinSentences(past ? [...sentences, past.sentence] : sentences);
  return [
    { text, part: "saving", tone: "good" },
    ...(past ? [{ text: "", offers: past.offers }] : []),
  ];
}
