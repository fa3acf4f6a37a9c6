import type { Arithmetic } from "../../arithmetic/real.ts";
import type { DayCount } from "../../dates/day-count.ts";
import type { Terms } from "../../input/terms.ts";
import type { PaymentSeries } from "../model/payments.ts";
import { EVENT_COST } from "./event-queue.ts";
import { daysOfFlow } from "./recurrences.ts";

/** Lists every payment of the plan's flows. Real days are uneven, so each is a series of one. */
export function listFlowPayments(
  { work }: Arithmetic,
  terms: Terms,
  dayCount: DayCount,
  ticksPerYear: bigint,
): PaymentSeries[] {
  const payments: PaymentSeries[] = [];
  for (const flow of terms.flows.filter(({ amount }) => amount.numerator)) {
    const { dayOf, last } = daysOfFlow(dayCount.start, terms, flow);
    for (let index = 0; dayOf(index) <= last; index++) {
      work.spend(10 * EVENT_COST);
      const first = dayCount.dateOf(dayOf(index), ticksPerYear);
      payments.push({
        first,
        step: ticksPerYear,
        count: 1n,
        withdraws: flow.amount.numerator < 0n,
      });
    }
  }
  return payments;
}
