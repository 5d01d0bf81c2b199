// The rows of docs/migration that give other numbers when they are read loosely. The values are worked by hand.
import { Face, faceMeanDistance, rasterize } from '@grid/canvas/vector';
import { boxBlur, floor, Grid, isGrid, normalize, sampleRows, shuffleRows } from '@grid/core';
import {
  cofactor,
  covariance,
  lu,
  matmul,
  Matrix,
  norm,
  qr,
  randomNormal,
  selectRows,
  variance,
} from '@grid/linalg';
import { createSampler, nextMipmap } from '@grid/sampler';
import { expect, it } from 'vitest';

const a = Matrix.from([
  [1, 2],
  [3, 4],
]);

it("solveTranspose's x has xᵀ·a = b", () => {
  const b = Matrix.from([[7, 10]]);
  expect([...lu(a).solveTransposed(b.transpose()).data]).toEqual([1, 2].map((x) => expect.closeTo(x, 13)));
});

it('cov divides by n, and norm(p) is entrywise', () => {
  expect(covariance(a, { ddof: 0 }).toRows()).toEqual([
    [1, 1],
    [1, 1],
  ]);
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
  expect(boxBlur(Grid.create({ width: 3, height: 3, fill: 9 }), 1, { edge: 0 }).toRows()[0]).toEqual([
    4, 6, 4,
  ]);
  expect(floor(normalize(Grid.from([[10, 15, 20]]), { min: 0, max: 16 })).toRows()).toEqual([[0, 8, 16]]);
});

it("gives the answers of generic-matrix's examples", () => {
  const nine = Matrix.from([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);
  expect(nine.block({ row: 1, col: 1, rows: 2, cols: 2 }).toRows()).toEqual([
    [5, 6],
    [8, 9],
  ]);
  expect([...nine.diagonal({ offset: 1 })]).toEqual([2, 6]);
  expect(norm(nine, { entrywise: 2 })).toBeCloseTo(Math.sqrt(285), 13);
  expect(a.multiply([2, 3]).toRows()).toEqual([
    [2, 6],
    [6, 12],
  ]);
  expect(
    cofactor(
      [
        [1, 4, 7],
        [3, 0, 5],
        [-1, 9, 11],
      ],
      1,
      2,
    ),
  ).toBeCloseTo(-13, 13);

  const { permutation } = lu([
    [2, -1, 3],
    [4, 3, -1],
    [-2, 2, 1],
  ]);
  expect(selectRows(Matrix.identity(3), permutation).toRows()).toEqual([
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ]);
  const { r } = qr([
    [12, -51, 4],
    [6, 167, -68],
    [-4, 24, -41],
  ]);
  expect([...r.diagonal()].map(Math.abs)).toEqual([14, 175, 35].map((value) => expect.closeTo(value, 11)));
});

it("gives sampler-2d's samples and mipmaps", () => {
  const row = { width: 4, height: 1, data: Float32Array.of(0, 10, 20, 30) };
  const [bilinear, nearest] = [createSampler(row), createSampler(row, { filter: 'nearest' })];
  expect([0, 0.125, 0.25, 0.5, 1].map((u) => bilinear.sample(u, 0.5))).toEqual([0, 0, 5, 15, 30]);
  expect([0, 0.249, 0.25, 1].map((u) => nearest.sample(u, 0.5))).toEqual([0, 0, 10, 30]);
  const ramp = Grid.generate({ width: 5, height: 3 }, (x) => x);
  expect(nextMipmap(ramp).toRows()).toEqual([[expect.closeTo(0.8, 12), expect.closeTo(3.2, 12)]]);
});

it("gives alpenglow's integrals", () => {
  const triangle = Face.fromRings([
    [
      [0.5, 0.5],
      [1.5, 0.5],
      [0.5, 1.5],
    ],
  ]);
  expect(rasterize(triangle, { width: 1, height: 1, filter: 'bilinear' }).get(0, 0)).toBeCloseTo(5 / 24, 14);
  const square = Face.fromRings([
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
  ]);
  expect(faceMeanDistance(square, { x: 0, y: 0 })).toBeCloseTo((Math.SQRT2 + Math.asinh(1)) / 3, 14);
});
