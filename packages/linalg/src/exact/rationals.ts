import { DomainError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { timesPowerOfTwo } from '../kernels/scalar/float.js';
import { divisionByZero, gcd, type IntegerInput, toBigInt } from './integers.js';
import type { NumberSystem } from './number-system.js';

/** A `Rational`, an integer, text such as `'2/3'` or `'1.5e-3'`, or a number, which counts as it prints: 0.1 is 1/10. */
export type RationalInput = Rational | IntegerInput;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: IntegerInput, denominator: IntegerInput = 1n): Rational {
    const top = toBigInt(numerator),
      bottom = toBigInt(denominator);
    if (bottom === 1n) return new Rational(top, bottom);
    if (bottom === 0n) throw divisionByZero();
    const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    return new Rational(top / common, bottom / common);
  }

  static from(input: RationalInput): Rational {
    if (input instanceof Rational) return input;
    if (typeof input === 'bigint') return Rational.of(input);
    const text = typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '';
    const sides = text.split('/'),
      decimal = DECIMAL.exec(text);
    if (sides.length === 2) return Rational.of(sides[0], sides[1]);
    if (decimal === null) throw new DomainError(`${describeValue(input)} is not a rational number`);
    const [, sign, whole, fraction = '', power = '0'] = decimal;
    const digits = BigInt(`${sign}${whole}${fraction}`),
      exponent = BigInt(Number(power) - fraction.length);
    return exponent >= 0n ? Rational.of(digits * 10n ** exponent) : Rational.of(digits, 10n ** -exponent);
  }

  /** The nearest float64, also where both sides are far too large for one. */
  toNumber(): number {
    const { numerator, denominator } = this;
    const size = numerator < 0n ? -numerator : numerator;
    const shift = 66 + denominator.toString(2).length - size.toString(2).length;
    const [top, bottom] =
      shift >= 0 ? [size << BigInt(shift), denominator] : [size, denominator << BigInt(-shift)];
    // A last bit that stands for any remainder keeps a near-tie from rounding the wrong way.
    const quotient = (top / bottom) | (top % bottom === 0n ? 0n : 1n);
    return timesPowerOfTwo(Number(numerator < 0n ? -quotient : quotient), -shift);
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /** The text, which `from` reads back. */
  toJSON(): string {
    return this.toString();
  }
}

/** Fractions of any size. */
export const rationals: NumberSystem<Rational, RationalInput> = {
  name: 'the rationals',
  zero: /* @__PURE__ */ Rational.of(0n),
  one: /* @__PURE__ */ Rational.of(1n),
  add: (a, b) =>
    Rational.of(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator),
  subtract: (a, b) =>
    Rational.of(a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator),
  multiply: (a, b) => Rational.of(a.numerator * b.numerator, a.denominator * b.denominator),
  divide: (a, b) => Rational.of(a.numerator * b.denominator, a.denominator * b.numerator),
  equals: (a, b) => a.numerator === b.numerator && a.denominator === b.denominator,
  from: (input) => Rational.from(input),
};
