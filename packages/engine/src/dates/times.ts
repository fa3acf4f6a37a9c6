import { type Fraction, fraction, min } from "../arithmetic/fraction.ts";
import { addMonths, wholeMonths } from "./days.ts";

/**
 * 2,000 years, well beyond any term. Later times are clamped to it, so that a year keeps four digits.
 */
const LAST_MONTH = 24_000n;

/**
 * The *time* of a day, in years from `start`: (whole months + remaining days / days in the next
 * month) / 12.
 */
export function timeOfDay(start: number, day: number): Fraction {
  const months = wholeMonths(start, day);
  const monthStart = addMonths(start, months);
  const length = addMonths(start, months + 1) - monthStart;
  return fraction(BigInt(months * length + day - monthStart), BigInt(12 * length));
}

/** The inverse of `timeOfDay`, for a time of 0 or more: the nearest day, a half rounding up. */
export function dayOfTime(start: number, { numerator, denominator }: Fraction): number {
  const months = Number(min((12n * numerator) / denominator, LAST_MONTH));
  const monthStart = addMonths(start, months);
  const length = BigInt(addMonths(start, months + 1) - monthStart);
  return (
    monthStart +
    Number((2n * length * ((12n * numerator) % denominator) + denominator) / (2n * denominator))
  );
}

/** A time in years as a whole number of ticks. The caller picks a tick that makes this exact. */
export const toTicks = (years: Fraction, ticksPerYear: bigint): bigint =>
  (years.numerator * ticksPerYear) / years.denominator;
