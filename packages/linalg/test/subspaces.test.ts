import { ShapeError } from '@grid/core';
import { columnSpace, cond, Matrix, nullSpace, pinv, rank, truncatedSvd } from '@grid/linalg';
import { describe, expect, it } from 'vitest';
import { describeBlocked, KINDS, sequence, SHAPES, uniform, withSingularValues } from './support/matrices.js';
import {
  diagonalOf,
  expectNear,
  expectOrthonormal,
  expectValues,
  norm1,
  product,
  scaled,
  transposed,
} from './support/reference.js';

describe.each([1, 1e-290, 1e290])('at scale %d', (scale) => {
  it("pinv meets Penrose's conditions, and the two spaces fit the rank", () => {
    for (const [m, n] of SHAPES) {
      const r = Math.min(m, n) >> 1;
      const a = scaled(
        withSingularValues(
          m,
          n,
          sequence(Math.min(m, n), (i) => (i < r ? 1 + i / r : 0)),
        ),
        scale,
      );
      const x = pinv(a);
      expectNear(product(a, x, a), a);
      expectNear(product(x, a, x), x);
      for (const projector of [product(a, x), product(x, a)]) expectNear(transposed(projector), projector);

      const [kernel, range] = [nullSpace(a), columnSpace(a)];
      expect([rank(a), range.cols, kernel.cols]).toEqual([r, r, n - r]);
      expectOrthonormal(kernel);
      expectNear(product(a, kernel), Matrix.zeros(m, n - r), norm1(a), Math.max(m, n));
      expectNear(product(range, transposed(range), a), a);
    }
  });
});

it('takes a tolerance relative to the largest value', () => {
  expect([rank(diagonalOf([1e5, 1])), rank(diagonalOf([1e5, 1]), { tolerance: 1e-4 })]).toEqual([2, 1]);
  expect([cond(diagonalOf([8, 2])), cond([[0]]), cond([])]).toEqual([4, Infinity, 1]);
});

describeBlocked('truncatedSvd', () => {
  it.each([
    [120, 80, 1],
    [80, 120, 1e-290],
    [300, 30, 1e290],
  ])('finds the leading terms of %d×%d, and their error', (m, n, scale) => {
    const values = sequence(Math.min(m, n), (i) => 0.7 ** i);
    const a = withSingularValues(m, n, values);
    const { u, s, v, error, frobeniusError } = truncatedSvd(scaled(a, scale), 6);
    expectValues(
      s.map((value) => value / scale),
      values.slice(0, 6),
      1e-12,
    );
    expectOrthonormal(u);
    expectOrthonormal(v);
    expectValues(product(a, v).data, product(u, diagonalOf(values.slice(0, 6))).data, 1e-10);
    expect(error / scale).toBeCloseTo(values[6], 4);
    expect(frobeniusError / scale).toBeCloseTo(Math.hypot(...values.slice(6)), 10);
  });

  it('is exact when asked for every term, or for none', () => {
    for (const [m, n] of SHAPES) {
      for (const a of [uniform(m, n), KINDS['rank-deficient'](m, n)]) {
        const { u, s, v } = truncatedSvd(a, Math.min(m, n));
        expectNear(product(u, diagonalOf(s), transposed(v)), a);
        expect(truncatedSvd(a, 0).frobeniusError).toBeCloseTo(Math.hypot(...a.data), 11);
      }
    }
  });
});

it('truncatedSvd repeats for a seed, and refuses too many terms', () => {
  const run = (seed) => truncatedSvd(uniform(40, 40), 2, { seed }).s;
  expect(run(5)).toEqual(run(5));
  expect(run(5)).not.toEqual(run(6));
  expect(() => truncatedSvd(uniform(4, 3), 4)).toThrow(ShapeError);
});
