// Work is counted, not timed. The unit is about a nanosecond of a slow server core.

/** A calculation that yields the work which it has done since it last did. */
export type Sliced<Result> = Generator<number, Result>;

export const COST = {
  /** Drawing a path's year, and carrying its balance through by the table. */
  path: 50,
  /** Finding one percentile, for each path. */
  rank: 7,
  /** Taking one balance through one step. */
  step: 10,
  /** Dating a payment, or looking for those of a series, in whole ticks. */
  date: 700,
};

export const SLICE = 1_000_000;

/** Enough for 10,000 paths of 1,000 years with daily payments, or 100,000 paths of 400. */
export const WORK_LIMIT = 3_000_000_000;
