import { type Fraction, fraction } from "../arithmetic/fraction.ts";
import type { Plan } from "../common/types.ts";
import { firstDayOf, monthOf } from "./days.ts";

/** How long a stretch of days counts for: the difference of `elapsed` at its ends, over `basis`. */
export interface Counting {
  basis: number;
  elapsed: (day: number) => number;
  /** A later day, before which every day counts for as much as this one. */
  alikeUntil: (day: number) => number;
  /** The years of interest that an ordinary year earns. */
  earnedInAYear: Fraction;
}

const ONE = fraction(1n);

const actual = (basis: number): Counting => ({
  basis,
  elapsed: (day) => day,
  alikeUntil: () => Infinity,
  earnedInAYear: fraction(365n, BigInt(basis)),
});

const yearOf = (day: number): number => Math.floor(monthOf(day) / 12);
const BOTH_YEARS = 365 * 366;

export const COUNTINGS: Record<Exclude<Plan["dayCount"], "equal" | undefined>, Counting> = {
  "actual/365": actual(365),
  "actual/360": actual(360),
  "actual/actual": {
    basis: BOTH_YEARS,
    elapsed(day) {
      const year = yearOf(day);
      const opens = firstDayOf(12 * year);
      return (
        BOTH_YEARS * year + (day - opens) * (BOTH_YEARS / (firstDayOf(12 * year + 12) - opens))
      );
    },
    alikeUntil: (day) => firstDayOf(12 * yearOf(day) + 12),
    earnedInAYear: ONE,
  },
  "30e/360": {
    basis: 360,
    elapsed(day) {
      const month = monthOf(day);
      return 30 * month + Math.min(day - firstDayOf(month), 29);
    },
    alikeUntil: (day) => Math.max(day + 1, firstDayOf(monthOf(day)) + 27),
    earnedInAYear: ONE,
  },
};
