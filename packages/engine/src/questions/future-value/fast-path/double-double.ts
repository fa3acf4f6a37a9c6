/** 2^27 + 1, which splits a double into two halves whose products are exact (Dekker). */
const SPLITTER = 134_217_729;

const upperHalf = (value: number): number => SPLITTER * value - (SPLITTER * value - value);

/** The rounding error in the product of two doubles. */
function productError(a: number, b: number): number {
  const highA = upperHalf(a);
  const highB = upperHalf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/** The rounding error in the sum of two doubles (Knuth). */
function sumError(a: number, b: number): number {
  const fromB = a + b - a;
  return a - (a + b - fromB) + (b - fromB);
}

/**
 * A double-double: about 32 digits, held as the sum of two doubles. Each operation changes it in
 * place, with an error under 8 × 2^-106 of the size of its operands (Joldes, Muller and Popescu,
 * 2017).
 */
export class DoubleDouble {
  high: number;
  low = 0;

  constructor(value: number) {
    this.high = value;
  }

  private normalize(large: number, small: number): this {
    this.high = large + small;
    this.low = small - (this.high - large);
    return this;
  }

  plus(high: number, low = 0): this {
    const sum = this.high + high;
    const rest = sumError(this.high, high) + (this.low + low);
    this.high = sum + rest;
    this.low = sumError(sum, rest);
    return this;
  }

  times(high: number, low = 0): this {
    const rest = productError(this.high, high) + (this.high * low + this.low * high);
    return this.normalize(this.high * high, rest);
  }

  dividedBy(divisor: number): this {
    const quotient = this.high / divisor;
    const rest = this.high - quotient * divisor - productError(quotient, divisor) + this.low;
    return this.normalize(quotient, rest / divisor);
  }
}
