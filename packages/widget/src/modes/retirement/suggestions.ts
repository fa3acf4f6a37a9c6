import type { Answered, Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import { difference, isPositive, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { aLittle, rateMoved, suggestion } from "../shared/suggestions.ts";
import { hasRetired, type RetirementOutcome } from "./answer.ts";

const YEARS_LATER = "2";

function beforeRetiring(context: Context, outcome: Answered<RetirementOutcome>): Offer[] {
  const { t } = context;
  const { input } = outcome.answer;
  const retirementAge = sum(input.retirementAge, YEARS_LATER);
  const later = t("suggest.retireLater", { time: t("years", { n: YEARS_LATER }) });
  const more = aLittle(context, input.contribution, input.contributionFrequency);
  const amount = paymentText(context, { amount: more, frequency: input.contributionFrequency });
  return [
    ...(Number(retirementAge) < Number(input.untilAge)
      ? suggestion(outcome, later, { retirementAge })
      : []),
    ...suggestion(outcome, t("suggest.saveMore", { amount }), {
      contribution: trimZeros(sum(input.contribution, more)),
    }),
  ];
}

export function suggestions(context: Context, outcome: Answered<RetirementOutcome>): Offer[] {
  const { input } = outcome.answer;
  const less = aLittle(context, input.spending);
  const spending = trimZeros(difference(input.spending, less));
  const amount = paymentText(context, { amount: less, frequency: "monthly" });
  return [
    ...(hasRetired(input) ? [] : beforeRetiring(context, outcome)),
    ...(isPositive(spending)
      ? suggestion(outcome, context.t("suggest.spendLess", { amount }), { spending })
      : []),
    ...rateMoved(context, outcome, input, "-1"),
    ...rateMoved(context, outcome, input, "1"),
  ];
}
