import { atOnce, type Pausable, runToEnd } from "../common/pausable.ts";

/**
 * The largest whole number from `lowest` to `highest` for which `holds` is true, given that it is
 * true up to some point and false after it; `lowest - 1` where there is none. It gallops out from
 * `guess` and then bisects, so a right guess costs two calls.
 */
export function* searching(
  holds: (candidate: bigint) => Pausable<boolean>,
  lowest: bigint,
  highest: bigint,
  guess: bigint,
): Pausable<bigint> {
  let yes = lowest - 1n;
  let no = highest + 1n;
  let candidate = guess < lowest ? lowest : guess;
  for (let stride = 1n; no - yes > 1n; stride *= 8n) {
    const held = yield* holds(candidate);
    if (held) yes = candidate;
    else no = candidate;
    candidate += held ? stride : -stride;
    if (candidate <= yes || candidate >= no) candidate = (yes + no) >> 1n;
  }
  return yes;
}

/** The same, for a test that is quick. */
export const largestWhere = (
  holds: (candidate: bigint) => boolean,
  lowest: bigint,
  highest: bigint,
  guess: bigint,
): bigint => runToEnd(searching((candidate) => atOnce(holds(candidate)), lowest, highest, guess));
