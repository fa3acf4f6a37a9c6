import { mayChoose } from "../../fields/permissions.ts";
import type { Context } from "../../mode.ts";
import type { Offer } from "../../report.ts";
import { looksIso } from "../../text/numbers/dates.ts";
import { amountOffer, newEventStart, rateChangeOffer, recurringFrom } from "../shared/additions.ts";
import { lastRow, type LoanOutcome } from "./answer.ts";
import { notTakenBy } from "./methods.ts";

export function additions(context: Context, outcome: LoanOutcome): Offer[] {
  const { t, settings } = context;
  const { plan, answer } = outcome;
  const start = newEventStart(
    plan,
    Number(answer ? lastRow(answer.projection.rows).time : plan.years),
  );
  // Lenders work the repayment out again when the rate changes.
  const recasts = !plan.method && mayChoose(settings, "afterRateChange", "recast");
  return [
    amountOffer(t("form.overpayOnce"), "overpayments", { amount: "5000", start }),
    amountOffer(t("form.overpayRegularly"), "overpayments", {
      amount: "1000",
      frequency: "annually",
      ...(looksIso(start) && recurringFrom(start)),
    }),
    {
      ...rateChangeOffer(context, start, plan.rate),
      ...(recasts && { set: { afterRateChange: "recast" } }),
    },
    amountOffer(t("form.borrowMore"), "flows", { amount: "5000", start }),
  ].filter(({ add }) => !notTakenBy(plan.method).includes(add?.list ?? ""));
}
