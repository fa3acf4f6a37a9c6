import type { Arithmetic } from "../arithmetic/real.ts";
import { min } from "../fraction.ts";
import type { Terms } from "../input/terms.ts";
import { periodOf, toTicks } from "./clock.ts";
import { lastOf, type Stream, streamsOf } from "./payments.ts";
import { type Rate, ratesOf } from "./rates.ts";
import { type Share, sharesOf } from "./shares.ts";

/** The one model: a plan laid out in time as rates and payments. Lengths are in ticks. */
export interface Timeline {
  math: Arithmetic;
  terms: Terms;
  year: bigint;
  period: bigint;
  /** The work of handling one date: many different frequencies make ticks long numbers. */
  dateCost: number;
  /** The longest leap, where many payments grow: each makes a run for every year of it. */
  reach: bigint | undefined;
  rates: Rate[];
  /** These and `shares` are at equal periods. A day count lays out its own. */
  streams: Stream[];
  shares: Share[];
}

/** A leap cannot pause, so it takes about this many runs at most. */
const MOST_RUNS = 2000;
const FEW_GROWING = 4;

export function timelineOf(math: Arithmetic, terms: Terms, year: bigint): Timeline {
  const term = toTicks(terms.years, year);
  const growing = terms.flows.filter(({ growth }) => growth.top).length;
  math.work.spend(40 * (1 + terms.flows.length + terms.rateChanges.length));
  return {
    math,
    terms,
    year,
    period: periodOf(terms, year),
    dateCost: 3 + String(year).length / 5,
    reach: growing > FEW_GROWING ? year * BigInt(Math.ceil(MOST_RUNS / growing)) : undefined,
    rates: ratesOf(math, terms, year, term),
    streams: streamsOf(math, terms, year, term),
    shares: sharesOf(math, terms, year, term),
  };
}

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
export function leastRoundingWork(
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
