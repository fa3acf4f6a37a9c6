import type { Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { currencyScale } from "../../text/numbers/currency-scale.ts";
import { amountOffer, rateChangeOffer } from "../shared/additions.ts";
import type { RetirementOutcome } from "./answer.ts";

/** Each starts with a sample amount, at an age that is usual for it and inside the plan. */
export function additions(context: Context, { plan }: RetirementOutcome): Offer[] {
  const { t, formats } = context;
  const [now = 0, retiring = 0, end = 0] = [plan.age, plan.retirementAge, plan.untilAge].map(
    Number,
  );
  const income = (label: string, amount: number, age: number, more = {}): Offer =>
    amountOffer(label, "incomes", {
      label,
      amount: String(amount * currencyScale(formats.currency)),
      age: String(Math.max(Math.min(age, end - 1), now)),
      ...more,
    });
  return [
    income(t("form.partnersPension"), 1000, retiring),
    income(t("form.partTime"), 1000, retiring, { untilAge: String(Math.max(retiring, now) + 5) }),
    income(t("form.once"), 50_000, retiring, { frequency: "once" }),
    income(t("form.extraCost"), -1000, 85),
    rateChangeOffer(context, String(Math.max(retiring - now, 0)), plan.rate),
  ];
}
