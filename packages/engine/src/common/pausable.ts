/**
 * A long calculation, as a generator that yields every few milliseconds. The public functions run
 * it straight through. The element returns to the event loop at a yield, to keep the page
 * responsive.
 */
export type Pausable<Result> = Generator<void, Result, void>;

export function runToEnd<Result>(calculation: Pausable<Result>): Result {
  for (;;) {
    const step = calculation.next();
    if (step.done) return step.value;
  }
}

/** Wraps a ready value, for a caller that expects a `Pausable`. */
export function* atOnce<Result>(result: Result): Pausable<Result> {
  yield* [];
  return result;
}

/** `Array.map` that yields every 2,000 items. */
export function* pausableMap<From, To>(
  items: From[],
  map: (item: From, index: number) => To,
): Pausable<To[]> {
  const results: To[] = [];
  for (const item of items) if (results.push(map(item, results.length)) % 2000 === 0) yield;
  return results;
}
