import { DoubleDouble } from "./double-double.ts";

/** A decimal as its digits over a power of ten. */
export interface LongDecimal {
  numerator: DoubleDouble;
  denominator: number;
}

/** The smallest number of 15 digits, which is as many as a double always holds exactly. */
const FIFTEEN_DIGITS = 1e14;

/** Parses a plain decimal of up to 30 digits and 15 places. Anything else has a NaN numerator. */
export function readLong(value: unknown): LongDecimal {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const negative = text.charCodeAt(0) === 45;
  let first = NaN;
  let rest = 0;
  let shift = 1;
  let denominator = 0;
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit === -2 && !denominator) denominator = 1;
    else if (digit < 0 || digit > 9 || index > 30)
      return { numerator: new DoubleDouble(NaN), denominator: 1 };
    else {
      denominator *= 10;
      if (first >= FIFTEEN_DIGITS) {
        rest = rest * 10 + digit;
        shift *= 10;
      } else first = (first || 0) * 10 + digit;
    }
  }
  const sign = negative ? -1 : 1;
  const numerator = new DoubleDouble(
    denominator > 10 * FIFTEEN_DIGITS || shift > 10 * FIFTEEN_DIGITS ? NaN : sign * first,
  );
  return {
    numerator: shift > 1 ? numerator.times(shift).plus(sign * rest) : numerator,
    denominator: denominator || 1,
  };
}
