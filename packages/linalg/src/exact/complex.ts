import { requireFiniteNumber } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { isComplex } from '../matrix/complex.js';
import { divisionByZero } from './integers.js';
import { type NumberSystem, read, requireNumberSystem, spell } from './number-system.js';

/** Complex numbers with parts from an ordered system: `complexOver(rationals)` is exact. A real entry needs no `im`. */
export function complexOver<T, Input>(
  parts: NumberSystem<T, Input>,
): NumberSystem<ComplexParts<T>, ComplexParts<Input | T> | Input | T> {
  requireNumberSystem(parts);
  const { zero, one } = parts;
  const multiply = (a: ComplexParts<T>, b: ComplexParts<T>): ComplexParts<T> => ({
    re: parts.subtract(parts.multiply(a.re, b.re), parts.multiply(a.im, b.im)),
    im: parts.add(parts.multiply(a.re, b.im), parts.multiply(a.im, b.re)),
  });
  return {
    name: `the complex numbers over ${parts.name}`,
    zero: { re: zero, im: zero },
    one: { re: one, im: zero },
    add: (a, b) => ({ re: parts.add(a.re, b.re), im: parts.add(a.im, b.im) }),
    subtract: (a, b) => ({ re: parts.subtract(a.re, b.re), im: parts.subtract(a.im, b.im) }),
    multiply,
    divide(a, b) {
      const conjugate = { re: b.re, im: parts.subtract(zero, b.im) };
      const { re, im } = multiply(a, conjugate),
        squares = multiply(b, conjugate).re;
      return { re: parts.divide(re, squares), im: parts.divide(im, squares) };
    },
    equals: (a, b) => parts.equals(a.re, b.re) && parts.equals(a.im, b.im),
    from: (input) =>
      isComplex(input)
        ? { re: read(parts, input.re), im: read(parts, input.im) }
        : { re: read(parts, input), im: zero },
    format: ({ re, im }) =>
      `${spell(parts, re)}${spell(parts, im).startsWith('-') ? '' : '+'}${spell(parts, im)}i`,
  };
}

function createComplexNumbers(): NumberSystem<ComplexParts<number>, ComplexParts<number> | number> {
  const system = complexOver<number, number>({
    name: 'float64',
    zero: 0,
    one: 1,
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => a / b,
    equals: (a, b) => a === b,
    from: (input) => requireFiniteNumber('an entry', input),
  });
  return {
    ...system,
    divide(a, b) {
      // Scale first: the squares of parts past 1e154 would overflow.
      const size = Math.max(Math.abs(b.re), Math.abs(b.im));
      if (size === 0) throw divisionByZero();
      return system.divide({ re: a.re / size, im: a.im / size }, { re: b.re / size, im: b.im / size });
    },
    fixedSize: true,
    magnitude: ({ re, im }) => Math.hypot(re, im),
  };
}

/** Complex numbers with float64 parts. This one system rounds. */
export const complexNumbers = /* @__PURE__ */ createComplexNumbers();
