import { compare, type Fraction, fraction, min, ZERO } from "../../arithmetic/fraction.ts";
import { largestWhere } from "../../arithmetic/search.ts";
import { STEP_LIMIT } from "../../arithmetic/work.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { toTicks } from "../../dates/times.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import {
  evenDate,
  onDay,
  stepDate,
  termDate,
  ticksInAYear,
  TIME_SCALE,
} from "../../timeline/model/clock.ts";

/** One row of a loan. Dates are in ticks. */
export interface Due {
  date: bigint;
  /** How many times the repayment has grown. */
  anniversary: number;
  /** How many regular repayments fall due: 1, unless they have stopped or are pooled. */
  share: Fraction;
  /** Periods since the start, for the APR. */
  periods: Fraction;
}

/** Pooled repayments are made on the compounding dates. */
export const repaymentsAYear = ({ method, periods, contribution: { frequency } }: Terms): bigint =>
  method === "pooled" || frequency === "once" ? periods : frequency;

/** floor(years × q + 0.01), so that 2.0833 years hold 25 months. */
export const repaymentsIn = ({ top, bottom }: Fraction, terms: Terms): bigint =>
  (100n * top * repaymentsAYear(terms) + bottom) / (100n * bottom);

/** How many repayments it takes to meet a goal that is met within the last 1/10,000 of the term. */
export function repaymentsToReach(terms: Terms): bigint {
  if (!terms.years.top || terms.method === "pooled") return repaymentsIn(terms.years, terms);
  const year = ticksInAYear(terms, TIME_SCALE);
  const perYear = repaymentsAYear(terms);
  const before = onDay(terms, toTicks(terms.years, year) - year / TIME_SCALE, year);
  const isEarlier = (steps: bigint): boolean =>
    stepDate(terms, year, perYear, steps) < before + (terms.begin ? 0n : 1n);
  const earlier = largestWhere(isEarlier, 0n, 2n * YEARS_LIMIT * perYear, 0n);
  return earlier + (terms.begin ? 2n : 1n);
}

/** The terms of a loan that ends with its `count`th repayment. */
export function endingWith(terms: Terms, count: bigint): Terms {
  const perYear = repaymentsAYear(terms);
  const year = ticksInAYear(terms, 1n);
  const after = (steps: bigint): Fraction => fraction(stepDate(terms, year, perYear, steps), year);
  const years = after(count);
  // A pooled plan pays for a last part period too.
  if (terms.method === "pooled" && compare(years, terms.years) < 0n)
    return { ...terms, lastRepayment: terms.begin ? years : terms.years };
  return { ...terms, years, lastRepayment: terms.begin && count ? after(count - 1n) : years };
}

/** Every date up to the last repayment. Without one the loan runs to its term, in a last short row. */
export function dueDates(terms: Terms, year: bigint): Due[] {
  const { begin, contribution, lastRepayment } = terms;
  const perYear = repaymentsAYear(terms);
  if (repaymentsIn(terms.years, terms) > STEP_LIMIT) throw tooLarge("work");
  const term = termDate(terms, year);
  const periodsToTerm = fraction(evenDate(terms, year, perYear, term) * perYear, year);
  const stop = min(term, onDay(terms, toTicks(contribution.end ?? terms.years, year), year));
  const shareOf = (opens: bigint, closes: bigint): Fraction => {
    if (opens >= stop) return ZERO;
    if (terms.method !== "pooled") return fraction(begin || closes <= stop ? 1n : 0n);
    return fraction((min(closes, stop) - opens) * BigInt(contribution.frequency), year);
  };

  const dues: Due[] = [];
  for (let opens = 0n, steps = 1n; opens < term; steps++) {
    const closes = stepDate(terms, year, perYear, steps);
    const isShort = !begin && closes > term;
    dues.push({
      date: begin ? opens : min(closes, term),
      anniversary: contribution.growth.top ? Number(opens / year) : 0,
      share: shareOf(opens, closes),
      periods: isShort ? periodsToTerm : fraction(begin ? steps - 1n : steps),
    });
    opens = closes;
  }
  if (!dues.length || (begin && !lastRepayment))
    dues.push({ date: term, anniversary: 0, share: ZERO, periods: periodsToTerm });
  return dues;
}
