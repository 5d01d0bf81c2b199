import { DomainError, ShapeError } from '@grid/core';
import { center, Matrix, mean, pca, standardize } from '@grid/linalg';
import { expect, it } from 'vitest';
import { sequence, uniform } from './support/matrices.js';
import {
  build,
  diagonalOf,
  expectNear,
  expectOrthonormal,
  expectValues,
  product,
  scaled,
  transposed,
} from './support/reference.js';

const table = Matrix.fromColumns([
  [1, 2, 6],
  [0.1, 0.1, 0.1],
  [10, 30, 20],
]);

it('takes a vector as a row', () => {
  const x = build(2, 3, (i, j) => 2 * i + j);
  expect(x.subtract(mean(x, { per: 'column' }))).toEqual(build(2, 3, (i) => 2 * i - 1));
  expect(x.multiply([1, 0, 2]).row(1)).toEqual(Float64Array.of(2, 0, 8));
  expect(() => x.subtract(mean(x, { per: 'row' }))).toThrow(/a vector is a row, and Matrix.columnVector/);
});

it('centres and standardises columns or rows', () => {
  const deviations = Matrix.fromColumns([
    [-2, -1, 3],
    [0, 0, 0],
    [-10, 10, 0],
  ]);
  expect(center(table)).toEqual(deviations);
  expect(center(transposed(table), { per: 'row' })).toEqual(transposed(deviations));
  expectNear(standardize(table), deviations.divide([Math.sqrt(7), 1, 10]));
  expectNear(standardize(scaled(table, 1e200), { ddof: 0 }), scaled(standardize(table), Math.sqrt(1.5)));
  expect(() => standardize([[1, 2]])).toThrow(DomainError);
});

it('finds the axes of points that were laid out along them', () => {
  const components = Matrix.fromColumns([
    [0.6, 0.8],
    [0.8, -0.6],
  ]);
  const scores = Matrix.fromColumns([
    [3, -3, 0, 0],
    [0, 0, 1, -1],
  ]);
  const points = product(scores, transposed(components)).add([10, 20]),
    found = pca(points);
  expectNear(found.components, components, 20);
  expectNear(found.scores, scores, 20);
  expectValues([...found.variances, ...found.shares, ...found.means], [6, 2 / 3, 0.9, 0.1, 10, 20], 1e-14);
  const first = pca(points, { count: 1 });
  expectValues(
    [...first.shares, ...first.project([13, 24]), ...first.reconstruct([5])],
    [0.9, 5, 13, 24],
    1e-13,
  );
  expect(structuredClone(first).shares).toEqual(first.shares);
});

it.each([
  [30, 5],
  [4, 9],
  [2, 1],
])('gives uncorrelated scores that lead back to %d×%d data', (m, n) => {
  const a = uniform(m, n)
    .multiply(sequence(n, (j) => 1 + j))
    .add(3);
  for (const standardized of [false, true]) {
    const found = pca(a, { standardize: standardized }),
      { scores, variances } = found;
    expectOrthonormal(found.components);
    expectNear(scaled(product(transposed(scores), scores), 1 / (m - 1)), diagonalOf(variances));
    expectNear(found.project(a), scores);
    expectNear(found.reconstruct(scores), a);
    if (standardized) expect(variances.reduce((sum, value) => sum + value)).toBeCloseTo(n, 12);
  }
});

it('says what is wrong with the input of pca, and takes a constant column', () => {
  expect(pca(table, { standardize: true }).scales[1]).toBe(1);
  expect(() => pca(table, { count: 4 })).toThrow('a 3×3 matrix has 3 components, not 4');
  expect(() => pca([[1, 2]])).toThrow('at least 2 rows');
  expect(() => pca([[1], [NaN]])).toThrow('NaN at row 1, column 0');
  expect(() => pca(table).project([1])).toThrow(ShapeError);
});
