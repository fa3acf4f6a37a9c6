// How regulators measure the time from a loan's start to a repayment. All count back from the
// repayment, so the days that are left over come first.
import { add, type Fraction, fraction } from "../arithmetic/fraction.ts";
import { addMonths, monthOf } from "./days.ts";
import { stepsFrom } from "./steps.ts";

/** Whole repayment periods, and the fraction of one that is left. */
export interface OddPeriod {
  whole: bigint;
  part: Fraction;
}

const ratio = (numerator: number, denominator: number): Fraction =>
  fraction(BigInt(numerator), BigInt(denominator));

/** The whole months that can be counted back from `end` without passing `start`. */
function monthsBack(start: number, end: number): number {
  const months = monthOf(end) - monthOf(start);
  return addMonths(end, -months) < start ? months - 1 : months;
}

const inPeriodsOf = (days: number, length: number): OddPeriod => ({
  whole: BigInt(Math.floor(days / length)),
  part: ratio(days % length, length),
});

/** By the US Regulation Z, Appendix J, for `perYear` repayments a year. */
export function usOddPeriod(start: number, end: number, perYear: bigint): OddPeriod {
  if (perYear > 24n) return inPeriodsOf(end - start, stepsFrom(0, perYear)(1));
  const months = monthsBack(start, end);
  const daysLeft = addMonths(end, -months) - start;
  if (perYear > 1n) return inPeriodsOf(30 * months + daysLeft, 360 / Number(perYear));
  const years = Math.floor(months / 12);
  const part = daysLeft ? ratio(addMonths(end, -12 * years) - start, 365) : ratio(months % 12, 12);
  return { whole: BigInt(years), part };
}

/** The whole years, months or weeks that the EU counts back, in years, and where that stops. */
function euWholeUnits(start: number, end: number, perYear: bigint): [Fraction, number] {
  if (perYear > 52n) return [ratio(0, 1), end];
  if (perYear > 24n) {
    const weeks = Math.floor((end - start) / 7);
    return [ratio(weeks, 52), end - 7 * weeks];
  }
  const all = monthsBack(start, end);
  const months = perYear === 1n ? all - (all % 12) : all;
  return [ratio(months, 12), addMonths(end, -months)];
}

/** In years, by the EU's Consumer Credit Directive, for `perYear` repayments a year. */
export function euYears(start: number, end: number, perYear: bigint): Fraction {
  const [whole, stop] = euWholeUnits(start, end, perYear);
  return add(whole, ratio(stop - start, stop - addMonths(stop, -12)));
}
