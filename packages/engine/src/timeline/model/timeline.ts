import type { Arithmetic } from "../../arithmetic/real.ts";
import { toTicks } from "../../dates/times.ts";
import type { Terms } from "../../input/terms.ts";
import { periodOf } from "./clock.ts";
import { type Stream, streamsOf } from "./payments.ts";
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
