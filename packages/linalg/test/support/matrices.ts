import { createRandom } from '@grid/core';
import { Matrix } from '@grid/linalg';
import { afterAll, beforeAll, describe } from 'vitest';
import { tuning } from '../../src/kernels/tuning.js';
import { build, diagonalOf, product, scaled, transposed } from './reference.js';

export function uniform(rows, cols, seed = 1) {
  const random = createRandom({ seed: seed + 1000 * rows + 1e6 * cols });
  return build(rows, cols, () => 2 * random() - 1);
}

/** A product of three random reflections. */
export function orthogonal(n, seed = 1) {
  const reflections = uniform(3, n, seed)
    .toRows()
    .map((v) => {
      const squares = v.reduce((sum, value) => sum + value * value, 0);
      return build(n, n, (i, j) => Number(i === j) - (2 * v[i] * v[j]) / squares);
    });
  return product(...reflections);
}

export const withSingularValues = (rows, cols, values) =>
  product(orthogonal(rows, 2), diagonalOf(values, rows, cols), orthogonal(cols, 3));

export const symmetricPart = (a) => build(a.rows, a.cols, (i, j) => a.at(i, j) / 2 + a.at(j, i) / 2);

export const withEigenvalues = (values) =>
  symmetricPart(
    product(orthogonal(values.length), diagonalOf(values), transposed(orthogonal(values.length))),
  );

export const sequence = (length, value) => Array.from({ length }, (_, i) => value(i));

const graded = (m, n, decades) => (i, j) => 10 ** ((-decades * (i + j)) / (m + n));
const times = (a, weight) => build(a.rows, a.cols, (i, j) => a.at(i, j) * weight(i, j));
const lowRank = (m, n) => product(uniform(m, Math.min(m, n) >> 1), uniform(Math.min(m, n) >> 1, n, 2));

export const KINDS = {
  zero: (m, n) => Matrix.zeros(m, n),
  identity: (m, n) => build(m, n, (i, j) => Number(i === j)),
  ones: (m, n) => build(m, n, () => 1),
  random: (m, n) => uniform(m, n),
  'small integers': (m, n) =>
    build(
      m,
      n,
      (
        (a) => (i, j) =>
          Math.round(0.7 * a.at(i, j))
      )(uniform(m, n)),
    ),
  'clustered values': (m, n) =>
    withSingularValues(
      m,
      n,
      sequence(Math.min(m, n), (i) => 1 + (i % 3) + i * 1e-14),
    ),
  'geometric values': (m, n) =>
    withSingularValues(
      m,
      n,
      sequence(Math.min(m, n), (i) => 0.3 ** i),
    ),
  'rank-deficient': lowRank,
  graded: (m, n) => times(uniform(m, n), graded(m, n, 40)),
  'graded upwards over 580 decades': (m, n) =>
    times(uniform(m, n), (i, j) => 10 ** ((580 * (i + j)) / (m + n) - 290)),
  'near underflow': (m, n) => scaled(uniform(m, n), 1e-290),
  'rank-deficient near underflow': (m, n) => scaled(lowRank(m, n), 1e-290),
  'near overflow': (m, n) => scaled(uniform(m, n), 1e290),
};

export const SIZES = [0, 1, 2, 3, 4, 5, 8, 13, 17, 33, 50];
export const SHAPES = [
  ...SIZES.map((n) => [n, n]),
  [0, 3],
  [3, 0],
  [1, 6],
  [6, 1],
  [5, 3],
  [3, 5],
  [23, 18],
  [18, 23],
  [70, 19],
  [19, 70],
];

export const SMALL_BLOCKS = {
  productRows: 8,
  productDepth: 7,
  productCols: 12,
  deepSide: 5,
  luPanel: 6,
  vectorStrip: 5,
  choleskyPanel: 4,
  cachedRows: 19,
  rangeSize: 4,
  taskWork: 200,
  stagedEntries: 20,
  triangleLeaf: 3,
  luLeaf: 2,
  choleskyLeaf: 3,
  reflectorBlock: 5,
  reflectorCrossover: 2,
  panel: 3,
  divideLeaf: 3,
  multishiftSize: 8,
  bulgeStrip: 5,
  strassenSize: 2,
  tinyEntries: 0,
  tinySide: 0,
};

/** Declares the tests twice: as shipped, and with blocks so small that every blocked path is reached. */
export function describeBlocked(name, body) {
  describe(name, body);
  describe(`${name}, with small blocks`, () => {
    const shipped = { ...tuning };
    beforeAll(() => void Object.assign(tuning, SMALL_BLOCKS));
    afterAll(() => void Object.assign(tuning, shipped));
    body();
  });
}
