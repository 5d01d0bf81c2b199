import { singularValues, svd } from '@grid/linalg';
import { expect } from 'vitest';
import {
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
