import { isPurchase } from "../../fields/purchase.ts";
import type { Answered, Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { termText } from "../../text/i18n/durations.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import { difference, isPositive, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { wholeMonthsIn } from "../../text/numbers/months.ts";
import { termInYears } from "../shared/payments.ts";
import { aLittle, otherTerms, rateMoved, suggestion, termOf } from "../shared/suggestions.ts";
import type { LoanOutcome } from "./answer.ts";
import type { LoanFacts } from "./facts.ts";

/** 15 years for 30, and about two thirds of a short term. */
function shorterTerm(context: Context, outcome: Answered<LoanOutcome>): Offer[] {
  const { plan } = outcome.answer;
  const months = wholeMonthsIn(termInYears(plan));
  const shorter = months >= 240 ? 60 * Math.ceil(months / 120) : 12 * Math.round(months / 18);
  if (!shorter || shorter >= months || outcome.unknown === "future-value") return [];
  const time = termText(context, { years: String(shorter / 12) });
  return suggestion(outcome, context.t("suggest.term", { time }), termOf(plan, shorter));
}

function borrowingLess(context: Context, outcome: Answered<LoanOutcome>): Offer[] {
  const { principal, price } = outcome.answer.plan;
  const less = aLittle(context, principal);
  const left = trimZeros(difference(principal, less));
  if (!isPositive(left)) return [];
  const label = context.t("suggest.borrowLess", { amount: paymentText(context, { amount: less }) });
  return price && isPurchase(outcome.draft.main) && outcome.unknown !== "principal"
    ? suggestion(outcome, label, { downPayment: trimZeros(difference(price, left)) })
    : suggestion(outcome, label, { principal: left });
}

export function suggestions(
  context: Context,
  outcome: Answered<LoanOutcome>,
  facts: LoanFacts,
): Offer[] {
  const { plan } = outcome.answer;
  const more = aLittle(context, facts.payment);
  const amount = paymentText(context, { amount: more, frequency: facts.frequency });
  const overpayment = trimZeros(sum(plan.overpayment ?? "0", more));
  return [
    ...otherTerms(context, outcome),
    ...shorterTerm(context, outcome),
    ...rateMoved(context, outcome, plan, "1"),
    ...(plan.method === "flat"
      ? []
      : suggestion(outcome, context.t("suggest.payMore", { amount }), { overpayment })),
    ...borrowingLess(context, outcome),
    ...rateMoved(context, outcome, plan, "-1"),
  ];
}
