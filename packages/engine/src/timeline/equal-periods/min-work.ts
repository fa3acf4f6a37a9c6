import { min } from "../../arithmetic/fraction.ts";
import { STEP_LIMIT } from "../../arithmetic/work.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { toTicks } from "../../dates/times.ts";
import { lastOf } from "../model/payments.ts";
import type { Timeline } from "../model/timeline.ts";
import { roundsBalance } from "../model/walk.ts";

/** The least work of a walk that stops so many times: each stream makes a run at each stop it spans. */
export function leastWork(
  { streams, rates, dateCost, terms, year }: Timeline,
  stops: number,
): number {
  const term = toTicks(terms.years, year) || 1n;
  const allStops = BigInt(stops + rates.length);
  const runs = streams.reduce(
    (sum, { count, step, level }) =>
      sum + count / level + min(count, (allStops * count * step) / term),
    0n,
  );
  return Number(runs) * 3 * dateCost;
}

/** The least work of stopping on every compounding date: each stop looks at every stream it is in. */
function leastRoundingWork(
  { streams, period, dateCost }: Timeline,
  from: bigint,
  to: bigint,
): number {
  let looks = 3n * ((to - from) / period);
  for (const stream of streams) {
    const length = min(lastOf(stream), to) - (stream.first > from ? stream.first : from);
    if (length > 0n) looks += length / period;
  }
  return Number(looks) * dateCost;
}

/** Refuses at once where rounding every equal period between two dates would be too much work. */
export function expectRounding(timeline: Timeline, from: bigint, to: bigint): void {
  const { math, terms, period, year } = timeline;
  if (!roundsBalance(terms) || terms.dayCount) return;
  if (to / period > STEP_LIMIT) throw tooLarge("work");
  if (to - from > year) math.work.expect(leastRoundingWork(timeline, from, to));
}
