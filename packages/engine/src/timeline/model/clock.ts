import { divideUp, formatUnits, fraction, lcm } from "../../arithmetic/fraction.ts";
import { toTicks } from "../../dates/times.ts";
import { allFlows, type Terms } from "../../input/terms.ts";

// Time is a whole number of ticks, so that dates compare exactly. Every date is a multiple of 8
// ticks. A *moment* is a date plus one of these phases, which order what happens on that date;
// interest is credited at phase 0.
const PHASES = 8n;
export const PHASE = {
  endIn: 1n,
  endOut: 2n,
  endShare: 3n,
  rowCloses: 4n,
  beginIn: 5n,
  beginOut: 6n,
  beginShare: 7n,
};

export const dateOf = (moment: bigint): bigint => moment & -PHASES;

/** Times in results have 4 places. */
export const TIME_PLACES = 4;
export const TIME_SCALE = 10_000n;

/** The ticks in a year such that every date of the plan, and each 1/`divisions` year, is whole. */
export function ticksInAYear(terms: Terms, divisions: bigint): bigint {
  let year = lcm(lcm(terms.periods, divisions), terms.years.bottom);
  for (const { start, end = start, frequency } of allFlows(terms)) {
    year = lcm(lcm(year, start.bottom), end.bottom);
    if (frequency !== "once") year = lcm(year, frequency);
  }
  for (const { start } of terms.rateChanges) year = lcm(year, start.bottom);
  return lcm(year, terms.dayCount?.divisions ?? 1n) * PHASES;
}

/** Under a day count, the date of the nearest day. */
export const onDay = ({ dayCount }: Terms, date: bigint, year: bigint): bigint =>
  dayCount?.onDay(date, year) ?? date;

export const termDate = (terms: Terms, year: bigint): bigint =>
  onDay(terms, toTicks(terms.years, year), year);

/** The date that is so many steps from the start, in a series of `perYear` steps a year. */
export const stepDate = (
  { dayCount }: Terms,
  year: bigint,
  perYear: bigint,
  steps: bigint,
): bigint => dayCount?.stepDate(year, perYear, steps) ?? (steps * year) / perYear;

/** Where a date would be, were the steps of that series equal parts of a year. */
export const evenDate = (
  { dayCount }: Terms,
  year: bigint,
  perYear: bigint,
  date: bigint,
): bigint => dayCount?.evenDate(year, perYear, date) ?? date;

/** The length that rates are for: a compounding period, or a day count's year in ticks of its own. */
export const periodOf = ({ dayCount, periods }: Terms, year: bigint): bigint =>
  dayCount ? BigInt(dayCount.counting.basis) * PHASES : year / periods;

export const formatTime = (date: bigint, year: bigint): string =>
  formatUnits(divideUp(date * TIME_SCALE, year), TIME_PLACES);

/** When a row ends. */
export function labelsOf(
  { dateAt }: Terms,
  date: bigint,
  year: bigint,
): { time: string; date?: string } {
  const time = formatTime(date, year);
  return dateAt ? { time, date: dateAt(fraction(date, year)) } : { time };
}
