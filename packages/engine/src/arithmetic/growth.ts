import { memoize } from "../common/memoize.ts";
import type { Arithmetic, Real } from "./real.ts";

/**
 * A growth factor, and `gain` = factor - 1. Both are kept: `gain` is accurate for a factor near 1,
 * and `factor` for one near 0.
 */
export interface Growth {
  factor: Real;
  gain: Real;
}

/**
 * Returns a function for (1 + rate)^(length / period). Whole periods use repeated squaring, so only
 * a partial period needs a logarithm.
 */
export function compounder(
  math: Arithmetic,
  rate: Real,
  period: bigint,
): (length: bigint) => Growth {
  const minusHalf = math.ratio(-1n, 2n);
  const fromGain = (gain: Real): Growth => ({ gain, factor: gain.plus(math.one) });
  const combine = (a: Growth, b: Growth): Growth => {
    const gain = a.gain.plus(b.gain).plus(a.gain.times(b.gain));
    return minusHalf.provablyExceeds(gain)
      ? { gain, factor: a.factor.times(b.factor) }
      : fromGain(gain);
  };
  let logarithm: Real | undefined;
  const growth = memoize((length: bigint): Growth => {
    if (length === 0n) return { gain: math.zero, factor: math.one };
    if (length === period) return fromGain(rate);
    if (length < period) {
      logarithm ??= rate.log1p();
      return fromGain(logarithm.times(math.ratio(length, period)).expm1());
    }
    const part = length % period;
    if (part) return combine(growth(length - part), growth(part));
    const half = (length / period / 2n) * period;
    const doubled = combine(growth(half), growth(half));
    return 2n * half === length ? doubled : combine(doubled, growth(period));
  });
  return growth;
}
