import { SCALES } from "../../../arithmetic/doubles.ts";
import { formatUnits } from "../../../arithmetic/fraction.ts";
import type { Plan } from "../../../common/types.ts";
import { timesAYear } from "../../../input/frequency.ts";
import { DoubleDouble } from "./double-double.ts";
import { formatShort } from "./format-short.ts";
import { readLong } from "./read-long.ts";
import { readMonths } from "./read-short.ts";

/** The largest relative error of one operation on a `DoubleDouble`. */
const ROUNDOFF = 8 * 2 ** -106;

/** By repeated squaring, for an exponent of 1 or more. */
function power({ high, low }: DoubleDouble, exponent: number): DoubleDouble {
  const result = new DoubleDouble(high).plus(low);
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    result.times(result.high, result.low);
    if ((exponent >> bit) & 1) result.times(high, low);
  }
  return result;
}

/**
 * Rounds minor units that are within `error` of a fraction with this `denominator`. Such a fraction
 * is either an exact half or at least 1 / (2 × denominator) away from one, so a small enough error
 * proves a half. The result is the sum of the two integers returned.
 */
function rounded(
  units: DoubleDouble,
  error: number,
  denominator: () => number,
): [number, number] | undefined {
  const { high, low } = units.plus(0.5);
  const first = Math.round(high);
  const second = Math.round(high - first + low);
  const remainder = high - first + low - second;
  if (Math.abs(remainder) > error) return [first, remainder < 0 ? second - 1 : second];
  return 8 * error * denominator() < 1 ? [first, second] : undefined;
}

/**
 * The second attempt, for exact halves and large amounts that doubles cannot decide. It covers
 * level payments on compounding dates. With i the rate per period and G = (1 + i)^n:
 *
 *     value = (principal + perpetuity) G - perpetuity
 *     perpetuity = payment / i, times (1 + i) for payments at the beginning
 *
 * The error bound, in roundings: the base has 1. A squaring doubles the error so far and adds 1,
 * and a further factor adds 2, so G has under 4n. The 14 other operations add 1 each.
 */
export function futureValueInDoubleDoubles(plan: Plan): string | undefined {
  const { compounding = "annually", contributionFrequency, timing = "end", decimals = 2 } = plan;
  const principal = readLong(plan.principal === undefined ? "0" : plan.principal);
  const payment = readLong(plan.contribution === undefined ? "0" : plan.contribution);
  const rate = readLong(plan.rate);
  const periods = timesAYear(compounding) ?? NaN;
  const perYear = contributionFrequency === undefined ? periods : timesAYear(contributionFrequency);
  const count = (readMonths(plan) * periods) / 12;
  const scale = typeof decimals === "number" ? SCALES[decimals] : undefined;
  // i = rateNumerator / rateDenominator. Both are integers that a double holds exactly.
  const rateNumerator = rate.numerator.high;
  const rateDenominator = 100 * periods * rate.denominator;
  const isCovered =
    (timing === "end" || timing === "begin") &&
    (perYear === periods || (!!perYear && payment.numerator.high === 0)) &&
    Number.isInteger(count) &&
    count > 0 &&
    rateNumerator > 0 &&
    rateNumerator <= 10_000 * rate.denominator &&
    rateDenominator + rateNumerator < 1e15 &&
    principal.numerator.high >= 0 &&
    principal.numerator.high < 1e17 * principal.denominator &&
    Math.abs(payment.numerator.high) < 1e17 * payment.denominator;
  if (!isCovered || !scale) return undefined;

  const growth = power(
    new DoubleDouble(rateDenominator + rateNumerator).dividedBy(rateDenominator),
    count,
  );
  const perpetuity = payment.numerator
    .times(timing === "begin" ? rateDenominator + rateNumerator : rateDenominator)
    .dividedBy(rateNumerator)
    .dividedBy(payment.denominator);
  const value = principal.numerator.dividedBy(principal.denominator);
  const size = (value.high + Math.abs(perpetuity.high)) * growth.high * scale + 1;
  value
    .plus(perpetuity.high, perpetuity.low)
    .times(growth.high, growth.low)
    .plus(-perpetuity.high, -perpetuity.low);
  const error = size * (4 * count + 20) * ROUNDOFF;
  // NaN fails this too.
  if (!(error < 0.25)) return undefined;

  const found = rounded(
    value.times(scale),
    error,
    () => rateDenominator ** count * principal.denominator * payment.denominator,
  );
  if (!found) return undefined;
  // A negative result means that level withdrawals emptied the account, which then stays empty.
  const units = Math.max(found[0] + found[1], 0);
  return units < 2 ** 46
    ? formatShort(units, decimals as number, scale)
    : formatUnits(BigInt(found[0]) + BigInt(found[1]), decimals as number);
}
