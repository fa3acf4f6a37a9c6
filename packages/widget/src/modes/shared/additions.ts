import type { Offer } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import type { PlanOutcome } from "./outcome.ts";
import { termInYears } from "./payments.ts";

/** The default start time for a new event. */
export const halfWay = ({ answer, plan }: PlanOutcome): string =>
  String(Math.floor((answer ? termInYears(answer.plan) : Number(plan.years)) / 2) || 0);

export const amountOffer = (
  label: string,
  list: string,
  values: Record<string, string>,
): Offer => ({
  label,
  add: { list, values, focus: "amount" },
});

export const rateChangeOffer = ({ t }: I18n, start: string, rate: string): Offer => ({
  label: t("form.rateChange"),
  add: { list: "rateChanges", values: { start, rate: rate || "0" }, focus: "rate" },
});

export function eventOffers(i18n: I18n, start: string, rate: string): Offer[] {
  const { t } = i18n;
  return [
    amountOffer(t("form.once"), "flows", { amount: "5000", start }),
    amountOffer(t("form.recurring"), "flows", { amount: "100", frequency: "monthly", start }),
    {
      label: t("form.share"),
      add: { list: "flows", values: { share: "4", frequency: "annually", start }, focus: "share" },
    },
    rateChangeOffer(i18n, start, rate),
  ];
}
