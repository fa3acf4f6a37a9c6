import type { Answered, Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { paymentText } from "../../text/i18n/phrases.ts";
import { isNegative, isZero, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import { wholeMonthsIn } from "../../text/numbers/months.ts";
import type { PlanOutcome } from "../shared/outcome.ts";
import { termInYears } from "../shared/payments.ts";
import { aLittle, otherTerms, rateMoved, suggestion, termOf } from "../shared/suggestions.ts";

/** The cost of waiting is the same plan over a shorter time. */
function startingLater({ t }: Context, outcome: Answered<PlanOutcome>): Offer[] {
  const { plan, projection } = outcome.answer;
  const months = wholeMonthsIn(termInYears(plan));
  const wait = [5, 1].find((years) => months >= 24 * years);
  if (!wait || !isZero(projection.withdrawals)) return [];
  const label = t("suggest.later", { time: t("years", { n: String(wait) }) });
  return suggestion(outcome, label, termOf(plan, months - 12 * wait));
}

export function suggestions(context: Context, outcome: Answered<PlanOutcome>): Offer[] {
  const { t } = context;
  const { plan } = outcome.answer;
  const { contribution, contributionFrequency: frequency, principal } = plan;
  const [more, extra] = [aLittle(context, contribution, frequency), aLittle(context, principal)];
  const amount = paymentText(context, { amount: more, frequency });
  return [
    ...otherTerms(context, outcome),
    ...startingLater(context, outcome),
    ...suggestion(
      outcome,
      t(isNegative(contribution) ? "suggest.takeLess" : "suggest.saveMore", { amount }),
      { contribution: trimZeros(sum(contribution, more)) },
    ),
    ...(isZero(plan.fee)
      ? suggestion(outcome, t("suggest.fee", { fee: context.formats.percent("1") }), { fee: "1" })
      : []),
    ...rateMoved(context, outcome, plan, "-1"),
    ...suggestion(
      outcome,
      t("suggest.startWithMore", { amount: paymentText(context, { amount: extra }) }),
      {
        principal: trimZeros(sum(principal, extra)),
      },
    ),
    ...rateMoved(context, outcome, plan, "1"),
  ];
}
