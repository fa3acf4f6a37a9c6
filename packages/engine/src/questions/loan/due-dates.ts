import { compare, type Fraction, fraction, min, ZERO } from "../../arithmetic/fraction.ts";
import { largestWhere } from "../../arithmetic/search.ts";
import { STEP_LIMIT } from "../../arithmetic/work.ts";
import { tooLarge } from "../../common/plan-error.ts";
import { toTicks } from "../../dates/times.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import {
  equalPeriodDate,
  snapToDay,
  stepDate,
  termDate,
  ticksInAYear,
  TIME_SCALE,
} from "../../timeline/model/clock.ts";

/** The date of one row of a loan's schedule, in ticks. */
export interface DueDate {
  date: bigint;
  /** How many times the repayment has grown. */
  anniversary: number;
  /** How many regular repayments are due: 1, unless they have stopped or are pooled. */
  repayments: Fraction;
  /** Periods since the start, for the APR. */
  periods: Fraction;
}

/** Pooled repayments are made on the compounding dates. */
export const repaymentsAYear = ({
  interestMethod,
  periodsPerYear,
  contribution: { frequency },
}: Terms): bigint =>
  interestMethod === "pooled" || frequency === "once" ? periodsPerYear : frequency;

/** floor(years × repayments per year + 0.01), so that 2.0833 years count as 25 months. */
export const repaymentsIn = ({ numerator, denominator }: Fraction, terms: Terms): bigint =>
  (100n * numerator * repaymentsAYear(terms) + denominator) / (100n * denominator);

/** The number of repayments for a solved term, whose goal is met in its last 1/10,000 year. */
export function repaymentsToReach(terms: Terms): bigint {
  if (!terms.years.numerator || terms.interestMethod === "pooled")
    return repaymentsIn(terms.years, terms);
  const ticksPerYear = ticksInAYear(terms, TIME_SCALE);
  const perYear = repaymentsAYear(terms);
  const before = snapToDay(
    terms,
    toTicks(terms.years, ticksPerYear) - ticksPerYear / TIME_SCALE,
    ticksPerYear,
  );
  const isEarlier = (steps: bigint): boolean =>
    stepDate(terms, ticksPerYear, perYear, steps) < before + (terms.paysAtStart ? 0n : 1n);
  const earlier = largestWhere(isEarlier, 0n, 2n * YEARS_LIMIT * perYear, 0n);
  return earlier + (terms.paysAtStart ? 2n : 1n);
}

/** The terms of a loan that ends with its `count`th repayment. */
export function endingWith(terms: Terms, count: bigint): Terms {
  const perYear = repaymentsAYear(terms);
  const ticksPerYear = ticksInAYear(terms, 1n);
  const after = (steps: bigint): Fraction =>
    fraction(stepDate(terms, ticksPerYear, perYear, steps), ticksPerYear);
  const years = after(count);
  // The pooled convention also pays for a last partial period.
  if (terms.interestMethod === "pooled" && compare(years, terms.years) < 0n)
    return { ...terms, lastRepayment: terms.paysAtStart ? years : terms.years };
  return { ...terms, years, lastRepayment: terms.paysAtStart && count ? after(count - 1n) : years };
}

/**
 * Every date up to the last repayment. A loan with no repayments runs to its term, which may make
 * the last row short.
 */
export function listDueDates(terms: Terms, ticksPerYear: bigint): DueDate[] {
  const { paysAtStart, contribution, lastRepayment } = terms;
  const perYear = repaymentsAYear(terms);
  if (repaymentsIn(terms.years, terms) > STEP_LIMIT) throw tooLarge("work");
  const term = termDate(terms, ticksPerYear);
  const periodsToTerm = fraction(
    equalPeriodDate(terms, ticksPerYear, perYear, term) * perYear,
    ticksPerYear,
  );
  if (terms.repaysOnce)
    return [{ date: term, anniversary: 0, repayments: fraction(1n), periods: periodsToTerm }];
  const stop = min(
    term,
    snapToDay(terms, toTicks(contribution.end ?? terms.years, ticksPerYear), ticksPerYear),
  );
  const repaymentsBetween = (periodStart: bigint, periodEnd: bigint): Fraction => {
    if (periodStart >= stop) return ZERO;
    if (terms.interestMethod !== "pooled")
      return fraction(paysAtStart || periodEnd <= stop ? 1n : 0n);
    return fraction(
      (min(periodEnd, stop) - periodStart) * BigInt(contribution.frequency),
      ticksPerYear,
    );
  };

  const dueDates: DueDate[] = [];
  for (let periodStart = 0n, steps = 1n; periodStart < term; steps++) {
    const periodEnd = stepDate(terms, ticksPerYear, perYear, steps);
    const isShort = !paysAtStart && periodEnd > term;
    dueDates.push({
      date: paysAtStart ? periodStart : min(periodEnd, term),
      anniversary: contribution.growth.numerator ? Number(periodStart / ticksPerYear) : 0,
      repayments: repaymentsBetween(periodStart, periodEnd),
      periods: isShort ? periodsToTerm : fraction(paysAtStart ? steps - 1n : steps),
    });
    periodStart = periodEnd;
  }
  if (!dueDates.length || (paysAtStart && !lastRepayment))
    dueDates.push({ date: term, anniversary: 0, repayments: ZERO, periods: periodsToTerm });
  return dueDates;
}
