import { createRandom } from '@grid/core';
import * as linalg from '@grid/linalg';
import * as sparse from '@grid/linalg/sparse';
import { expect } from 'vitest';

const { SparseMatrix } = sparse;

export const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const wave = (n) => new Float64Array(n).map((_, i) => Math.cos(1 + i * i));
export const diagonal = (values) =>
  SparseMatrix.fromDiagonals({ rows: values.length, cols: values.length, offsets: [0], diagonals: [values] });

export function fromEntries(rows, cols, entries) {
  const [rowIndices, colIndices, values] = [0, 1, 2].map((part) => entries.map((entry) => entry[part]));
  return SparseMatrix.fromTriplets({ rows, cols, rowIndices, colIndices, values });
}

export function scattered(rows, cols, count, seed) {
  const random = createRandom({ seed });
  const below = (limit) => Math.floor(random() * limit);
  return fromEntries(
    rows,
    cols,
    Array.from({ length: rows * cols && count }, () => [below(rows), below(cols), 2 * random() - 1]),
  );
}

export function definite(n, seed) {
  const half = scattered(n, n, 2 * n, seed);
  return sparse.matmul(half, half.transpose()).add(SparseMatrix.identity(n).scale(0.01));
}

/** ‖b − A·x‖ / (‖A‖·‖x‖ + ‖b‖), by the largest entries, from the triplets alone. */
export function backwardError(a, x, b) {
  const { rowIndices, colIndices, values } = a.toTriplets(),
    r = Float64Array.from(b),
    sums = new Float64Array(a.rows);
  values.forEach((value, k) => {
    r[rowIndices[k]] -= value * x[colIndices[k]];
    sums[rowIndices[k]] += Math.abs(value);
  });
  return largest(r) / (largest(sums) * largest(x) + largest(b) || 1);
}

export function expectClose(found, expected, tolerance) {
  expect(found.length).toBe(expected.length);
  expect(largest(Array.from(found, (value, i) => value - expected[i]))).toBeLessThanOrEqual(tolerance);
}

/** Every direct solver, on definite, indefinite, unsymmetric, shuffled and badly scaled matrices. */
export function expectDirectSolves(n, seed) {
  const spd = definite(n, seed),
    general = scattered(n, n, 3 * n, seed).add(diagonal(wave(n).map((value) => value + Math.sign(value))));
  const shuffled = sparse.selectRows(
    general,
    [...wave(n).keys()].sort((i, j) => Math.sin(i * seed) - Math.sin(j * seed)),
  );
  const graded = (offset) =>
    diagonal(
      wave(n + offset)
        .slice(offset)
        .map((value) => 10 ** (12 * value)),
    );
  const indefinite = spd.subtract(SparseMatrix.identity(n).scale(0.7));
  for (const a of [
    spd,
    spd.scale(-1),
    indefinite,
    general,
    shuffled,
    sparse.matmul(graded(0), sparse.matmul(shuffled, graded(1))),
  ]) {
    const b = sparse.matvec(a, wave(n)),
      factor = sparse.lu(a);
    expect(backwardError(a, sparse.solve(a, b), b)).toBeLessThan(1e-14);
    expect(backwardError(a, factor.solve(b), b)).toBeLessThan(1e-14);
  }
  const expected = linalg.logDet(shuffled.toDense());
  expect(sparse.lu(shuffled).logDet()).toEqual({
    sign: expected.sign,
    logAbs: expect.closeTo(expected.logAbs, 7),
  });
  const factor = sparse.cholesky(spd);
  expect(backwardError(spd, factor.solve(wave(n)), wave(n))).toBeLessThan(1e-14);
  expect(factor.logDet().logAbs).toBeCloseTo(linalg.logDet(spd.toDense()).logAbs, 8);
}

const MERITS = { largest: (re) => re, smallest: (re) => -re, magnitude: Math.hypot };

/** Compares by merit with all the values from the dense solver, since values of equal merit may come in any order. */
export function expectExtremes(a, k, options = {}) {
  const merit = MERITS[options.which ?? 'magnitude'],
    dense = a.toDense(),
    tolerance = 1e-8 * sparse.norm(a, 1);
  const merits = ({ re, im }) => Array.from(re, (value, i) => merit(value, im[i]));
  const expected = merits(linalg.eig(dense).values)
    .sort((p, q) => q - p)
    .slice(0, k);
  expectClose(merits(linalg.arnoldi(a, k, options).values), expected, tolerance);
  if (!linalg.isSymmetric(dense)) return;
  const { values, vectors, basis, projection } = linalg.lanczos(a, k, options);
  expectClose(merits({ re: values, im: new Float64Array(k) }), expected, tolerance);
  expectClose(sparse.matmul(a, vectors).data, vectors.multiply([values]).data, tolerance);
  expectClose(
    linalg.matmul(vectors, vectors, { transposeA: true }).data,
    linalg.Matrix.identity(k).data,
    1e-12,
  );
  expectClose(
    linalg.matmul(basis, sparse.matmul(a, basis), { transposeA: true }).data,
    projection.data,
    tolerance,
  );
}

export function expectLeastSquares(rows, cols, seed) {
  const a = scattered(rows, cols, 2 * (rows + cols), seed),
    b = wave(rows);
  const expected = linalg.matvec(linalg.pinv(a.toDense()), b);
  expectClose(sparse.lstsq(a, b, { tolerance: 1e-13 }).x, expected, 1e-7 * largest(expected));
  const k = Math.min(rows, cols, 4),
    { u, s, v } = sparse.truncatedSvd(a, k);
  expectClose(s, linalg.svd(a.toDense()).s.slice(0, k), 1e-11);
  expectClose(sparse.matmul(a.transpose(), u).data, v.multiply([s]).data, 1e-8);
}
