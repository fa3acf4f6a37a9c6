import type { Frequency } from "@fv-calculator/engine";
import { schedulePage, timesAYear } from "@fv-calculator/engine/internal";
import { isNegative, sum } from "../numbers/decimal-text.ts";
import { type Answer, attempt } from "./outcome.ts";
import type { FormPlan } from "./to-plan.ts";

/** For choosing and counting only; no figure is made from it. */
export const termInYears = ({ years, months }: FormPlan): number =>
  Number(years) + Number(months) / 12;

/** Simple and continuous interest have none. */
export const hasCompoundingDates = ({ compounding }: FormPlan): boolean =>
  !!timesAYear(compounding);

/** How often the regular payment is really made: the pooled convention follows the compounding. */
export const paymentFrequency = (plan: FormPlan): Frequency =>
  plan.convention === "pooled" && hasCompoundingDates(plan)
    ? (plan.compounding as Frequency)
    : plan.contributionFrequency;

/** The last repayment of a loan, where it takes in the odd cents or whatever is left to pay. */
export function lastRepayment({ plan, projection }: Answer): string | undefined {
  if (!isNegative(plan.contribution) || plan.flows) return undefined;
  const per = paymentFrequency(plan);
  const { depletedAt } = projection;
  const until = Math.min(
    Number(depletedAt ?? Infinity),
    termInYears(plan),
    Number(plan.contributionYears ?? Infinity),
  );
  const payments = until * (timesAYear(per) ?? 1);
  // The nudge keeps a whole number of payments whole, whichever way the float was rounded.
  const whole = Math.floor(payments + 1e-9);
  const begin = plan.timing === "begin";
  const index = !begin ? whole - 1 : depletedAt ? whole : Math.ceil(payments - 1e-9) - 1;
  const row = index < 0 ? undefined : attempt(() => schedulePage(plan, { per }, index, 1))?.rows[0];
  return row && (begin ? row.opening : sum(row.withdrawals, row.balance));
}
