import { min } from "../../arithmetic/fraction.ts";
import { STEP_LIMIT } from "../../arithmetic/work.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { toTicks } from "../../dates/times.ts";
import { lastMomentOf } from "../model/payments.ts";
import type { Timeline } from "../model/timeline.ts";
import { roundsBalance } from "../model/walk.ts";

/**
 * A lower bound on the work of a walk with `stops` stops. Each stream produces an annuity at every
 * stop that it spans.
 */
export function minEqualPeriodWork(
  { streams, rates, dateCost, terms, ticksPerYear }: Timeline,
  stops: number,
): number {
  const term = toTicks(terms.years, ticksPerYear) || 1n;
  const allStops = BigInt(stops + rates.length);
  const annuities = streams.reduce(
    (sum, { count, step, paymentsPerAmount }) =>
      sum + count / paymentsPerAmount + min(count, (allStops * count * step) / term),
    0n,
  );
  return Number(annuities) * 3 * dateCost;
}

/** A lower bound on the work of stopping on every compounding date to check each active stream. */
function minRoundingWork(
  { streams, ticksPerPeriod, dateCost }: Timeline,
  from: bigint,
  to: bigint,
): number {
  let checks = 3n * ((to - from) / ticksPerPeriod);
  for (const stream of streams) {
    const length = min(lastMomentOf(stream), to) - (stream.first > from ? stream.first : from);
    if (length > 0n) checks += length / ticksPerPeriod;
  }
  return Number(checks) * dateCost;
}

/** Throws early if rounding every equal period between two dates would exceed the work limit. */
export function checkRoundingAffordable(timeline: Timeline, from: bigint, to: bigint): void {
  const { math, terms, ticksPerPeriod, ticksPerYear } = timeline;
  if (!roundsBalance(terms) || terms.dayCount) return;
  if (to / ticksPerPeriod > STEP_LIMIT) throw tooLarge("work");
  if (to - from > ticksPerYear) math.work.checkAffordable(minRoundingWork(timeline, from, to));
}
