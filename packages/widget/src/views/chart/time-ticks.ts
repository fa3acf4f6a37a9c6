/** The times up to `term` at which `origin` + time is a multiple of `step`. */
export function timeTicks(origin: number, term: number, step: number): number[] {
  const ticks: number[] = [];
  for (let count = Math.ceil(origin / step); step > 0; count++) {
    // Rounds off float error, so that 3 × 0.1 is 0.3.
    const time = Number((count * step - origin).toFixed(6));
    if (time > term) break;
    ticks.push(time);
  }
  return ticks;
}
