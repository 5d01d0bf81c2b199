import { DomainError } from '@grid/core';
import { cond, eigh, logm, lstsq, Matrix, matrixPower, pinv, qr, rank, sqrtm } from '@grid/linalg';
import { expect, it } from 'vitest';
import { uniform } from './support/matrices.js';
import { build, expectNear, scaled } from './support/reference.js';

it('refuses a result that overflows', () => {
  expect(() => matrixPower(Matrix.diagonal([2, 1]), 2049)).toThrow('the power 2049 overflows float64');
  expect(matrixPower(Matrix.diagonal([2, 1]), 1023).at(0, 0)).toBe(2 ** 1023);
  for (let n = 1; n < 15; n++) {
    const a = uniform(n + 2, n),
      huge = scaled(uniform(n + 2, 1, 2), 1e200),
      unit = Matrix.identity(n);
    for (const overflowing of [
      () => lstsq(scaled(a, 1e-200), huge),
      () => qr(scaled(a, 1e-200)).solve(huge),
      () => pinv(scaled(a, 1e-312)),
      () => pinv(scaled(a, 1e-312).transpose()),
      () => matrixPower(scaled(uniform(n, n), 1e-40), -9),
      () => matrixPower(scaled(unit, 1e200), 2.5),
      () => eigh(scaled(unit, 1e200), { b: scaled(unit, 1e-200) }),
    ])
      expect(overflowing).toThrow(DomainError);
  }
});

it('finds rank and condition where the largest singular value overflows', () => {
  for (let n = 2; n < 12; n++)
    expect(rank(build(n, n + 1, (i, j) => (i === 0 && j === 0 ? -1.5e308 : 1.5e308)))).toBe(2);
  expect(cond(build(2, 2, (i, j) => (i * j ? -1.5e308 : 1.5e308)))).toBeCloseTo(1, 14);
});

it.each([1, 0.5])('takes roots and logarithms where only an eigenvalue would overflow', (corner) => {
  const a = build(2, 2, (i, j) => (i === j ? 1.5 : i > j ? corner : 1));
  expectNear(sqrtm(scaled(a, 1e308)), scaled(sqrtm(a), 1e154));
  expectNear(logm(scaled(a, 1e308)), logm(a).add(scaled(Matrix.identity(2), Math.log(1e308))));
});
