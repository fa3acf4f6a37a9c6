import { Pair } from "./double-double.ts";

/** A decimal as its digits over a power of ten. */
export interface Long {
  top: Pair;
  bottom: number;
}

/** A double holds 15 digits exactly. */
const FULL = 1e14;

/** Reads a plain decimal of up to 30 digits and 15 places; anything else has a `top` of NaN. */
export function readLong(value: unknown): Long {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const negative = text.charCodeAt(0) === 45;
  let first = NaN;
  let rest = 0;
  let shift = 1;
  let bottom = 0;
  for (let index = negative ? 1 : 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit === -2 && !bottom) bottom = 1;
    else if (digit < 0 || digit > 9 || index > 30) return { top: new Pair(NaN), bottom: 1 };
    else {
      bottom *= 10;
      if (first >= FULL) {
        rest = rest * 10 + digit;
        shift *= 10;
      } else first = (first || 0) * 10 + digit;
    }
  }
  const sign = negative ? -1 : 1;
  const top = new Pair(bottom > 10 * FULL || shift > 10 * FULL ? NaN : sign * first);
  return { top: shift > 1 ? top.times(shift).plus(sign * rest) : top, bottom: bottom || 1 };
}
