import {
  createRandom,
  DomainError,
  flipHorizontal,
  ShapeError,
  SingularMatrixError,
  ValidationError,
} from '@grid/core';
import { det as floatDet } from '@grid/linalg';
import * as exact from '@grid/linalg/exact';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeBlocked } from './support/matrices.js';

const { complexNumbers, complexOver, ExactMatrix, integers, integersModulo, Rational, rationals } = exact;

/** A system of the user's own, with no optional member: the field of two elements. */
const bits = {
  name: 'bits',
  zero: false,
  one: true,
  add: (a, b) => a !== b,
  subtract: (a, b) => a !== b,
  multiply: (a, b) => a && b,
  divide: (a) => a,
  equals: (a, b) => a === b,
};

const FIELDS = {
  rationals: [rationals, (draw) => `${draw()}/${Math.abs(draw()) + 1}`],
  'integers modulo 7': [integersModulo(7), (draw) => draw()],
  'Gaussian rationals': [complexOver(rationals), (draw) => ({ re: draw(), im: draw() })],
  bits: [bits, (draw) => draw() > 0],
};

function random([system, entry], rows, cols, seed) {
  const next = createRandom({ seed });
  return ExactMatrix.generate(system, rows, cols, () => entry(() => Math.floor(5 * next()) - 2));
}

const side = fc.nat(6);
const expectSame = (a, b) => expect([a.rows, a.cols, a.toString()]).toEqual([b.rows, b.cols, b.toString()]);

describe.each(Object.keys(FIELDS))('over the %s', (name) => {
  const field = FIELDS[name];
  const [system] = field;

  it('factors and reduces any shape and rank', () => {
    fc.assert(
      fc.property(side, side, side, fc.nat(), (m, k, n, seed) => {
        const a = random(field, m, k, seed).matmul(random(field, k, n, seed + 1));
        const { l, u, permutation } = exact.lu(a);
        expectSame(
          l.matmul(u),
          a.map((_value, i, j) => a.at(permutation[i], j)),
        );

        const { matrix, pivotColumns } = exact.reducedRowEchelon(a);
        const pivots = ExactMatrix.generate(system, m, m, (i, j) =>
          j < pivotColumns.length ? a.at(i, pivotColumns[j]) : system.zero,
        );
        expectSame(pivots.matmul(matrix), a);
        expectSame(exact.reducedRowEchelon(exact.rowEchelon(a).matrix).matrix, matrix);

        const kernel = exact.nullSpace(a);
        expect([exact.rank(a.transpose()), exact.rank(kernel)]).toEqual([
          pivotColumns.length,
          n - pivotColumns.length,
        ]);
        expectSame(a.matmul(kernel), ExactMatrix.zeros(system, m, kernel.cols));
      }),
      { numRuns: 60 },
    );
  });

  it('multiplies determinants, and inverts exactly where they are not 0', () => {
    fc.assert(
      fc.property(side, fc.nat(), (n, seed) => {
        const [a, b] = [random(field, n, n, seed), random(field, n, n, seed + 1)];
        expect(exact.det(a.matmul(b))).toEqual(system.multiply(exact.det(a), exact.det(b)));
        if (system.equals(exact.det(a), system.zero))
          return void expect(() => exact.inverse(a)).toThrow(SingularMatrixError);
        expectSame(a.matmul(exact.solve(a, b)), b);
        expectSame(exact.matrixPower(a, -2).matmul(exact.matrixPower(a, 3)), a);
      }),
      { numRuns: 60 },
    );
  });
});

const WHOLE = [integers, (draw) => draw()];

describeBlocked('the exact product', () => {
  it('is the sum of products, at odd and even sizes', () => {
    fc.assert(
      fc.property(fc.nat(11), fc.nat(11), fc.nat(11), (m, k, n) => {
        const [a, b] = [random(WHOLE, m, k, 1), random(WHOLE, k, n, 2)];
        const entry = (i, j) => a.toRows()[i].reduce((sum, value, p) => sum + value * b.at(p, j), 0n);
        expect(a.matmul(b).equals(ExactMatrix.generate(integers, m, n, entry))).toBe(true);
      }),
    );
  });
});

