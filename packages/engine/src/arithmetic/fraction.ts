/** An exact ratio with a positive bottom. Inputs stay in this form until an arithmetic reads them. */
export interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

export const fraction = (top: bigint, bottom = 1n): Fraction => ({ top, bottom });

export const ZERO = fraction(0n);

const powersOfTen: bigint[] = [];

export const powerOfTen = (places: number): bigint =>
  (powersOfTen[places] ??= 10n ** BigInt(places));

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a);

export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** For a top of 0 or more. */
export const divideUp = (top: bigint, bottom: bigint): bigint => (top + bottom - 1n) / bottom;

/** Negative, zero or positive as `a` is below, at or above `b`. */
export const compare = (a: Fraction, b: Fraction): bigint => a.top * b.bottom - b.top * a.bottom;

/** A count of minor units, a half going away from zero. */
export function roundToUnits({ top, bottom }: Fraction, places: number): bigint {
  return (2n * top * powerOfTen(places) + (top < 0n ? -bottom : bottom)) / (2n * bottom);
}

/** Writes a count of minor units as a plain decimal. */
export function formatUnits(units: bigint, places: number): string {
  const digits = String(abs(units)).padStart(places + 1, "0");
  const text = places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return units < 0n ? `-${text}` : text;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** Reads a decimal. The bottom is 10 to the number of places as written, trailing zeros included. */
export function parseDecimal(value: unknown): Fraction | undefined {
  const text = typeof value === "number" ? String(value) : value;
  const match = typeof text === "string" && text.length <= 100 && DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = "", whole = "", decimals = "", exponent = "0"] = match;
  if (Math.abs(Number(exponent)) > 100) return undefined;
  const top = BigInt(sign + whole + decimals);
  const places = decimals.length - Number(exponent);
  return places < 0 ? fraction(top * powerOfTen(-places)) : fraction(top, powerOfTen(places));
}

/** The places that a parsed decimal was written with. */
export const placesOf = ({ bottom }: Fraction): number => String(bottom).length - 1;
