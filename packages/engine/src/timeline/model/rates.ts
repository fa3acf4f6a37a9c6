import { add, type Fraction, fraction, multiply, ZERO } from "../../arithmetic/fraction.ts";
import { compounder, type Growth } from "../../arithmetic/growth.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { toTicks } from "../../dates/times.ts";
import { hasCompoundingDates, type Terms } from "../../input/terms.ts";
import { periodOf } from "./clock.ts";

/**
 * One rate, for as long as it applies. Figures are per compounding period, or per year under a day
 * count.
 */
export interface Rate {
  /** The date on which the next rate takes over. */
  until: bigint;
  /** After tax and fee. */
  net: Real;
  netSign: number;
  /** Tax and fee, per unit of balance. */
  tax: Real;
  fee: Real;
  growth: (length: bigint) => Growth;
  /** Caches the future values of annuities of 1, by their step, count and offset. */
  annuityFactors: Map<string, Real>;
}

/** A percentage as a fraction of 1, divided into `parts`. */
export const percent = (math: Arithmetic, { numerator, denominator }: Fraction, parts = 1n): Real =>
  math.ratio(numerator, 100n * denominator * parts);

/** A quoted rate as a nominal one for 1/`parts` of a year. */
const nominal = (
  math: Arithmetic,
  { ratesAYear }: Terms,
  { numerator, denominator }: Fraction,
  parts = 1n,
): Real => percent(math, fraction(numerator * ratesAYear, denominator), parts);

const isEffective = ({ isEffectiveRate, interestMethod }: Terms): boolean =>
  isEffectiveRate && interestMethod !== "simple";

function grossRate(math: Arithmetic, terms: Terms, rate: Fraction): Real {
  const { interestMethod, periodsPerYear, ratesAYear } = terms;
  if (!isEffective(terms)) return nominal(math, terms, rate, periodsPerYear);
  if (interestMethod === "continuous")
    return percent(math, rate).log1p().times(math.ratio(ratesAYear));
  return compounder(math, percent(math, rate), periodsPerYear)(ratesAYear).gain;
}

/** The rate that a day count multiplies by its year fractions. `yearFraction` is a whole year's. */
const yearlyRate = (
  math: Arithmetic,
  terms: Terms,
  rate: Fraction,
  yearFraction: Fraction,
): Real =>
  isEffective(terms)
    ? grossRate(math, terms, rate).times(
        math.ratio(terms.periodsPerYear * yearFraction.denominator, yearFraction.numerator),
      )
    : nominal(math, terms, rate);

/** The APY of the opening rate, before fees and tax, as a fraction of 1. */
export function effectiveRate(math: Arithmetic, terms: Terms): Real {
  if (isEffective(terms))
    return compounder(math, percent(math, terms.rate), 1n)(terms.ratesAYear).gain;
  const { numerator, denominator } = terms.dayCount?.rule.fullYearFraction ?? fraction(1n);
  const gross = grossRate(
    math,
    terms,
    fraction(terms.rate.numerator * numerator, terms.rate.denominator * denominator),
  );
  return terms.interestMethod === "continuous"
    ? gross.expm1()
    : compounder(math, gross, 1n)(terms.periodsPerYear).gain;
}

export function rateOf(
  math: Arithmetic,
  terms: Terms,
  rate: Fraction,
  ticksPerPeriod: bigint,
  until: bigint,
): Rate {
  const yearFraction = terms.dayCount?.rule.fullYearFraction;
  const gross = yearFraction
    ? yearlyRate(math, terms, rate, yearFraction)
    : grossRate(math, terms, rate);
  const taxShare = rate.numerator > 0n ? terms.tax : ZERO;
  const sign = terms.addsCharges ? 1n : -1n;
  const afterTax = taxShare.numerator
    ? gross.times(percent(math, add(fraction(100n), multiply(taxShare, fraction(sign)))))
    : gross;
  const feeRate = percent(math, terms.fee, yearFraction ? 1n : terms.periodsPerYear);
  const isOnClosingBalance = hasCompoundingDates(terms) && !yearFraction && !terms.addsCharges;
  const fee = isOnClosingBalance ? feeRate.times(afterTax.plus(math.one)) : feeRate;
  const net = terms.addsCharges ? afterTax.plus(fee) : afterTax.minus(fee);
  return {
    until,
    net,
    netSign: net.sign(),
    tax: gross.times(percent(math, taxShare)),
    fee,
    growth: compounder(
      math,
      terms.interestMethod === "continuous" ? net.expm1() : net,
      ticksPerPeriod,
    ),
    annuityFactors: new Map(),
  };
}

/** The rates in the order in which they apply. The last one runs past the end of the term. */
export function ratesOf(
  math: Arithmetic,
  terms: Terms,
  ticksPerYear: bigint,
  term: bigint,
): Rate[] {
  const byDate = new Map([[0n, terms.rate]]);
  for (const { start, rate } of terms.rateChanges) byDate.set(toTicks(start, ticksPerYear), rate);
  return [...byDate]
    .filter(([date]) => date === 0n || date < term)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, rate], index, sorted) =>
      rateOf(
        math,
        terms,
        rate,
        periodOf(terms, ticksPerYear),
        sorted[index + 1]?.[0] ?? term + ticksPerYear,
      ),
    );
}

/** The most that one period can scale a balance, up or down: max(factor, 1 / factor). */
export function maxPeriodFactor(math: Arithmetic, { net, netSign }: Rate): Real {
  const factor = net.plus(math.one);
  return netSign < 0 ? math.one.dividedBy(factor) : factor;
}
