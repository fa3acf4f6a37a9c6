// Work is counted, not timed. The unit is about a nanosecond of a slow server core.
import type { Pausable } from "../../common/pausable.ts";

/** A calculation that yields the amount of work done since its previous yield. */
export type Metered<Result> = Generator<number, Result>;

export const COST = {
  /** Drawing one year of one path, and updating its balance from the table. */
  path: 50,
  /** Finding one percentile, for each path. */
  rank: 7,
  /** Taking one balance through one step. */
  step: 10,
  /** Computing a payment's date, or finding the payments of a series, in bigint ticks. */
  date: 700,
};

/** The work between two pauses: about a millisecond. */
export const WORK_PER_SLICE = 1_000_000;

/** Enough for 10,000 paths of 1,000 years with daily payments, or 100,000 paths of 400. */
export const WORK_LIMIT = 3_000_000_000;

/** Pauses after about each millisecond of work. */
export function* inSlices<Result>(running: Metered<Result>): Pausable<Result> {
  for (let work = 0; ;) {
    const next = running.next();
    if (next.done) return next.value;
    work += next.value;
    if (work < WORK_PER_SLICE) continue;
    work = 0;
    yield;
  }
}
