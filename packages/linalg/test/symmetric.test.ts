import { NotPositiveDefiniteError } from '@grid/core';
import {
  cholesky,
  eigh,
  expm,
  inverse,
  ldl,
  logm,
  lu,
  Matrix,
  matrixPower,
  pinv,
  qr,
  symmetricEigenvalues,
  tridiagonalize,
} from '@grid/linalg';
import { expect, it } from 'vitest';
import { sequence, withEigenvalues } from './support/matrices.js';
import { build, expectSolves, expectValues, product, transposed } from './support/reference.js';
import { dice } from './support/similar.js';

const kernel = (n, width) => build(n, n, (i, j) => Math.exp(-(((i - j) / width) ** 2) / 2));
const INVERSES = [inverse, ...[lu, qr, ldl, cholesky].map((factor) => (a) => factor(a).inverse())];

it('gives exactly symmetric functions of a symmetric matrix, and takes them back', () => {
  const graded = [3, 12, 40].map((n) => withEigenvalues(sequence(n, (i) => 1e-12 ** (i / (n - 1)))));
  for (const a of [kernel(20, 2), kernel(20, 2.6), kernel(50, 2.2), ...graded]) {
    for (const f of [...INVERSES, pinv, expm, logm, (x) => matrixPower(x, 3), (x) => matrixPower(x, -2)])
      expect(f(a).equals(transposed(f(a)))).toBe(true);
    for (const invert of INVERSES) {
      expectSolves(a, invert(a), Matrix.identity(a.rows));
      expect(cholesky(invert(a)).det()).toBeGreaterThan(0);
    }
    expect(eigh(pinv(a)).values[0]).toBeGreaterThan(0);
  }
});

it.each([3, 20])('reads one triangle of a matrix of size %d, whatever the other holds', (n) => {
  const a = kernel(n, 1),
    b = kernel(n, 0.5);
  const lowerOf = (x) => x.map((value, i, j) => (i >= j ? value : NaN));
  for (const [triangle, side] of [
    ['lower', lowerOf],
    ['upper', (x) => transposed(lowerOf(x))],
  ]) {
    for (const f of [cholesky, ldl, eigh, symmetricEigenvalues, tridiagonalize])
      expect(f(side(a), { triangle })).toEqual(f(a));
    expect(eigh(side(a), { triangle, b: side(b) })).toEqual(eigh(a, { b }));
  }
  expect(() => cholesky(a.map((value, i, j) => (i < j ? 0 : value)))).toThrow("pass { triangle: 'lower' }");
  expect(() => eigh(a, { triangle: 'both' })).toThrow(/triangle/);
});

it('refuses a singular b, and takes one that is only badly scaled', () => {
  expect(() => eigh(Matrix.identity(2), { b: Matrix.ones(2, 2).multiply(2) })).toThrow(
    NotPositiveDefiniteError,
  );
  for (let seed = 0; seed < 300; seed++) {
    const roll = dice(seed),
      n = roll(2, seed % 10 ? 6 : 24),
      x = build(n, n - 1, () => roll(-9, 9));
    expect(() => symmetricEigenvalues(Matrix.identity(n), { b: product(x, transposed(x)) })).toThrow(
      NotPositiveDefiniteError,
    );
  }
  expectValues(eigh(Matrix.diagonal([3, 2e-40]), { b: Matrix.diagonal([1, 1e-40]) }).values, [2, 3], 1e-14);
});
