import type { Pausable } from "../../common/pausable.ts";

const MOST_STEPS = 12;

/**
 * Estimates where `gap` is 0 by the secant method, from two whole numbers. It stops at a step of
 * under 1, or where it has no slope to follow. Only a first guess, so floats will do.
 */
export function* secantRoot(
  gap: (at: number) => Pausable<number>,
  first: number,
  second: number,
  [lowest, highest]: [number, number],
): Pausable<bigint> {
  let [before, gapBefore, at] = [first, yield* gap(first), second];
  for (let step = 0; step < MOST_STEPS && at !== before; step++) {
    const gapAt = yield* gap(at);
    const next = Math.round(at - (gapAt * (at - before)) / (gapAt - gapBefore));
    if (!(next > lowest && next < highest)) break;
    [before, gapBefore, at] = [at, gapAt, next];
  }
  return BigInt(at);
}
