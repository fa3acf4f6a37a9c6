import { timeAt } from "@fv-calculator/engine/internal";
import type { Offer } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isRealDay, looksIso, today } from "../../text/numbers/dates.ts";
import type { FormPlan } from "./to-plan.ts";

/**
 * When a new event starts. `end` is when the plan really ends, in years. In a plan that is under
 * way it is today, and otherwise half way through.
 */
export function newEventStart({ startDate }: Pick<FormPlan, "startDate">, end: number): string {
  const isUnderWay =
    !!startDate && isRealDay(startDate) && startDate < today() && startDate > "1600";
  if (isUnderWay && timeAt(startDate, today()) < end) return today();
  return String(Math.floor(end / 2) || 0);
}

/** A recurring event that starts on a date makes its first payment then. */
export const recurringFrom = (start: string): Record<string, string> =>
  looksIso(start) ? { start, firstPayment: "at-start" } : { start };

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
    amountOffer(t("form.recurring"), "flows", {
      amount: "100",
      frequency: "monthly",
      ...recurringFrom(start),
    }),
    {
      label: t("form.share"),
      add: {
        list: "flows",
        values: { share: "4", frequency: "annually", ...recurringFrom(start) },
        focus: "share",
      },
    },
    rateChangeOffer(i18n, start, rate),
  ];
}
