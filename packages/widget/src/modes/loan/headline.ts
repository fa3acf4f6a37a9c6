import type { Answered, Context } from "../../mode.ts";
import type { Headline } from "../../report.ts";
import { durationText } from "../../text/i18n/durations.ts";
import { optionText, ratePerText, withUnit } from "../../text/i18n/phrases.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isNegative, isPositive, isZero } from "../../text/numbers/decimal-text.ts";
import { endsEmpty, headlineOf, monthText } from "../shared/headline.ts";
import { lastRow, type LoanAnswer, type LoanOutcome } from "./answer.ts";
import { type LoanFacts, repaymentVaries } from "./facts.ts";

/** The big figure is what the borrower pays, with any regular extra in it. */
function repaymentHeadline(i18n: I18n, outcome: Answered<LoanOutcome>, facts: LoanFacts): Headline {
  const { t, formats } = i18n;
  const { answer } = outcome;
  const { solution, projection } = answer;
  // A balloon larger than the final debt solves to further borrowing, not a repayment.
  if (solution && !isZero(solution) && !isNegative(solution)) return headlineOf(i18n, outcome);
  const varies = repaymentVaries(answer, facts);
  const payment = formats.money(facts.payment);
  const unit = optionText(i18n, projection.payments > 1 ? facts.frequency : "once", "per");
  const part = "solution payment";
  if (!isZero(facts.costs))
    return {
      label: t(varies ? "answer.firstTotal" : "answer.total"),
      figure: formats.money(facts.total),
      unit,
      part: "total-payment",
    };
  if (isZero(facts.extra))
    return {
      label: t(varies ? "answer.firstRepayment" : "answer.withdrawal"),
      figure: payment,
      unit,
      part,
    };
  return {
    label: t(varies ? "answer.firstWithExtra" : "answer.withExtra"),
    figure: formats.money(facts.total),
    unit,
    part: "total-payment",
    note: {
      text: t("says.withExtra", { payment, extra: formats.money(facts.extra) }),
      part,
      figure: payment,
    },
  };
}

/** The actual payoff time, which overpayments can make shorter than the agreed or solved term. */
export const timeToRepay = (i18n: I18n, { projection }: LoanAnswer): string =>
  durationText(i18n, lastRow(projection.rows).time);

function answerHeadline(i18n: I18n, outcome: Answered<LoanOutcome>, facts: LoanFacts): Headline {
  const { t } = i18n;
  const { unknown, answer } = outcome;
  if (unknown === "contribution") return repaymentHeadline(i18n, outcome, facts);
  const headline = headlineOf(i18n, outcome);
  const figure = timeToRepay(i18n, answer);
  const unit = monthText(i18n, lastRow(answer.projection.rows).date);
  if (endsEmpty(outcome))
    return { label: t("answer.lasts"), figure, unit, part: "lasts", isOther: true };
  if (unknown === "years") return { ...headline, figure, unit };
  if (unknown === "future-value" && facts.endsBeforeTerm && !facts.last.date)
    return { ...headline, label: t("answer.future-value", { time: figure }) };
  const isNominal = unknown === "rate" && answer.plan.rateType === "nominal";
  return isNominal ? { ...headline, unit: ratePerText(i18n, answer.plan.ratePer) } : headline;
}

/** Under `lead="saving"`, the big figure is what paying extra saves, whenever it saves anything. */
export function loanHeadline(
  context: Context,
  outcome: Answered<LoanOutcome>,
  facts: LoanFacts,
): Headline {
  const { t, formats, settings } = context;
  const { projection, needsExtra } = outcome.answer;
  const usual = answerHeadline(context, outcome, facts);
  if (!settings.leadsWithSaving) return usual;
  if (needsExtra || !isPositive(projection.interestSaved)) return { ...usual, isOther: true };
  const text = t("pair", { label: usual.label, value: withUnit(usual) });
  return {
    label: t("total.saved"),
    figure: formats.money(projection.interestSaved),
    unit: "",
    part: "saving",
    note: usual.note ?? { text, part: usual.part, figure: usual.figure },
  };
}
