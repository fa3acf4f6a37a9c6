import { Decimal as SharedDecimal } from "decimal.js";
import { Arithmetic, type Real } from "./real.ts";
import { decimalOperationCost, TRANSCENDENTAL_COST, type WorkBudget } from "./work.ts";

/** A private copy, so that our `Decimal.set` and a host page's do not affect each other. */
const Decimal = SharedDecimal.clone({ defaults: true });
type Decimal = SharedDecimal;

// Errors are kept as log10, since they fall far below the range of doubles. Every decision allows
// one whole digit more, which covers any inaccuracy of Math.log10 and ** many times over.
const SAFETY = 1;
/** log10(1.12): covers the second-order terms where a relative error is under 1/10. */
const SECOND_ORDER = 0.05;

/** log10 of the size, from the leading base-10^7 words. */
function magnitude(value: Decimal): number {
  const [first = 0, second = 0] = value.d;
  return Math.log10(first + second / 1e7) + 7 * Math.floor(value.e / 7);
}

/** log10(10^a + 10^b) */
function logSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  const gap = Math.abs(a - b);
  return gap < 12 ? larger + Math.log10(1 + 10 ** -gap) : larger;
}

/** The true value is within 10^`error` of `value`. */
class BoundedDecimal implements Real {
  readonly math: Decimals;
  readonly value: Decimal;
  readonly logSize: number;
  readonly error: number;

  /** `inherited` is the error before `value` was rounded to the working precision. */
  constructor(math: Decimals, value: Decimal, inherited: number) {
    this.math = math;
    this.value = value;
    this.logSize = magnitude(value);
    this.error = logSum(inherited, this.logSize + 1 - math.digits);
    math.countOperations(1);
  }

  get isZero(): boolean {
    return this.error === -Infinity;
  }

  /** The error bound may include zero, so division and logarithms are unsafe. */
  private get nearZero(): boolean {
    return !(this.logSize > this.error + SAFETY);
  }

  /** A value with an infinite error bound. */
  private get unknown(): BoundedDecimal {
    return new BoundedDecimal(this.math, this.math.one.value, Infinity);
  }

  plus(other: BoundedDecimal): BoundedDecimal {
    if (other.isZero) return this;
    return new BoundedDecimal(
      this.math,
      this.value.plus(other.value),
      logSum(this.error, other.error),
    );
  }

  minus(other: BoundedDecimal): BoundedDecimal {
    if (other.isZero) return this;
    return new BoundedDecimal(
      this.math,
      this.value.minus(other.value),
      logSum(this.error, other.error),
    );
  }

  times(other: BoundedDecimal): BoundedDecimal {
    if (this.isZero || other.isZero) return this.math.zero;
    const inherited = logSum(
      this.error + logSum(other.logSize, other.error),
      other.error + this.logSize,
    );
    return new BoundedDecimal(this.math, this.value.times(other.value), inherited);
  }

  dividedBy(other: BoundedDecimal): BoundedDecimal {
    if (this.isZero) return this;
    if (other.nearZero) return this.unknown;
    const inherited =
      logSum(this.error, this.logSize + other.error - other.logSize) - other.logSize;
    return new BoundedDecimal(this.math, this.value.div(other.value), inherited + SECOND_ORDER);
  }

  /** The chosen operand, with the larger of the two error bounds if their order is unproven. */
  private either(other: BoundedDecimal, takeThis: boolean): BoundedDecimal {
    const taken = takeThis ? this : other;
    if (!this.minus(other).nearZero) return taken;
    return new BoundedDecimal(this.math, taken.value, Math.max(this.error, other.error));
  }

  min(other: BoundedDecimal): BoundedDecimal {
    return this.either(other, this.value.lt(other.value));
  }

  max(other: BoundedDecimal): BoundedDecimal {
    return this.either(other, this.value.gt(other.value));
  }

  log1p(): BoundedDecimal {
    if (this.isZero) return this;
    const factor = this.plus(this.math.one);
    if (factor.nearZero) return this.unknown;
    this.math.countOperations(TRANSCENDENTAL_COST);
    return new BoundedDecimal(
      this.math,
      factor.value.ln(),
      factor.error - factor.logSize + SECOND_ORDER,
    );
  }

  expm1(): BoundedDecimal {
    if (this.isZero) return this;
    if (!(this.error < -1)) return this.unknown;
    this.math.countOperations(TRANSCENDENTAL_COST);
    const factor = this.value.exp();
    const inherited = magnitude(factor) + this.error + SECOND_ORDER;
    return new BoundedDecimal(this.math, factor, inherited).minus(this.math.one);
  }

  provablyExceeds(other: BoundedDecimal): boolean {
    return this.value.gt(other.value) && !this.minus(other).nearZero;
  }

  sign(): number {
    if (!this.nearZero) return this.value.s;
    this.math.markUndecided(this.error + SAFETY);
    return 0;
  }

  round(places: number): bigint {
    if (this.isZero) return 0n;
    this.math.countOperations(2);
    // The rounding boundary is the truncated value with a 5 appended.
    const truncated = this.value.abs().toFixed(places, Decimal.ROUND_DOWN);
    const half = new Decimal(places ? `${truncated}5` : `${truncated}.5`);
    const side = new BoundedDecimal(this.math, this.value.abs().minus(half), this.error).sign();
    const units = BigInt(truncated.replace(".", "")) + (side < 0 ? 0n : 1n);
    return this.value.isNegative() ? -units : units;
  }
}

/**
 * Arbitrary-precision arithmetic. The precision is a setting shared by all instances, and the
 * constructor sets it.
 */
export class Decimals extends Arithmetic {
  readonly zero: BoundedDecimal = new BoundedDecimal(this, new Decimal(0), -Infinity);
  readonly one: BoundedDecimal = new BoundedDecimal(this, new Decimal(1), -Infinity);

  constructor(digits: number, work: WorkBudget) {
    super(digits, decimalOperationCost(digits), work);
    Decimal.set({ precision: digits });
  }

  ratio(numerator: bigint, denominator = 1n): BoundedDecimal {
    if (!numerator) return this.zero;
    this.countOperations(1);
    return new BoundedDecimal(
      this,
      new Decimal(String(numerator)).div(String(denominator)),
      -Infinity,
    );
  }
}
