import { divideUp, formatUnits, fraction, lcm } from "../../arithmetic/fraction.ts";
import { DAY_DIVISIONS } from "../../dates/day-count.ts";
import { toTicks } from "../../dates/times.ts";
import { allFlows, type Terms } from "../../input/terms.ts";

// Time is a whole number of *ticks*, so that dates compare exactly. Every *date* is a multiple of 8
// ticks. A *moment* is a date plus a *phase* from 0 to 7, which orders the events of that date.
// Interest is credited at phase 0. Then come the payments that end a period (deposits, fixed
// withdrawals, share withdrawals), the close of a schedule row, and the payments that begin one.
export const PHASES = 8n;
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

/** Ticks per year, chosen so that every date of the plan and 1/`divisions` year are whole ticks. */
export function ticksInAYear(terms: Terms, divisions: bigint): bigint {
  let ticksPerYear = lcm(lcm(terms.periodsPerYear, divisions), terms.years.denominator);
  for (const { start, end = start, frequency } of allFlows(terms)) {
    ticksPerYear = lcm(lcm(ticksPerYear, start.denominator), end.denominator);
    if (frequency !== "once") ticksPerYear = lcm(ticksPerYear, frequency);
  }
  for (const { start } of terms.rateChanges) ticksPerYear = lcm(ticksPerYear, start.denominator);
  return lcm(ticksPerYear, terms.dayCount ? DAY_DIVISIONS : 1n) * PHASES;
}

/** Moves a date to the nearest day under a day count, and otherwise leaves it. */
export const snapToDay = ({ dayCount }: Terms, date: bigint, ticksPerYear: bigint): bigint =>
  dayCount?.snapToDay(date, ticksPerYear) ?? date;

export const termDate = (terms: Terms, ticksPerYear: bigint): bigint =>
  snapToDay(terms, toTicks(terms.years, ticksPerYear), ticksPerYear);

/** The date of the nth step of a series with `perYear` steps a year. */
export const stepDate = (
  { dayCount }: Terms,
  ticksPerYear: bigint,
  perYear: bigint,
  steps: bigint,
): bigint => dayCount?.stepDate(ticksPerYear, perYear, steps) ?? (steps * ticksPerYear) / perYear;

/** The date that this one would be if the steps of that series were equal parts of a year. */
export const equalPeriodDate = (
  { dayCount }: Terms,
  ticksPerYear: bigint,
  perYear: bigint,
  date: bigint,
): bigint => dayCount?.equalPeriodDate(ticksPerYear, perYear, date) ?? date;

/**
 * The period that a `Rate` applies to, in ticks: one compounding period. Under a day count it is a
 * year, measured in the units of the day count's basis.
 */
export const periodOf = ({ dayCount, periodsPerYear }: Terms, ticksPerYear: bigint): bigint =>
  dayCount ? BigInt(dayCount.rule.basis) * PHASES : ticksPerYear / periodsPerYear;

export const formatTime = (date: bigint, ticksPerYear: bigint): string =>
  formatUnits(divideUp(date * TIME_SCALE, ticksPerYear), TIME_PLACES);

/** The `time` of a row, and its `date` if the plan has a start date. */
export function labelsOf(
  { dateAt }: Terms,
  date: bigint,
  ticksPerYear: bigint,
): { time: string; date?: string } {
  const time = formatTime(date, ticksPerYear);
  return dateAt ? { time, date: dateAt(fraction(date, ticksPerYear)) } : { time };
}
