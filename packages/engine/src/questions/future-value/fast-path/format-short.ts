const padded = (length: number, digits: number, prefix = ""): string[] =>
  [...Array(length)].map((_, value) => prefix + String(value).padStart(digits, "0"));

const CENTS = /* @__PURE__ */ padded(100, 2, ".");
const LEADING = /* @__PURE__ */ padded(1000, 1);
const FOLLOWING = /* @__PURE__ */ padded(1000, 3);

/**
 * Uses lookup tables, since the built-in number-to-string conversion costs more than the formula.
 */
function digitsOf(whole: number): string {
  if (whole < 1000) return LEADING[whole] as string;
  const thousands = Math.floor(whole / 1000);
  return digitsOf(thousands) + (FOLLOWING[whole - thousands * 1000] as string);
}

/** Writes a count of minor units, from 0 to 2^46, as a plain decimal. `scale` is 10^`places`. */
export function formatShort(units: number, places: number, scale: number): string {
  const whole = Math.floor(units / scale);
  const rest = units - whole * scale;
  if (places === 2) return digitsOf(whole) + (CENTS[rest] as string);
  return places ? `${whole}.${String(rest).padStart(places, "0")}` : digitsOf(whole);
}
