import { type Fraction, fraction } from "../arithmetic/fraction.ts";
import type { Plan } from "../common/types.ts";
import { firstDayOf, monthOf } from "./days.ts";

/**
 * A day count convention. The year fraction between two days is (elapsed(to) - elapsed(from)) /
 * basis.
 */
export interface DayCountRule {
  basis: number;
  elapsed: (day: number) => number;
  /** A later day, up to which (exclusive) every day has the same year fraction as this one. */
  sameLengthUntil: (day: number) => number;
  /** The year fraction of a 365-day year, such as 365/360 for actual/360. */
  fullYearFraction: Fraction;
}

const ONE = fraction(1n);

const actual = (basis: number): DayCountRule => ({
  basis,
  elapsed: (day) => day,
  sameLengthUntil: () => Infinity,
  fullYearFraction: fraction(365n, BigInt(basis)),
});

const yearOf = (day: number): number => Math.floor(monthOf(day) / 12);
/** A common denominator for the days of ordinary years and leap years. */
const COMMON_BASIS = 365 * 366;

export const DAY_COUNT_RULES: Record<
  Exclude<Plan["dayCount"], "equal" | undefined>,
  DayCountRule
> = {
  "actual/365": actual(365),
  "actual/360": actual(360),
  "actual/actual": {
    basis: COMMON_BASIS,
    elapsed(day) {
      const year = yearOf(day);
      const yearStart = firstDayOf(12 * year);
      return (
        COMMON_BASIS * year +
        (day - yearStart) * (COMMON_BASIS / (firstDayOf(12 * year + 12) - yearStart))
      );
    },
    sameLengthUntil: (day) => firstDayOf(12 * yearOf(day) + 12),
    fullYearFraction: ONE,
  },
  "30e/360": {
    basis: 360,
    elapsed(day) {
      const month = monthOf(day);
      return 30 * month + Math.min(day - firstDayOf(month), 29);
    },
    sameLengthUntil: (day) => Math.max(day + 1, firstDayOf(monthOf(day)) + 27),
    fullYearFraction: ONE,
  },
};