it('inverts the 20×20 Hilbert matrix to its closed form', () => {
  const choose = (n, k) => (k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k));
  const entry = (i, j) =>
    BigInt((-1) ** (i + j) * (i + j + 1)) *
    choose(20 + i, 19 - j) *
    choose(20 + j, 19 - i) *
    choose(i + j, i) ** 2n;
  const hilbert = ExactMatrix.generate(rationals, 20, 20, (i, j) => Rational.of(1, i + j + 1));
  expectSame(exact.inverse(hilbert), ExactMatrix.generate(rationals, 20, 20, entry));
});

it('keeps integers whole, or says that they cannot be', () => {
  const a = random(WHOLE, 30, 30, 1);
  expect(Number(exact.det(a)) / floatDet(a.toRows().map((row) => row.map(Number)))).toBeCloseTo(1, 10);
  const fibonacci = ExactMatrix.from(integers, [
    [1, 1],
    [1, 0],
  ]);
  expect(exact.matrixPower(fibonacci, 100n).at(0, 1)).toBe(354224848179261915075n);
  expect(exact.inverse(fibonacci).toRows()).toEqual([
    [0n, 1n],
    [1n, -1n],
  ]);
  expect(exact.nullSpace(ExactMatrix.from(integers, [[2, 3]])).data).toEqual([-3n, 2n]);
  expect(() => exact.solve(ExactMatrix.from(integers, [[2]]), [1])).toThrow(
    /not an integer; use the rationals/,
  );
  expect(() => fibonacci.divide(2)).toThrow(DomainError);
  for (const entry of [0.5, 2 ** 53, '', '1e3'])
    expect(() => ExactMatrix.from(integers, [[entry]])).toThrow(DomainError);
});

it('pivots and sees rank in floating-point complex numbers', () => {
  const i = { re: 0, im: 1 };
  const [x, y] = exact.solve(
    ExactMatrix.from(complexNumbers, [
      [1e-20, i],
      [1, 1],
    ]),
    [i, 2],
  );
  expect([x.re, x.im + 0, y.re]).toEqual([
    expect.closeTo(1, 15),
    expect.closeTo(0, 15),
    expect.closeTo(1, 15),
  ]);
  expect(
    exact.rank(
      ExactMatrix.from(complexNumbers, [
        [0.1, 0.2, 0.3],
        [0.4, 0.5, 0.6],
        [0.7, 0.8, 0.9],
      ]).multiply(i),
    ),
  ).toBe(2);
  expect(complexNumbers.divide({ re: 1e300, im: 0 }, { re: 0, im: 1e300 })).toEqual({ re: 0, im: -1 });
});

it('reads, prints and rounds fractions', () => {
  expect([0.1, '-1.5e-3', ' 6/-4 ', '.5', 1e21].map((input) => String(Rational.from(input)))).toEqual([
    '1/10',
    '-3/2000',
    '-3/2',
    '1/2',
    `${10n ** 21n}`,
  ]);
  for (const bad of ['', '.', '1/0', '1/2/3', NaN, null])
    expect(() => Rational.from(bad)).toThrow(DomainError);
  expect(Rational.of(10n ** 400n + 1n, 3n * 10n ** 400n).toNumber()).toBe(1 / 3);
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (value) => Rational.from(value).toNumber() === value,
    ),
  );
  const a = ExactMatrix.from(rationals, [
    ['1/2', 10],
    [-3, '2/3'],
  ]);
  expect([a.add(a.negate()).subtract(1).toString(), String(exact.trace(a))]).toEqual([
    '-1  -1\n-1  -1',
    '7/6',
  ]);
  expect(ExactMatrix.fromGrid(rationals, flipHorizontal(a.asGrid())).toString()).toBe(' 10  1/2\n2/3   -3');
});

it('refuses a composite modulus, mixed systems and ragged rows', () => {
  for (const composite of [1, 561, 3215031751]) expect(() => integersModulo(composite)).toThrow(DomainError);
  expect(integersModulo(2n ** 61n - 1n).divide(1n, 2n)).toBe(2n ** 60n);
  const one = (system) => ExactMatrix.identity(system, 1);
  expect(one(integersModulo(5)).add(one(integersModulo(5))).data).toEqual([2n]);
  expect(() => one(integers).matmul(one(integersModulo(5)))).toThrow(ValidationError);
  expect(() => ExactMatrix.from(integers, [[1, 2], [3]])).toThrow(ShapeError);
});
