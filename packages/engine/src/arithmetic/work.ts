import { tooLarge } from "../common/plan-error.ts";

// Work is counted, not timed, so that every machine accepts and refuses the same plans. The unit is
// one operation on doubles, including its overhead.

/** For one stage of a call, such as a search: under a second on a slow server core. */
const STAGE_LIMIT = 24_000_000;

/** The most schedule rows, share withdrawals or rounded periods in a plan: 300 years of days. */
export const STEP_LIMIT = 110_000n;

/** What a logarithm or an exponential costs in decimal.js, in plain operations. */
export const TRANSCENDENTAL_COST = 80;

/** What one operation of decimal.js costs. Multiplication is quadratic in the digits. */
export const decimalOperationCost = (digits: number): number => 24 + (digits * digits) / 200;

/** The work between two pauses: a few milliseconds, or somewhat more before the JIT has run. */
const WORK_PER_SLICE = 40_000;

export class WorkBudget {
  private remaining = STAGE_LIMIT;
  private remainingAtPause = STAGE_LIMIT;

  /** True once each time that another `WORK_PER_SLICE` has been spent. */
  shouldPause(): boolean {
    if (this.remainingAtPause - this.remaining < WORK_PER_SLICE) return false;
    this.remainingAtPause = this.remaining;
    return true;
  }

  canAfford(units: number): boolean {
    return !(units > this.remaining);
  }

  /** Throws if the budget cannot cover `units`, so that hopeless work is never started. */
  checkAffordable(units: number): void {
    if (!this.canAfford(units)) throw tooLarge("work");
  }

  spend(units: number): void {
    this.checkAffordable(units);
    this.remaining -= units;
  }
}
