import { exponentOf, timesPowerOfTwo } from './float.js';

/** A determinant as `sign · exp(logAbs)`, which cannot overflow. */
export interface LogDet {
  /** −1, 0 or 1. */
  readonly sign: number;
  readonly logAbs: number;
}

/** A product that keeps its exponent apart, so that no partial result overflows or underflows. */
export class LongProduct {
  #mantissa = 1;
  #exponent = 0;

  /** Multiplies by `factor · 2^exponent`. */
  times(factor: number, exponent = 0): this {
    const shift = exponentOf(factor);
    const product = this.#mantissa * timesPowerOfTwo(factor, -shift);
    const carry = Math.abs(product) >= 2 ? 1 : 0;
    this.#mantissa = carry ? product / 2 : product;
    this.#exponent += exponent + shift + carry;
    return this;
  }

  clone(): LongProduct {
    return new LongProduct().times(this.#mantissa, this.#exponent);
  }

  get value(): number {
    return timesPowerOfTwo(this.#mantissa, this.#exponent) + 0;
  }

  get log(): LogDet {
    const logAbs = Math.log(Math.abs(this.#mantissa)) + this.#exponent * Math.LN2;
    return { sign: Math.sign(this.#mantissa) + 0, logAbs };
  }
}
