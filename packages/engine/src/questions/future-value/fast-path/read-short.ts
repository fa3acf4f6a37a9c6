import type { Plan } from "../../../common/types.ts";

const POWERS_OF_TEN = /* @__PURE__ */ [...Array(16)].map((_, places) => Number(`1e${places}`));

/**
 * Parses a plain decimal of up to 15 digits, such as `-12.5`, and anything else as NaN. The digits
 * and the power of ten are exact in doubles, so the only error is one rounding in the division.
 */
export function readShort(value: unknown): number {
  if (typeof value === "number") {
    const size = Math.abs(value);
    return value === 0 || (size > 1e-15 && size < 1e15) ? value : NaN;
  }
  if (typeof value !== "string") return NaN;
  const negative = value.charCodeAt(0) === 45;
  let digits = 0;
  let count = 0;
  let point = -1;
  for (let index = negative ? 1 : 0; index < value.length; index++) {
    const digit = value.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9 && count++ < 15) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0) point = count;
    else return NaN;
  }
  if (!count) return NaN;
  return (negative ? -digits : digits) / (POWERS_OF_TEN[point < 0 ? 0 : count - point] as number);
}

/** NaN unless the time is a multiple of 1/4, which a double is certain to hold exactly. */
function readTime(value: unknown): number {
  const time = value === undefined ? 0 : readShort(value);
  return time >= 0 && Number.isInteger(4 * time) ? time : NaN;
}

/** The term in months. NaN too where it is missing or past the limit. */
export function readMonths({ years, months }: Plan): number {
  const term = 12 * readTime(years) + readTime(months);
  return term <= 12_000 && (years !== undefined || months !== undefined) ? term : NaN;
}
