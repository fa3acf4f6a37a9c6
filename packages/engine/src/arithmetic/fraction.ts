/** An exact ratio with a positive denominator. Inputs keep this form until `Arithmetic.ratio`. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const fraction = (numerator: bigint, denominator = 1n): Fraction => ({
  numerator,
  denominator,
});

export const ZERO = fraction(0n);

const powersOfTen: bigint[] = [];

export const powerOfTen = (places: number): bigint =>
  (powersOfTen[places] ??= 10n ** BigInt(places));

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a);

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** Division rounded up, for a numerator of 0 or more. */
export const divideUp = (numerator: bigint, denominator: bigint): bigint =>
  (numerator + denominator - 1n) / denominator;

/** Negative, zero or positive as `a` is below, at or above `b`. */
export const compare = (a: Fraction, b: Fraction): bigint =>
  a.numerator * b.denominator - b.numerator * a.denominator;

export function add(a: Fraction, b: Fraction): Fraction {
  const denominator = lcm(a.denominator, b.denominator);
  return fraction(
    a.numerator * (denominator / a.denominator) + b.numerator * (denominator / b.denominator),
    denominator,
  );
}

export const multiply = (...factors: Fraction[]): Fraction =>
  factors.reduce((a, b) => fraction(a.numerator * b.numerator, a.denominator * b.denominator));

export const negate = ({ numerator, denominator }: Fraction): Fraction =>
  fraction(-numerator, denominator);

/** Rounds to minor units (cents, at 2 places), a half going away from zero. */
export function roundToUnits({ numerator, denominator }: Fraction, places: number): bigint {
  return (
    (2n * numerator * powerOfTen(places) + (numerator < 0n ? -denominator : denominator)) /
    (2n * denominator)
  );
}

/** Writes a count of minor units as a plain decimal. */
export function formatUnits(units: bigint, places: number): string {
  const digits = String(abs(units)).padStart(places + 1, "0");
  const text = places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return units < 0n ? `-${text}` : text;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/**
 * Parses a decimal. The denominator is 10 to the number of places as written, trailing zeros
 * included.
 */
export function parseDecimal(value: unknown): Fraction | undefined {
  const text = typeof value === "number" ? String(value) : value;
  const match = typeof text === "string" && text.length <= 100 && DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = "", whole = "", decimals = "", exponent = "0"] = match;
  if (Math.abs(Number(exponent)) > 100) return undefined;
  const numerator = BigInt(sign + whole + decimals);
  const places = decimals.length - Number(exponent);
  return places < 0
    ? fraction(numerator * powerOfTen(-places))
    : fraction(numerator, powerOfTen(places));
}

/** The number of decimal places that a parsed decimal was written with. */
export const placesOf = ({ denominator }: Fraction): number => String(denominator).length - 1;
