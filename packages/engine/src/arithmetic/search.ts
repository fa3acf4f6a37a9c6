import { atOnce, type Pausable, runToEnd } from "../common/pausable.ts";

/**
 * The largest integer from `lowest` to `highest` for which `holds` is true, given that it is true
 * up to some point and false after it; `lowest - 1` if there is none. This is an exponential search
 * outwards from `guess`, then bisection, so a correct guess costs two calls.
 */
export function* searchLargest(
  holds: (candidate: bigint) => Pausable<boolean>,
  lowest: bigint,
  highest: bigint,
  guess: bigint,
): Pausable<bigint> {
  let lastTrue = lowest - 1n;
  let firstFalse = highest + 1n;
  let candidate = guess < lowest ? lowest : guess;
  for (let stride = 1n; firstFalse - lastTrue > 1n; stride *= 8n) {
    const held = yield* holds(candidate);
    if (held) lastTrue = candidate;
    else firstFalse = candidate;
    candidate += held ? stride : -stride;
    if (candidate <= lastTrue || candidate >= firstFalse) candidate = (lastTrue + firstFalse) >> 1n;
  }
  return lastTrue;
}

/** The same search, for a predicate that never needs to pause. */
export const largestWhere = (
  holds: (candidate: bigint) => boolean,
  lowest: bigint,
  highest: bigint,
  guess: bigint,
): bigint =>
  runToEnd(searchLargest((candidate) => atOnce(holds(candidate)), lowest, highest, guess));
