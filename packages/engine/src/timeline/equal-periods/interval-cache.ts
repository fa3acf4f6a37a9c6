import { min } from "../../arithmetic/fraction.ts";
import type { Account } from "../model/account.ts";
import { lastMomentOf, type PaymentSeries } from "../model/payments.ts";
import type { Rate } from "../model/rates.ts";
import type { Timeline } from "../model/timeline.ts";

/** An interval at one rate, which starts at the moment `from` with an empty account. */
interface Interval {
  from: bigint;
  length: bigint;
  rate: Rate;
}

/** The last moment, `limit` at most, up to which every year after `from` has the same payments. */
export function samePaymentsUntil(
  { streams, shares }: Timeline,
  from: bigint,
  limit: bigint,
): bigint {
  const series: (PaymentSeries & { paymentsPerAmount?: bigint })[] = [...streams, ...shares];
  for (const each of series) {
    const { first, count, paymentsPerAmount = count } = each;
    if (from < first) limit = min(limit, first - 1n);
    else if (from < lastMomentOf(each))
      limit = min(limit, paymentsPerAmount < count ? from : lastMomentOf(each));
  }
  return limit;
}

/** Caches the account at the end of an interval, for reuse at the same time of another year. */
export class IntervalCache {
  private readonly timeline: Timeline;
  private readonly outcomes = new Map<string, Interval & { outcome: Account }>();

  constructor(timeline: Timeline) {
    this.timeline = timeline;
  }

  private keyOf({ from, length }: Interval): string {
    return `${from % this.timeline.ticksPerYear} ${length}`;
  }

  set(interval: Interval, outcome: Account): void {
    this.outcomes.set(this.keyOf(interval), { ...interval, outcome });
  }

  get(interval: Interval): Account | undefined {
    const known = this.outcomes.get(this.keyOf(interval));
    if (known?.rate !== interval.rate) return undefined;
    // A search moves back and forth in time, so either interval may be the earlier.
    const [first, last] = known.from < interval.from ? [known, interval] : [interval, known];
    const end = last.from + last.length;
    return samePaymentsUntil(this.timeline, first.from, end) === end ? known.outcome : undefined;
  }
}
