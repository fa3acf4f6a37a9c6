/** A seeded generator of numbers from 0 to under 1 (a 32-bit linear congruential one). */
export function seeded(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    between: (low, high) => low + (high - low) * next(),
    whole: (low, high) => low + Math.floor((high - low + 1) * next()),
    pick: (...choices) => choices[Math.floor(choices.length * next())],
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Median microseconds a call for each contender. Every round draws new inputs and gives the same
 * ones to all, in turn; the first two rounds only warm up.
 */
export function race(contenders, draw, size, rounds = 7) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -2; round < rounds; round++) {
    // Through JSON, so that no string still carries the number it was made from.
    const inputs = JSON.stringify(Array.from({ length: size }, draw));
    for (const [name, run] of Object.entries(contenders)) {
      const own = JSON.parse(inputs);
      let kept;
      const start = performance.now();
      for (const input of own) kept = run(input);
      if (round >= 0 && kept !== undefined)
        times[name].push(((performance.now() - start) * 1000) / size);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

export const figure = (value) => Number(value.toPrecision(value < 1 ? 2 : 3));

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}
