import type { NamedFrequency, RatePer } from "../common/types.ts";

export const FREQUENCIES: Readonly<Record<NamedFrequency, number>> = {
  annually: 1,
  semiannually: 2,
  quarterly: 4,
  monthly: 12,
  semimonthly: 24,
  biweekly: 26,
  weekly: 52,
  daily: 365,
};

const TIMES_A_YEAR = new Map<unknown, number>(Object.entries(FREQUENCIES));
for (let times = 1; times <= 366; times++) TIMES_A_YEAR.set(times, times).set(`${times}`, times);

/** `undefined` for anything that is not a frequency. */
export const timesAYear = (frequency: unknown): number | undefined => TIMES_A_YEAR.get(frequency);

/** How many of each `ratePer` period make a year. */
export const RATES_A_YEAR = { year: 1, quarter: 4, month: 12, week: 52, day: 365 } satisfies Record<
  RatePer,
  number
>;
