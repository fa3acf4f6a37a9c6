import { Arithmetic, type Real } from "./real.ts";
import { expm1, expm1Error, log1p, LOG1P_ERROR, ROUNDOFF } from "./series.ts";
import { TRANSCENDENTAL_COST, type WorkBudget } from "./work.ts";

/** Covers the rounding of the error bounds themselves, over 10^14 operations in a row. */
const SAFETY = 1.1;
/** Covers underflow, where the relative bound on an operation no longer holds. */
const UNDERFLOW = 1e-300;

const gcdOfDoubles = (a: number, b: number): number => (b ? gcdOfDoubles(b, a % b) : a);

function commonDenominator(a: number, b: number): number {
  if (a === b || b === 1) return a;
  return a + b < Infinity ? (a / gcdOfDoubles(a, b)) * b : Infinity;
}

/**
 * The true value is within `error` of `value`, and is a multiple of 1/`denominator` (Infinity if
 * none is known). The denominator decides ties: a multiple of 1/d within 1/d of zero is zero.
 */
class BoundedDouble implements Real {
  readonly math: Doubles;
  readonly value: number;
  readonly error: number;
  readonly denominator: number;

  constructor(math: Doubles, value: number, error: number, denominator: number) {
    this.math = math;
    this.value = value;
    this.error = error;
    this.denominator = denominator < Number.MAX_SAFE_INTEGER ? denominator : Infinity;
  }

  get isZero(): boolean {
    return this.value === 0 && this.error === 0;
  }

  /** The result of one operation: the error that it inherits, plus its own rounding. */
  private result(value: number, inherited: number, denominator = Infinity): BoundedDouble {
    this.math.countOperations(1);
    const error = inherited + Math.abs(value) * ROUNDOFF + UNDERFLOW;
    return new BoundedDouble(this.math, value, error, denominator);
  }

  private add(other: BoundedDouble, sign: number): BoundedDouble {
    if (other.isZero) return this;
    const denominator = commonDenominator(this.denominator, other.denominator);
    const sum = this.result(this.value + sign * other.value, this.error + other.error, denominator);
    // If the error bound includes only one multiple of 1/denominator, that is the exact sum. This
    // stops errors from building up over many payments.
    if (!(8 * sum.error * sum.denominator < 1)) return sum;
    const value = Math.round(sum.value * denominator) / denominator;
    return new BoundedDouble(this.math, value, Math.abs(value) * ROUNDOFF + UNDERFLOW, denominator);
  }

  plus(other: BoundedDouble): BoundedDouble {
    return this.add(other, 1);
  }

  minus(other: BoundedDouble): BoundedDouble {
    return this.add(other, -1);
  }

  times(other: BoundedDouble): BoundedDouble {
    if (this.isZero || other.isZero) return this.math.zero;
    const inherited =
      this.error * (Math.abs(other.value) + other.error) + other.error * Math.abs(this.value);
    return this.result(this.value * other.value, inherited, this.denominator * other.denominator);
  }

  dividedBy(other: BoundedDouble): BoundedDouble {
    if (this.isZero) return this;
    const value = this.value / other.value;
    const lowerBound = Math.max(Math.abs(other.value) - SAFETY * other.error, 0);
    return this.result(value, (this.error + Math.abs(value) * other.error) / lowerBound);
  }

  /** The minimum or maximum of two values whose order is unproven. */
  private either(other: BoundedDouble, value: number): BoundedDouble {
    const denominator = commonDenominator(this.denominator, other.denominator);
    return new BoundedDouble(this.math, value, Math.max(this.error, other.error), denominator);
  }

  min(other: BoundedDouble): BoundedDouble {
    if (this.provablyExceeds(other)) return other;
    return other.provablyExceeds(this)
      ? this
      : this.either(other, Math.min(this.value, other.value));
  }

  max(other: BoundedDouble): BoundedDouble {
    if (this.provablyExceeds(other)) return this;
    return other.provablyExceeds(this)
      ? other
      : this.either(other, Math.max(this.value, other.value));
  }

  log1p(): BoundedDouble {
    if (this.isZero) return this;
    this.math.operations += TRANSCENDENTAL_COST;
    const value = log1p(this.value);
    const lowerBound = Math.max(1 + this.value - SAFETY * this.error, 0);
    return this.result(value, this.error / lowerBound + Math.abs(value) * LOG1P_ERROR);
  }

  expm1(): BoundedDouble {
    if (this.isZero) return this;
    this.math.operations += TRANSCENDENTAL_COST;
    const value = expm1(this.value);
    const seriesError = Math.abs(value) * expm1Error(this.value);
    // The slope is e^x, and e^h - 1 <= h/(1 - h).
    const inherited = ((1 + value + seriesError) * this.error) / Math.max(1 - this.error, 0);
    return this.result(value, seriesError + inherited);
  }

  provablyExceeds(other: BoundedDouble): boolean {
    return this.value - other.value > SAFETY * (this.error + other.error);
  }

  sign(): number {
    const error = SAFETY * this.error;
    if (Math.abs(this.value) > error) return Math.sign(this.value);
    if (error !== 0 && !(2 * error * this.denominator < 1))
      this.math.markUndecided(Math.log10(error));
    return 0;
  }

  round(places: number): bigint {
    if (this.isZero) return 0n;
    const scale = SCALES[places] ?? NaN;
    const below = Math.floor(this.value * scale);
    if (!Number.isFinite(below)) {
      this.math.markUndecided(Infinity);
      return 0n;
    }
    const half = (below + 0.5) / scale;
    const gap = this.value - half;
    const error = 2 * Math.abs(half) * ROUNDOFF;
    const isDecided = Math.abs(gap) > SAFETY * (this.error + error);
    const side = isDecided
      ? gap
      : this.minus(new BoundedDouble(this.math, half, error, 2 * scale)).sign();
    this.math.countOperations(2);
    return BigInt(side > 0 || (side === 0 && below >= 0) ? below + 1 : below);
  }
}

/** Powers of ten, written out because `**` is not guaranteed to be exact. */
export const SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

/** Arithmetic in doubles: fast, and precise enough for most plans. */
export class Doubles extends Arithmetic {
  readonly zero: BoundedDouble = new BoundedDouble(this, 0, 0, 1);
  readonly one: BoundedDouble = new BoundedDouble(this, 1, 0, 1);

  constructor(work: WorkBudget) {
    super(16, 1, work);
  }

  ratio(numerator: bigint, denominator = 1n): BoundedDouble {
    if (!numerator) return this.zero;
    this.countOperations(3);
    const dividend = Number(numerator);
    const divisor = Number(denominator);
    const exact = Math.abs(dividend) + divisor <= Number.MAX_SAFE_INTEGER;
    const value = divisor < Infinity ? dividend / divisor : NaN;
    const error = (exact ? 1 : 3) * Math.abs(value) * ROUNDOFF + UNDERFLOW;
    const reduced = exact ? divisor / gcdOfDoubles(divisor, Math.abs(dividend)) : Infinity;
    return new BoundedDouble(this, value, error, reduced);
  }
}
