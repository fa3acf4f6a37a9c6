import { timeAt, timesAYear } from "@fv-calculator/engine/internal";
import { looksIso } from "../../text/numbers/dates.ts";
import type { FormPlan } from "./to-plan.ts";

/**
 * A time or date as years from the start. A float, so only for positioning and counting, never
 * shown.
 */
export const yearsTo = ({ startDate }: Pick<FormPlan, "startDate">, when: string): number =>
  startDate && looksIso(when) ? timeAt(startDate, when) : Number(when);

/** A float, like `yearsTo`. It may be NaN if the plan is invalid. */
export const termInYears = (plan: FormPlan): number =>
  plan.endDate ? yearsTo(plan, plan.endDate) : Number(plan.years) + Number(plan.months ?? 0) / 12;

/** The closed-form formulas need equal periods, so they cannot handle day counts or end dates. */
export const hasEqualPeriods = ({ dayCount, endDate }: FormPlan): boolean => !dayCount && !endDate;

/** Simple and continuous interest have none. */
export const hasCompoundingDates = ({ compounding }: FormPlan): boolean =>
  !!timesAYear(compounding);

/** How often the regular payment is really made: the pooled convention follows the compounding. */
export const paymentFrequency = (plan: FormPlan): FormPlan["contributionFrequency"] =>
  plan.convention === "pooled" && hasCompoundingDates(plan) && !plan.dayCount
    ? (plan.compounding as FormPlan["contributionFrequency"])
    : plan.contributionFrequency;
