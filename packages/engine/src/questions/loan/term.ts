// How many repayments a loan has, and when it ends.
import { compare, type Fraction, fraction } from "../../arithmetic/fraction.ts";
import { largestWhere } from "../../arithmetic/search.ts";
import { toTicks } from "../../dates/times.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { snapToDay, stepDate, ticksInAYear, TIME_SCALE } from "../../timeline/model/clock.ts";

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

/** The years that one repayment covers: a period, or the term if that is shorter. */
export const yearsPerRepayment = (terms: Terms): Fraction =>
  terms.firstPeriod || repaymentsIn(terms.years, terms)
    ? fraction(1n, repaymentsAYear(terms))
    : terms.years;

/** The terms as a plan, in which a loan's only repayment is a one-off sum. */
export const asPlan = (terms: Terms): Terms =>
  terms.repaysOnce
    ? { ...terms, contribution: { ...terms.contribution, start: terms.years, frequency: "once" } }
    : terms;
