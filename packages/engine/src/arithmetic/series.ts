// JavaScript fixes the result of + - * / but not of Math.exp or Math.log, so these two functions
// use the four operations alone. Their error bounds are in units of ROUNDOFF.

/** 2^-53: the relative error of one operation on doubles. */
export const ROUNDOFF = Number.EPSILON / 2;

/**
 * e^x - 1, with a relative error of at most `expm1Error(x)`.
 *
 * |x| is halved s times (exactly) to at most 1/16. There the Taylor series to x^10 is short by
 * under 10^-19 of its value, and Horner's rule on its falling terms adds at most 3 units. Each
 * doubling, g -> g(2 + g), adds 2 units and multiplies the earlier error by (2 + 2g)/(2 + g); those
 * factors telescope to at most 1 + |x|. With s <= 14 (|x| <= 1024; beyond, the result overflows)
 * that is (3 + 28)(1 + |x|). For x < 0, -g/(1 + g) shrinks the error and adds 2 units.
 */
export function expm1(x: number): number {
  let y = Math.abs(x);
  if (!(y <= 1024)) return NaN;
  let halvings = 0;
  for (; y > 1 / 16; halvings++) y /= 2;
  const tail = 1 / 720 + y * (1 / 5040 + y * (1 / 40320 + y * (1 / 362880 + y / 3628800)));
  let gain = y + y * y * (1 / 2 + y * (1 / 6 + y * (1 / 24 + y * (1 / 120 + y * tail))));
  for (; halvings > 0; halvings--) gain *= 2 + gain;
  return x < 0 ? -gain / (1 + gain) : gain;
}

export const expm1Error = (x: number): number => 34 * (1 + Math.abs(x)) * ROUNDOFF;

/**
 * ln(1 + x), with a relative error of at most `LOG1P_ERROR`.
 *
 * ln(1 + x) = 2(z + z^3/3 + ...) with z = x/(2 + x), whose error is 2 units. For -1/4 <= x <= 1/2,
 * |z| <= 1/5: the terms fall 25-fold, stopping below 2^-60 loses nothing, and the sum's error is under
 * 5 units. Outside that range 1 + x is scaled exactly by 2^k into it. Rounding 1 + x then costs 1
 * unit against a logarithm of at least 0.28 (3.6 units), and k ln 2 (2 units) plus the series can
 * cancel by at most a factor 2.5 and 1.5: 5 + 7.5 + 3.6 + 1 < 18.
 */
export function log1p(x: number): number {
  if (!(x > -1 && x < Infinity)) return NaN;
  let twos = 0;
  if (x < -0.25 || x > 0.5) {
    let scaled = 1 + x;
    for (; scaled > 1.5; twos++) scaled /= 2;
    for (; scaled < 0.75; twos--) scaled *= 2;
    x = scaled - 1;
  }
  const z = x / (2 + x);
  const square = z * z;
  // Ordinary periodic rates need four terms at most: z^10 is under 10^-18.
  if (square < 2.5e-4) {
    const short = square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square / 9)));
    return twos * Math.LN2 + 2 * (z + z * short);
  }
  let tail = 0;
  for (let power = square, odd = 3; power > 1e-19; power *= square, odd += 2) tail += power / odd;
  return twos * Math.LN2 + 2 * (z + z * tail);
}

export const LOG1P_ERROR = 18 * ROUNDOFF;
