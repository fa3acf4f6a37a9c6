import { Decimal as SharedDecimal } from "decimal.js";
import { Arithmetic, type Real } from "./real.ts";
import { decimalPrice, TRANSCENDENTAL, type Work } from "./work.ts";

/** A private copy, so that a host's `Decimal.set` and ours never meet. */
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
class Precise implements Real {
  readonly math: Decimals;
  readonly value: Decimal;
  readonly size: number;
  readonly error: number;

  /** `inherited` is the error before `value` was rounded to the working precision. */
  constructor(math: Decimals, value: Decimal, inherited: number) {
    this.math = math;
    this.value = value;
    this.size = magnitude(value);
    this.error = logSum(inherited, this.size + 1 - math.digits);
    math.count(1);
  }

  get isZero(): boolean {
    return this.error === -Infinity;
  }

  /** Too blurred to divide by or to take the logarithm of. */
  private get nearZero(): boolean {
    return !(this.size > this.error + SAFETY);
  }

  private get unknown(): Precise {
    return new Precise(this.math, this.math.one.value, Infinity);
  }

  plus(other: Precise): Precise {
    if (other.isZero) return this;
    return new Precise(this.math, this.value.plus(other.value), logSum(this.error, other.error));
  }

  minus(other: Precise): Precise {
    if (other.isZero) return this;
    return new Precise(this.math, this.value.minus(other.value), logSum(this.error, other.error));
  }

  times(other: Precise): Precise {
    if (this.isZero || other.isZero) return this.math.zero;
    const inherited = logSum(this.error + logSum(other.size, other.error), other.error + this.size);
    return new Precise(this.math, this.value.times(other.value), inherited);
  }

  over(other: Precise): Precise {
    if (this.isZero) return this;
    if (other.nearZero) return this.unknown;
    const inherited = logSum(this.error, this.size + other.error - other.size) - other.size;
    return new Precise(this.math, this.value.div(other.value), inherited + SECOND_ORDER);
  }

  private either(other: Precise, takeThis: boolean): Precise {
    const taken = takeThis ? this : other;
    if (!this.minus(other).nearZero) return taken;
    return new Precise(this.math, taken.value, Math.max(this.error, other.error));
  }

  min(other: Precise): Precise {
    return this.either(other, this.value.lt(other.value));
  }

  max(other: Precise): Precise {
    return this.either(other, this.value.gt(other.value));
  }

  log1p(): Precise {
    if (this.isZero) return this;
    const factor = this.plus(this.math.one);
    if (factor.nearZero) return this.unknown;
    this.math.count(TRANSCENDENTAL);
    return new Precise(this.math, factor.value.ln(), factor.error - factor.size + SECOND_ORDER);
  }

  expm1(): Precise {
    if (this.isZero) return this;
    if (!(this.error < -1)) return this.unknown;
    this.math.count(TRANSCENDENTAL);
    const factor = this.value.exp();
    const inherited = magnitude(factor) + this.error + SECOND_ORDER;
    return new Precise(this.math, factor, inherited).minus(this.math.one);
  }

  exceeds(other: Precise): boolean {
    return this.value.gt(other.value) && !this.minus(other).nearZero;
  }

  sign(): number {
    if (!this.nearZero) return this.value.s;
    this.math.raiseDoubt(this.error + SAFETY);
    return 0;
  }

  round(places: number): bigint {
    if (this.isZero) return 0n;
    this.math.count(2);
    // The half beyond the value, away from zero, is the value cut off with a 5 after it.
    const cut = this.value.abs().toFixed(places, Decimal.ROUND_DOWN);
    const half = new Decimal(places ? `${cut}5` : `${cut}.5`);
    const side = new Precise(this.math, this.value.abs().minus(half), this.error).sign();
    const units = BigInt(cut.replace(".", "")) + (side < 0 ? 0n : 1n);
    return this.value.isNegative() ? -units : units;
  }
}

/** The arithmetic of any precision. Passes never overlap, so they share the one setting. */
export class Decimals extends Arithmetic {
  readonly zero: Precise = new Precise(this, new Decimal(0), -Infinity);
  readonly one: Precise = new Precise(this, new Decimal(1), -Infinity);

  constructor(digits: number, work: Work) {
    super(digits, decimalPrice(digits), work);
    Decimal.set({ precision: digits });
  }

  ratio(top: bigint, bottom = 1n): Precise {
    if (!top) return this.zero;
    this.count(1);
    return new Precise(this, new Decimal(String(top)).div(String(bottom)), -Infinity);
  }
}
