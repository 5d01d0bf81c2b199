// The rows of docs/migration that give other numbers when they are read loosely. The values are worked by hand.
import { boxBlur, floor, Grid, isGrid, normalize, sampleRows, shuffleRows } from '@grid/core';
import { covariance, lu, matmul, Matrix, norm, randomNormal, selectRows, variance } from '@grid/linalg';
import { expect, it } from 'vitest';

const a = Matrix.from([[1, 2], [3, 4]]);

it("solveTranspose's x has xᵀ·a = b", () => {
  const b = Matrix.from([[7, 10]]);
  expect([...lu(a).solveTransposed(b.transpose()).data]).toEqual([1, 2].map((x) => expect.closeTo(x, 13)));
});

it('cov divides by n, and norm(p) is entrywise', () => {
  expect(covariance(a, { ddof: 0 }).toRows()).toEqual([[1, 1], [1, 1]]);
  expect(norm(a, { entrywise: 1 })).toBe(10);
});

it('l·u has its rows in the order of the permutation', () => {
  const { l, u, permutation } = lu(a);
  expect(permutation).toEqual([1, 0]);
  expect(matmul(l, u).toRows()).toEqual(selectRows(a, permutation).toRows());
});

it("randn's variance is the square of our deviation", () => {
  expect(variance(randomNormal({ rows: 200, cols: 200, std: Math.sqrt(4), seed: 1 }))).toBeCloseTo(4, 0);
});

it('shuffling and sampling keep rows whole', () => {
  const grid = Grid.generate({ width: 2, height: 9 }, (x, y) => y + 100 * x);
  for (const result of [shuffleRows(grid, { seed: 1 }), sampleRows(grid, 4, { seed: 1 })])
    expect(new Set(result.toRows().map(([left, right]) => right - left))).toEqual(new Set([100]));
});

it('follows matrix-mab', () => {
  expect(isGrid([[1, 2]])).toBe(false);
  expect(boxBlur(Grid.create({ width: 3, height: 3, fill: 9 }), 1, { edge: 0 }).toRows()[0]).toEqual([4, 6, 4]);
  expect(floor(normalize(Grid.from([[10, 15, 20]]), { min: 0, max: 16 })).toRows()).toEqual([[0, 8, 16]]);
});
