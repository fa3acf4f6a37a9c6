import type { Work } from "./work.ts";

/**
 * An approximation that carries a bound on its own error. The model is written once against this
 * interface, and runs in doubles first and in decimal.js where the doubles leave a doubt.
 */
export interface Real {
  /** Zero with no error at all. */
  readonly isZero: boolean;
  plus(other: Real): Real;
  minus(other: Real): Real;
  times(other: Real): Real;
  over(other: Real): Real;
  /** The smaller or the larger of the two. Neither needs a decision, so neither raises a doubt. */
  min(other: Real): Real;
  max(other: Real): Real;
  /** ln(1 + this) */
  log1p(): Real;
  /** e^this - 1 */
  expm1(): Real;
  /** True only where the error bounds prove it. Raises no doubt. */
  exceeds(other: Real): boolean;
  /** -1, 0 or 1. Where the error bound reaches zero it gives 0 and raises a doubt. */
  sign(): number;
  /** Minor units, a half going away from zero. Where the bound reaches a half it raises a doubt. */
  round(places: number): bigint;
}

/** One pass over a plan at one precision. */
export abstract class Arithmetic {
  abstract readonly zero: Real;
  abstract readonly one: Real;
  /** log10 of the widest error bound that has blurred a decision. */
  doubt = -Infinity;
  /** Operations so far, from which the cost of the next pass is foreseen. */
  operations = 0;
  readonly digits: number;
  readonly work: Work;
  private readonly price: number;

  constructor(digits: number, price: number, work: Work) {
    this.digits = digits;
    this.price = price;
    this.work = work;
  }

  abstract ratio(top: bigint, bottom?: bigint): Real;

  count(operations: number): void {
    this.operations += operations;
    this.work.spend(operations * this.price);
  }

  raiseDoubt(log10Error: number): void {
    this.doubt = Math.max(this.doubt, Number.isNaN(log10Error) ? Infinity : log10Error);
  }
}
