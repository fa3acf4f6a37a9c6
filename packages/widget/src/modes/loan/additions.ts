import type { Offer } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { amountOffer, halfWay, rateChangeOffer } from "../shared/additions.ts";
import type { LoanOutcome } from "./answer.ts";

export function additions(i18n: I18n, outcome: LoanOutcome): Offer[] {
  const { t } = i18n;
  const { plan } = outcome;
  const start = halfWay(outcome);
  return [
    amountOffer(t("form.overpayOnce"), "overpayments", { amount: "5000", start }),
    amountOffer(t("form.overpayRegularly"), "overpayments", {
      amount: "1000",
      frequency: "annually",
    }),
    rateChangeOffer(i18n, start, plan.rate),
    amountOffer(t("form.borrowMore"), "flows", { amount: "5000", start }),
  ];
}
