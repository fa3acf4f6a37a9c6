import type { Answered } from "../../mode.ts";
import type { Headline } from "../../report.ts";
import { isNegative, isZero } from "../../text/numbers/decimal-text.ts";
import { durationText, optionText, ratePerText } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { endsEmpty, headlineOf, monthText } from "../shared/headline.ts";
import { paymentFrequency } from "../shared/payments.ts";
import { lastRow, type LoanAnswer, type LoanOutcome } from "./answer.ts";
import { repaymentVaries } from "./sentences.ts";

function repaymentHeadline(i18n: I18n, outcome: Answered<LoanOutcome>): Headline {
  const { t, formats } = i18n;
  const { answer } = outcome;
  const { plan, projection, solution } = answer;
  // A balloon larger than the final debt solves to further borrowing, not a repayment.
  if (solution && !isZero(solution) && !isNegative(solution)) return headlineOf(i18n, outcome);
  const isLevel = !plan.method && !plan.interestOnlyYears;
  return {
    // The first row may include a lump sum or several pooled repayments, so prefer the solved
    // value.
    ...(isLevel
      ? headlineOf(i18n, outcome)
      : {
          figure: formats.money(projection.payment),
          unit: optionText(i18n, paymentFrequency(plan), "per"),
        }),
    label: t(repaymentVaries(answer) ? "answer.firstRepayment" : "answer.withdrawal"),
    part: "solution payment",
  };
}

/** The actual payoff time, which overpayments can make shorter than the agreed or solved term. */
export const timeToRepay = (i18n: I18n, { projection }: LoanAnswer): string =>
  durationText(i18n, lastRow(projection.rows).time);

export function loanHeadline(i18n: I18n, outcome: Answered<LoanOutcome>): Headline {
  const { t } = i18n;
  const { unknown, answer } = outcome;
  if (unknown === "contribution") return repaymentHeadline(i18n, outcome);
  const headline = headlineOf(i18n, outcome);
  const figure = timeToRepay(i18n, answer);
  const unit = monthText(i18n, lastRow(answer.projection.rows).date);
  if (endsEmpty(outcome)) return { label: t("answer.lasts"), figure, unit, part: "lasts" };
  if (unknown === "years")
    return { ...headline, unit, ...(answer.projection.paymentsSaved > 0 && { figure }) };
  const isNominal = unknown === "rate" && answer.plan.rateType === "nominal";
  return isNominal ? { ...headline, unit: ratePerText(i18n, answer.plan.ratePer) } : headline;
}
