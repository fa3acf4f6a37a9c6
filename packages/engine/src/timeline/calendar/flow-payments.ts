import type { Arithmetic } from "../../arithmetic/real.ts";
import type { DayCount } from "../../dates/day-count.ts";
import type { Terms } from "../../input/terms.ts";
import type { Series } from "../model/payments.ts";
import { EVENT_COST } from "./event-queue.ts";
import { daysOfFlow } from "./recurrences.ts";

/** Lists every payment of the plan's flows. Real days are uneven, so each is a series of one. */
export function listFlowPayments(
  { work }: Arithmetic,
  terms: Terms,
  dayCount: DayCount,
  year: bigint,
): Series[] {
  const payments: Series[] = [];
  for (const flow of terms.flows.filter(({ amount }) => amount.top)) {
    const { dayOf, last } = daysOfFlow(dayCount.start, terms, flow);
    for (let index = 0; dayOf(index) <= last; index++) {
      work.spend(10 * EVENT_COST);
      const first = dayCount.dateOf(dayOf(index), year);
      payments.push({ first, step: year, count: 1n, withdraws: flow.amount.top < 0n });
    }
  }
  return payments;
}
