import { eig, eigh, schur, singularValues, svd, symmetricEigenvalues } from '@grid/linalg';
import { expect } from 'vitest';
import {
  build,
  expectBanded,
  norm1,
  diagonalOf,
  EPSILON,
  expectNear,
  expectOrthonormal,
  expectValues,
  product,
  transposed,
} from './reference.js';

export function expectSvd(a, options = {}) {
  const { u, s, v } = svd(a, options);
  const k = Math.min(a.rows, a.cols);
  expect([u.cols, s.length, v.cols]).toEqual(options.full ? [a.rows, k, a.cols] : [k, k, k]);
  expect(s).toEqual(s.map(Math.abs).sort().reverse());
  expectNear(product(u, diagonalOf(s, u.cols, v.cols), transposed(v)), a);
  expectOrthonormal(u);
  expectOrthonormal(v);
  expectValues(singularValues(a), s, 50 * k * EPSILON * (s[0] ?? 0));
  return s;
}

export function expectEigh(a) {
  const { values, vectors } = eigh(a);
  expect(values).toEqual(values.slice().sort());
  expectNear(product(a, vectors), product(vectors, diagonalOf(values)), norm1(a));
  expectOrthonormal(vectors);
  expectValues(symmetricEigenvalues(a), values, 50 * a.rows * EPSILON * norm1(a));
  return values;
}

export function expectEig(a) {
  const {
    values,
    vectors: { re, im },
  } = eig(a);
  const timesValues = (entry) =>
    build(a.rows, a.rows, (i, j) => entry(re.at(i, j), im.at(i, j), values.re[j], values.im[j]));
  expectNear(
    product(a, re),
    timesValues((x, y, p, q) => x * p - y * q),
    norm1(a),
  );
  expectNear(
    product(a, im),
    timesValues((x, y, p, q) => x * q + y * p),
    norm1(a),
  );
  const lengths = product(
    build(1, a.rows, () => 1),
    timesValues((x, y) => x * x + y * y),
  );
  expectValues(lengths.data, Array(a.rows).fill(1), 1e-13);
  return values;
}

export function expectSchur(a) {
  const { q, t } = schur(a);
  expectNear(product(q, t, transposed(q)), a);
  expectOrthonormal(q);
  expectBanded(t, 1, a.rows);
  for (let i = 1; i < a.rows; i++) {
    if (t.at(i, i - 1) === 0) continue;
    const next = i + 1 < a.rows ? t.at(i + 1, i) : 0;
    expect([t.at(i, i), Math.abs(next)]).toEqual([t.at(i - 1, i - 1), 0]);
    expect(Math.sign(t.at(i, i - 1)) * Math.sign(t.at(i - 1, i))).toBeLessThanOrEqual(0);
  }
}

/** Asserts that complex values match `[re, im]` pairs, in any order. */
export function expectSpectrum({ re, im }, expected, tolerance) {
  const unmatched = Array.from(re, (value, i) => [value, im[i]]);
  expect(unmatched.length).toBe(expected.length);
  for (const [x, y] of expected) {
    const distance = ([p, q]) => Math.hypot(p - x, q - y);
    unmatched.sort((a, b) => distance(b) - distance(a));
    expect(distance(unmatched.pop())).toBeLessThanOrEqual(tolerance);
  }
}
