import { SCALES } from "../../../arithmetic/doubles.ts";
import { formatUnits } from "../../../arithmetic/fraction.ts";
import type { Plan } from "../../../common/types.ts";
import { timesAYear } from "../../../input/frequency.ts";
import { Pair } from "./double-double.ts";
import { formatShort } from "./format-short.ts";
import { readLong } from "./read-long.ts";
import { readMonths } from "./read-short.ts";

/** The most that one operation on a `Pair` errs by. */
const ROUNDOFF = 8 * 2 ** -106;

/** By repeated squaring, for an exponent of 1 or more. */
function power({ high, low }: Pair, exponent: number): Pair {
  const result = new Pair(high).plus(low);
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    result.times(result.high, result.low);
    if ((exponent >> bit) & 1) result.times(high, low);
  }
  return result;
}

/**
 * Rounds minor units that are within `error` of a fraction with this `denominator`. Such a fraction
 * is a half, or is at least 1 / (2 × denominator) away from one: so a small error can prove a half.
 */
function rounded(
  units: Pair,
  error: number,
  denominator: () => number,
): [number, number] | undefined {
  const { high, low } = units.plus(0.5);
  const first = Math.round(high);
  const second = Math.round(high - first + low);
  const beyond = high - first + low - second;
  if (Math.abs(beyond) > error) return [first, beyond < 0 ? second - 1 : second];
  return 8 * error * denominator() < 1 ? [first, second] : undefined;
}

/**
 * The second try, for the halves and the large amounts that doubles cannot decide: level payments on
 * compounding dates, in pairs of doubles. With i the rate a period and G = (1 + i)^n:
 *
 *     value = (principal + level) G - level, where level = payment / i (× (1 + i) at the beginning)
 *
 * The base errs by one rounding. A squaring doubles the error so far and adds one, and a further
 * factor adds two, so G errs by under 4n. The 14 other operations add one each.
 */
export function pairedFutureValue(plan: Plan): string | undefined {
  const { compounding = "annually", contributionFrequency, timing = "end", decimals = 2 } = plan;
  const principal = readLong(plan.principal === undefined ? "0" : plan.principal);
  const payment = readLong(plan.contribution === undefined ? "0" : plan.contribution);
  const rate = readLong(plan.rate);
  const periods = timesAYear(compounding) ?? NaN;
  const perYear = contributionFrequency === undefined ? periods : timesAYear(contributionFrequency);
  const count = (readMonths(plan) * periods) / 12;
  const scale = typeof decimals === "number" ? SCALES[decimals] : undefined;
  // i = part / whole, and both are whole numbers that a double holds.
  const part = rate.top.high;
  const whole = 100 * periods * rate.bottom;
  const isCovered =
    (timing === "end" || timing === "begin") &&
    (perYear === periods || (!!perYear && payment.top.high === 0)) &&
    Number.isInteger(count) &&
    count > 0 &&
    part > 0 &&
    part <= 10_000 * rate.bottom &&
    whole + part < 1e15 &&
    principal.top.high >= 0 &&
    principal.top.high < 1e17 * principal.bottom &&
    Math.abs(payment.top.high) < 1e17 * payment.bottom;
  if (!isCovered || !scale) return undefined;

  const growth = power(new Pair(whole + part).over(whole), count);
  const level = payment.top
    .times(timing === "begin" ? whole + part : whole)
    .over(part)
    .over(payment.bottom);
  const value = principal.top.over(principal.bottom);
  const size = (value.high + Math.abs(level.high)) * growth.high * scale + 1;
  value.plus(level.high, level.low).times(growth.high, growth.low).plus(-level.high, -level.low);
  const error = size * (4 * count + 20) * ROUNDOFF;
  // NaN fails this too.
  if (!(error < 0.25)) return undefined;

  const found = rounded(
    value.times(scale),
    error,
    () => whole ** count * principal.bottom * payment.bottom,
  );
  if (!found) return undefined;
  // Level withdrawals that take the formula below zero have emptied the account for good.
  const units = Math.max(found[0] + found[1], 0);
  return units < 2 ** 46
    ? formatShort(units, decimals as number, scale)
    : formatUnits(BigInt(found[0]) + BigInt(found[1]), decimals as number);
}
