import { type Fraction, fraction, min } from "../arithmetic/fraction.ts";
import { addMonths, wholeMonths } from "./days.ts";

/** Long after any term. Later times all fall here, within the years that the library knows. */
const LAST_MONTH = 24_000n;

/** (whole months + days left over / days in the next month-step) / 12 */
export function timeOfDay(start: number, day: number): Fraction {
  const months = wholeMonths(start, day);
  const opens = addMonths(start, months);
  const length = addMonths(start, months + 1) - opens;
  return fraction(BigInt(months * length + day - opens), BigInt(12 * length));
}

/** The inverse, for a time of 0 or more: the nearest day, a half going up. */
export function dayOfTime(start: number, { top, bottom }: Fraction): number {
  const months = Number(min((12n * top) / bottom, LAST_MONTH));
  const opens = addMonths(start, months);
  const length = BigInt(addMonths(start, months + 1) - opens);
  return opens + Number((2n * length * ((12n * top) % bottom) + bottom) / (2n * bottom));
}

/** A time in years as a whole number of ticks. The caller picks a tick that makes this exact. */
export const toTicks = (years: Fraction, year: bigint): bigint => (years.top * year) / years.bottom;
