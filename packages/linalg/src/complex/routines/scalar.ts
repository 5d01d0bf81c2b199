import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { exponentOf, hypot, timesPowerOfTwo, withSign } from '../../kernels/scalar/float.js';

export type Complex = ComplexParts<number>;

export const real = (re: number): Complex => ({ re, im: 0 });
export const conjugate = ({ re, im }: Complex): Complex => ({ re, im: 0 - im });
export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
export const scaled = ({ re, im }: Complex, factor: number): Complex => ({
  re: re * factor,
  im: im * factor,
});
export const modulus = ({ re, im }: Complex): number => hypot(re, im);
export const largerPart = ({ re, im }: Complex): number => Math.max(Math.abs(re), Math.abs(im));

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** z·2ᵉ */
export function shifted({ re, im }: Complex, exponent: number): Complex {
  return { re: timesPowerOfTwo(re, exponent), im: timesPowerOfTwo(im, exponent) };
}

/** The divisor's size is taken out first, so that its square is never formed. */
export function divide(a: Complex, b: Complex): Complex {
  const size = largerPart(b),
    c = b.re / size,
    d = b.im / size;
  const p = c / (c * c + d * d),
    q = d / (c * c + d * d);
  return { re: (a.re * p + a.im * q) / size, im: (a.im * p - a.re * q) / size };
}

/** z / |z|, and 1 for 0. It is exact to rounding for subnormal numbers too. */
export function phaseOf(z: Complex): Complex {
  const size = largerPart(z);
  if (size === 0) return real(1);
  const re = z.re / size,
    im = z.im / size,
    length = Math.sqrt(re * re + im * im);
  return { re: re / length, im: im / length };
}

/** The principal root. The negative axis belongs to the upper half plane, whatever the sign of its zero. */
export function squareRoot({ re, im }: Complex): Complex {
  // Of the root's two parts, the larger comes without cancellation, and gives the other.
  const large = im === 0 ? Math.sqrt(Math.abs(re)) : Math.sqrt(Math.abs(re) / 2 + hypot(re / 2, im / 2));
  const small = large === 0 ? 0 : Math.abs(im) / (2 * large);
  return re >= 0 ? { re: large, im: withSign(small, im) } : { re: small, im: withSign(large, im) };
}

export function exponential({ re, im }: Complex): Complex {
  return im === 0 ? real(Math.exp(re)) : scaled({ re: Math.cos(im), im: Math.sin(im) }, Math.exp(re));
}

/** A product that keeps its exponent apart, so that no partial result overflows or underflows. */
export class LongComplexProduct {
  #mantissa = real(1);
  #exponent = 0;

  /** Multiplies by `factor · 2^exponent`. */
  times(factor: Complex, exponent = 0): this {
    const shift = exponentOf(largerPart(factor)),
      product = times(this.#mantissa, shifted(factor, -shift));
    const carry = exponentOf(largerPart(product));
    this.#mantissa = shifted(product, -carry);
    this.#exponent += exponent + shift + carry;
    return this;
  }

  get value(): Complex {
    return plus(shifted(this.#mantissa, this.#exponent), real(0));
  }

  get log(): { sign: Complex; logAbs: number } {
    const size = modulus(this.#mantissa);
    return {
      sign: plus(size === 0 ? real(0) : phaseOf(this.#mantissa), real(0)),
      logAbs: Math.log(size) + this.#exponent * Math.LN2,
    };
  }
}
