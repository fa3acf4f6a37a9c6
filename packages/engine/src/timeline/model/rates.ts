import { type Fraction, fraction, ZERO } from "../../arithmetic/fraction.ts";
import { compounder, type Growth } from "../../arithmetic/growth.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { toTicks } from "../../dates/times.ts";
import { hasCompoundingDates, type Terms } from "../../input/terms.ts";
import { periodOf } from "./clock.ts";

/** One rate, for as long as it is in force. Figures are per period: under a day count, a year. */
export interface Rate {
  /** The date on which the next rate takes over. */
  until: bigint;
  /** After tax and fee. */
  net: Real;
  netSign: number;
  /** Per unit of balance. */
  tax: Real;
  fee: Real;
  growth: (length: bigint) => Growth;
  /** What runs of payments of 1 come to, by their shape. */
  runWorth: Map<string, Real>;
}

export const percent = (math: Arithmetic, { top, bottom }: Fraction, parts = 1n): Real =>
  math.ratio(top, 100n * bottom * parts);

/** A quoted rate as a nominal one for 1/`parts` of a year. */
const nominal = (
  math: Arithmetic,
  { ratesAYear }: Terms,
  { top, bottom }: Fraction,
  parts = 1n,
): Real => percent(math, fraction(top * ratesAYear, bottom), parts);

const isEffective = ({ effective, method }: Terms): boolean => effective && method !== "simple";

function grossRate(math: Arithmetic, terms: Terms, rate: Fraction): Real {
  const { method, periods, ratesAYear } = terms;
  if (!isEffective(terms)) return nominal(math, terms, rate, periods);
  if (method === "continuous") return percent(math, rate).log1p().times(math.ratio(ratesAYear));
  return compounder(math, percent(math, rate), periods)(ratesAYear).gain;
}

/** The rate that a day count applies to its year fractions, where a year earns `earned` of them. */
const yearlyRate = (math: Arithmetic, terms: Terms, rate: Fraction, earned: Fraction): Real =>
  isEffective(terms)
    ? grossRate(math, terms, rate).times(math.ratio(terms.periods * earned.bottom, earned.top))
    : nominal(math, terms, rate);

/** The APY of the opening rate, before fees and tax, as a fraction of 1. */
export function effectiveRate(math: Arithmetic, terms: Terms): Real {
  if (isEffective(terms))
    return compounder(math, percent(math, terms.rate), 1n)(terms.ratesAYear).gain;
  const { top, bottom } = terms.dayCount?.counting.earnedInAYear ?? fraction(1n);
  const gross = grossRate(math, terms, fraction(terms.rate.top * top, terms.rate.bottom * bottom));
  return terms.method === "continuous"
    ? gross.expm1()
    : compounder(math, gross, 1n)(terms.periods).gain;
}

function rateOf(
  math: Arithmetic,
  terms: Terms,
  rate: Fraction,
  period: bigint,
  until: bigint,
): Rate {
  const earned = terms.dayCount?.counting.earnedInAYear;
  const gross = earned ? yearlyRate(math, terms, rate, earned) : grossRate(math, terms, rate);
  const taxShare = rate.top > 0n ? terms.tax : ZERO;
  const keptShare = { ...taxShare, top: 100n * taxShare.bottom - taxShare.top };
  const afterTax = taxShare.top ? gross.times(percent(math, keptShare)) : gross;
  const feeRate = percent(math, terms.fee, earned ? 1n : terms.periods);

  const fee =
    hasCompoundingDates(terms) && !earned ? feeRate.times(afterTax.plus(math.one)) : feeRate;
  const net = afterTax.minus(fee);
  return {
    until,
    net,
    netSign: net.sign(),
    tax: gross.times(percent(math, taxShare)),
    fee,
    growth: compounder(math, terms.method === "continuous" ? net.expm1() : net, period),
    runWorth: new Map(),
  };
}

/** The rates in the order in which they apply. The last outlasts the term. */
export function ratesOf(math: Arithmetic, terms: Terms, year: bigint, term: bigint): Rate[] {
  const byDate = new Map([[0n, terms.rate]]);
  for (const { start, rate } of terms.rateChanges) byDate.set(toTicks(start, year), rate);
  return [...byDate]
    .filter(([date]) => date === 0n || date < term)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, rate], index, sorted) =>
      rateOf(math, terms, rate, periodOf(terms, year), sorted[index + 1]?.[0] ?? term + year),
    );
}

/** How far one period can move a balance, up or down: the larger of its factor and 1 over that. */
export function swing(math: Arithmetic, { net, netSign }: Rate): Real {
  const factor = net.plus(math.one);
  return netSign < 0 ? math.one.over(factor) : factor;
}
