import { tooLarge } from "../common/plan-error.ts";

// Work is counted, not timed, so that a plan is accepted or refused alike on every machine. The
// unit is one operation on doubles, with its share of the bookkeeping.

/** For one call of the public API: under a second on a slow server core. */
const CALL_LIMIT = 24_000_000;

/** Schedule rows, shares taken, or compounding dates rounded one by one: 300 years of days. */
export const STEP_LIMIT = 110_000n;

/** What a logarithm or an exponential costs in decimal.js, in plain operations. */
export const TRANSCENDENTAL = 80;

/** What one operation of decimal.js costs. Multiplication is quadratic in the digits. */
export const decimalPrice = (digits: number): number => 24 + (digits * digits) / 200;

/** Between two pauses: a few milliseconds, or some more before the code is warm. */
const STINT = 40_000;

export class Work {
  private left = CALL_LIMIT;
  private leftAtPause = CALL_LIMIT;

  /** True once for each stint of work. */
  takesPause(): boolean {
    if (this.leftAtPause - this.left < STINT) return false;
    this.leftAtPause = this.left;
    return true;
  }

  affords(units: number): boolean {
    return !(units > this.left);
  }

  /** Refuses before starting what could not be finished. */
  expect(units: number): void {
    if (!this.affords(units)) throw tooLarge("work");
  }

  spend(units: number): void {
    this.expect(units);
    this.left -= units;
  }
}
