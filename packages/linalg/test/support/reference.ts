// Plain loops that share no code with the library, to judge its results by.
import { Matrix } from '@grid/linalg';
import { expect } from 'vitest';

export const EPSILON = 2 ** -52;

export function build(rows, cols, entry) {
  const data = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i * cols + j] = entry(i, j);
  return Matrix.wrap({ rows, cols, data });
}

export const transposed = (a) => build(a.cols, a.rows, (i, j) => a.data[j * a.cols + i]);
export const scaled = (a, factor) => build(a.rows, a.cols, (i, j) => a.at(i, j) * factor);
export const diagonalOf = (values, rows = values.length, cols = rows) =>
  build(rows, cols, (i, j) => (i === j ? values[i] : 0));
export const largest = (a) => a.data.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function times({ rows, cols: depth, data: a }, { rows: bRows, cols, data: b }) {
  if (depth !== bRows) throw new Error(`${depth} columns against ${bRows} rows`);
  const data = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < depth; k++) {
      const factor = a[i * depth + k];
      if (factor !== 0) for (let j = 0; j < cols; j++) data[i * cols + j] += factor * b[k * cols + j];
    }
  }
  return Matrix.wrap({ rows, cols, data });
}

export const product = (...factors) => factors.reduce(times);

export function norm1({ rows, cols, data }) {
  const sums = new Float64Array(cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) sums[j] += Math.abs(data[i * cols + j]);
  return sums.reduce((most, sum) => Math.max(most, sum), 0);
}

/** Asserts LAPACK's ratio: ‖actual − expected‖ / (n·scale·ε) < 50. */
export function expectNear(
  actual,
  expected,
  scale = norm1(expected),
  n = Math.max(expected.rows, expected.cols),
) {
  expect([actual.rows, actual.cols]).toEqual([expected.rows, expected.cols]);
  const error = norm1(
    build(
      actual.rows,
      actual.cols,
      (i, j) => actual.data[i * actual.cols + j] - expected.data[i * actual.cols + j],
    ),
  );
  expect(error === 0 ? 0 : error / scale / (n * EPSILON)).toBeLessThan(50);
}

export function expectOrthonormal(q) {
  expectNear(product(transposed(q), q), Matrix.identity(q.cols), 1, q.rows);
}

/** Asserts that entries are zero further than `below` under the diagonal, or `above` over it. */
export function expectBanded(a, below, above) {
  expect(largest(build(a.rows, a.cols, (i, j) => (i - j > below || j - i > above ? a.at(i, j) : 0)))).toBe(0);
}

export function expectSolves(a, x, b) {
  expectNear(product(a, x), b, norm1(a) * norm1(x), Math.max(a.rows, a.cols));
}

export function expectValues(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  const error = Array.from(actual).reduce(
    (most, value, i) => Math.max(most, Math.abs(value - expected[i])),
    0,
  );
  expect(error).toBeLessThanOrEqual(tolerance);
}
