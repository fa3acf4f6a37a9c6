import type { WorkBudget } from "./work.ts";

/**
 * An approximation that carries a bound on its own error. The model is written once against this
 * interface. It runs in doubles first, and again in decimal.js if a sign or a rounding is
 * *undecided*: the error bound allows more than one answer.
 */
export interface Real {
  /** Zero with no error at all. */
  readonly isZero: boolean;
  plus(other: Real): Real;
  minus(other: Real): Real;
  times(other: Real): Real;
  dividedBy(other: Real): Real;
  /**
   * The smaller or the larger of the two. The bound covers either choice, so it is never undecided.
   */
  min(other: Real): Real;
  max(other: Real): Real;
  /** ln(1 + this) */
  log1p(): Real;
  /** e^this - 1 */
  expm1(): Real;
  /**
   * True only if the error bounds prove it. False means "not proven", and marks nothing undecided.
   */
  provablyExceeds(other: Real): boolean;
  /** -1, 0 or 1. If the error bound includes zero, it returns 0 and marks the pass undecided. */
  sign(): number;
  /**
   * Rounds to minor units, a half going away from zero. If the error bound includes a half, it
   * marks the pass undecided.
   */
  round(places: number): bigint;
}

/** Creates the numbers for one pass over a plan at one precision, and tracks that pass. */
export abstract class Arithmetic {
  abstract readonly zero: Real;
  abstract readonly one: Real;
  /** log10 of the largest error bound that left a sign or rounding undecided; -Infinity if none. */
  undecidedError = -Infinity;
  /** Operations so far, used to estimate the cost of another pass. */
  operations = 0;
  readonly digits: number;
  readonly work: WorkBudget;
  private readonly operationCost: number;

  constructor(digits: number, operationCost: number, work: WorkBudget) {
    this.digits = digits;
    this.operationCost = operationCost;
    this.work = work;
  }

  abstract ratio(numerator: bigint, denominator?: bigint): Real;

  /** Records operations, and charges them to the work budget. */
  countOperations(operations: number): void {
    this.operations += operations;
    this.work.spend(operations * this.operationCost);
  }

  markUndecided(log10Error: number): void {
    this.undecidedError = Math.max(
      this.undecidedError,
      Number.isNaN(log10Error) ? Infinity : log10Error,
    );
  }
}
