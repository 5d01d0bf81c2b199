import { det, inverse, logDet, lu, Matrix, qr, reducedRowEchelon, rowEchelon, solve } from '@grid/linalg';
import * as exact from '@grid/linalg/exact';
import { describe, expect, it } from 'vitest';
import { sequence, uniform } from './support/matrices.js';
import { build, expectNear, expectSolves, expectValues, product, transposed } from './support/reference.js';
import { dice, shuffled } from './support/similar.js';

const wilkinson = (n) => build(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));
const overIntegers = (a) => exact.ExactMatrix.from(exact.integers, a.toRows());

describe('where partial pivoting lets the entries grow', () => {
  it.each([9, 12, 30, 60, 230])("solves Wilkinson's matrix of size %d", (n) => {
    const a = wilkinson(n),
      x = uniform(n, 2);
    expectNear(solve(a, product(a, x)), x);
    expectNear(lu(a).solve(product(a, x)), x);
    expectNear(lu(a).solveTransposed(product(transposed(a), x)), x);
    expect(1 / lu(a).rcond()).toBeCloseTo(n);
    expect(det(a) / 2 ** (n - 1)).toBeCloseTo(1, 12);
  });

  it('solves seeded matrices of its kind, also with rows in other units', () => {
    for (let seed = 0; seed < 20; seed++) {
      const roll = dice(seed),
        n = roll(20, 70),
        x = uniform(n, 1, seed);
      const a = build(n, n, (i, j) =>
        j >= n - 2 ? roll(-99, 99) / 100 : i === j ? 1 : i > j ? -roll(70, 99) / 100 : 0,
      );
      const b = product(a, x),
        units = build(n, 1, () => 2 ** roll(-40, 40));
      for (const found of [solve(a, b), lu(a).solve(b), solve(a.multiply(units), b.multiply(units))])
        expectSolves(a, found, b);
      expectSolves(a, inverse(a), Matrix.identity(n));
    }
  });

  it('solves where U itself overflows, and says so only when U is read', () => {
    const a = wilkinson(40).multiply(1e300),
      x = uniform(40, 1),
      factors = lu(a);
    expectNear(factors.solve(product(a, x)), x);
    expect(factors.logDet().logAbs).toBeCloseTo(39 * Math.LN2 + 40 * Math.log(1e300), 8);
    expect(() => factors.u).toThrow(/overflows/);
  });
});

describe('the determinant', () => {
  it("of Pascal's triangle is 1, however it is shuffled", () => {
    const pascal = Matrix.identity(60),
      roll = dice(1);
    for (let i = 1; i < 60; i++)
      for (let j = 0; j < i; j++) pascal.setAt(i, j, pascal.at(i - 1, j) + (j && pascal.at(i - 1, j - 1)));
    expect([det(pascal), det(transposed(pascal)), lu(pascal).det(), logDet(pascal).logAbs]).toEqual([
      1, 1, 1, 0,
    ]);
    expect(qr(pascal).det()).toBe(1);
    const rows = shuffled(60, roll),
      cols = shuffled(60, roll);
    expect(Math.abs(det(build(60, 60, (i, j) => pascal.at(rows[i], cols[j]))))).toBe(1);
  });

  it('agrees with exact arithmetic on matrices with many zeros', () => {
    for (let seed = 0; seed < 300; seed++) {
      const roll = dice(seed),
        n = roll(1, 8),
        a = build(n, n, () => (roll(0, 4) < 2 ? roll(-4, 4) : 0));
      expect(det(a)).toBeCloseTo(Number(exact.det(overIntegers(a))), 8);
    }
  });
});

describe('elimination', () => {
  it('keeps a pivot that nothing was subtracted from', () => {
    const steep = (corner) => [
      [1, corner],
      [0, 1],
    ];
    expect(reducedRowEchelon(steep(1e13)).matrix).toEqual(Matrix.identity(2));
    expect(exact.det(exact.ExactMatrix.from(exact.complexNumbers, steep(1e14)))).toEqual({ re: 1, im: 0 });
    expect(rowEchelon(steep(1e7), { tolerance: 1e-6 }).pivotColumns).toEqual([0]);
  });

  it('takes no pivot from rounding that a small pivot has magnified', () => {
    // The rank is 4, and the fourth column is nearly a sum of the first two.
    for (let seed = 0; seed < 40; seed++) {
      const roll = dice(seed),
        left = build(6, 4, () => roll(-9, 9)),
        right = build(4, 6, () => roll(-9, 9));
      for (let i = 0; i < 4; i++) right.setAt(i, 3, 1000 * (right.at(i, 0) + right.at(i, 1)) + roll(-1, 1));
      const rows = product(left, right).toRows(),
        expected = exact.rowEchelon(exact.ExactMatrix.from(exact.integers, rows)).pivotColumns;
      expect(rowEchelon(rows).pivotColumns).toEqual(expected);
      expect(exact.rowEchelon(exact.ExactMatrix.from(exact.complexNumbers, rows)).pivotColumns).toEqual(
        expected,
      );
    }
  });

  it('finds the exact pivot columns and form, whatever the units of the rows', () => {
    for (let seed = 0; seed < 200; seed++) {
      const roll = dice(seed),
        most = seed % 40 ? 7 : 40,
        [m, k, n] = sequence(3, () => roll(1, most));
      const whole = product(
        build(m, k, () => roll(-2, 2)),
        build(k, n, () => roll(-2, 2)),
      );
      const a = whole.multiply(build(m, 1, () => 10 ** roll(-20, 20)));
      const expected = exact.reducedRowEchelon(exact.ExactMatrix.from(exact.rationals, whole.toRows()));
      const { matrix, pivotColumns } = reducedRowEchelon(a);
      expect(pivotColumns, `seed ${seed}`).toEqual(expected.pivotColumns);
      expectValues(
        matrix.data,
        expected.matrix.data.map((value) => value.toNumber()),
        1e-8,
      );
      const turned = exact.ExactMatrix.from(exact.complexNumbers, a.toRows()).multiply({ re: 0.6, im: 0.8 });
      expect(exact.rowEchelon(turned).pivotColumns, `seed ${seed}`).toEqual(pivotColumns);
    }
  });
});
