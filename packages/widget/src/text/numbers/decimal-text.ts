// Exact arithmetic on plain decimal strings, so that no figure passes through a float.
import { formatUnits, parseDecimal, placesOf, roundToUnits } from "@fv-calculator/engine/internal";

export const placesIn = (value: string): number => value.split(".")[1]?.length ?? 0;

export const isNegative = (value: string): boolean => value.startsWith("-");

export const isZero = (value: string): boolean => !/[1-9]/.test(value);

export const abs = (value: string): string => value.replace("-", "");

/** Zero keeps a sign here: `-0` is a withdrawal whose amount is yet to be typed. */
export const negate = (value: string): string => (isNegative(value) ? abs(value) : `-${value}`);

/** Without leading or trailing zeros. */
export const trimZeros = (value: string): string =>
  value.replace(/^(-?)0+(?=\d)/, "$1").replace(/(\.\d*[1-9])0+$|\.0*$/, "$1");

export function sum(...values: string[]): string {
  const places = Math.max(...values.map(placesIn));
  const units = values.map((value) =>
    BigInt(value.replace(".", "") + "0".repeat(places - placesIn(value))),
  );
  return formatUnits(
    units.reduce((a, b) => a + b),
    places,
  );
}

export const difference = (a: string, b: string): string => sum(a, negate(b));

export const isBelow = (a: string, b: string): boolean => isNegative(difference(a, b));

export const isPositive = (value: string): boolean => !isZero(value) && !isNegative(value);

/** The digits as a whole number: 1250 for 12.50. */
export const unitsOf = (value: string): bigint => BigInt(value.replace(".", ""));

const scaleOf = (value: string): bigint => 10n ** BigInt(placesIn(value));

/** a × b / divisor, rounded to `places`. The divisor is above 0. */
export function scaled(a: string, b: string, divisor: string, places: number): string {
  const numerator = unitsOf(a) * unitsOf(b) * scaleOf(divisor);
  const denominator = scaleOf(a) * scaleOf(b) * unitsOf(divisor);
  return formatUnits(roundToUnits({ numerator, denominator }, places), places);
}

/** Exact, unless `places` rounds it. */
export const percentOf = (
  amount: string,
  percent: string,
  places = placesIn(amount) + placesIn(percent) + 2,
): string => trimZeros(scaled(amount, percent, "100", places));

/** The number in a value such as `10%`. `undefined` for any other value. */
export const percentIn = (value: string): string | undefined =>
  value.endsWith("%") ? value.slice(0, -1) : undefined;

/** Converts anything the engine accepts as a number, including exponents, to a trimmed plain decimal. */
export function plainDecimal(value: unknown): string | undefined {
  const parsed = parseDecimal(value);
  if (!parsed) return undefined;
  return trimZeros(formatUnits(parsed.numerator, placesOf(parsed)));
}
