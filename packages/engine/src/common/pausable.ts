/**
 * Work that can take long is a generator, which yields every few milliseconds. The public functions
 * run it straight through. The element uses the pauses to keep a page responsive.
 */
export type Pausable<Result> = Generator<void, Result, void>;

export function runToEnd<Result>(work: Pausable<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A result that is there already, for a place that takes work. */
export function* atOnce<Result>(result: Result): Pausable<Result> {
  yield* [];
  return result;
}

/** As `map`, for a list that may be long and whose items are quick. */
export function* mapped<From, To>(
  items: From[],
  map: (item: From, index: number) => To,
): Pausable<To[]> {
  const results: To[] = [];
  for (const item of items) if (results.push(map(item, results.length)) % 2000 === 0) yield;
  return results;
}
