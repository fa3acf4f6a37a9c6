import { min } from "../../arithmetic/fraction.ts";
import type { Account } from "../model/account.ts";
import { lastOf, type Series } from "../model/payments.ts";
import type { Rate } from "../model/rates.ts";
import type { Timeline } from "../model/timeline.ts";

/** A length of time at one rate, which begins at the moment `from` with an empty account. */
interface Stretch {
  from: bigint;
  length: bigint;
  rate: Rate;
}

/** The moment, `limit` at the latest, up to which every year after `from` has the same payments. */
export function alikeUntil({ streams, shares }: Timeline, from: bigint, limit: bigint): bigint {
  const series: (Series & { level?: bigint })[] = [...streams, ...shares];
  for (const each of series) {
    const { first, count, level = count } = each;
    if (from < first) limit = min(limit, first - 1n);
    else if (from < lastOf(each)) limit = min(limit, level < count ? from : lastOf(each));
  }
  return limit;
}

/** Remembers how stretches ended, for the same time of another year. */
export class Stretches {
  private readonly timeline: Timeline;
  private readonly walked = new Map<string, Stretch & { outcome: Account }>();

  constructor(timeline: Timeline) {
    this.timeline = timeline;
  }

  private keyOf({ from, length }: Stretch): string {
    return `${from % this.timeline.year} ${length}`;
  }

  remember(stretch: Stretch, outcome: Account): void {
    this.walked.set(this.keyOf(stretch), { ...stretch, outcome });
  }

  outcomeOf(stretch: Stretch): Account | undefined {
    const known = this.walked.get(this.keyOf(stretch));
    if (known?.rate !== stretch.rate) return undefined;
    // A search walks back and forth, so either may be the earlier.
    const [first, last] = known.from < stretch.from ? [known, stretch] : [stretch, known];
    const end = last.from + last.length;
    return alikeUntil(this.timeline, first.from, end) === end ? known.outcome : undefined;
  }
}
