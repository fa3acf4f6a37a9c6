import type { Offer } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { looksIso } from "../../text/numbers/dates.ts";
import { amountOffer, newEventStart, rateChangeOffer, recurringFrom } from "../shared/additions.ts";
import { lastRow, type LoanOutcome } from "./answer.ts";

export function additions(i18n: I18n, outcome: LoanOutcome): Offer[] {
  const { t } = i18n;
  const { plan, answer } = outcome;
  const start = newEventStart(
    plan,
    Number(answer ? lastRow(answer.projection.rows).time : plan.years),
  );
  return [
    amountOffer(t("form.overpayOnce"), "overpayments", { amount: "5000", start }),
    amountOffer(t("form.overpayRegularly"), "overpayments", {
      amount: "1000",
      frequency: "annually",
      ...(looksIso(start) && recurringFrom(start)),
    }),
    rateChangeOffer(i18n, start, plan.rate),
    amountOffer(t("form.borrowMore"), "flows", { amount: "5000", start }),
  ];
}
