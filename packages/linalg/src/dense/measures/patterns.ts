// Tests that read the entries one by one. A matrix with NaN or ±Infinity passes none of them.
import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { entriesOf } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import type { MatrixLike } from '../../matrix/matrix.js';

export interface ToleranceOptions {
  /** How far an entry may be off, as a fraction of the largest entry. @defaultValue 1e-10 */
  readonly tolerance?: number;
}

export const TOLERANCE_OPTIONS = ['tolerance'];

export function toleranceOf({ tolerance = 1e-10 }: ToleranceOptions): number {
  return requireFiniteNumber('tolerance', tolerance, 0);
}

/** Whether every entry is near to what `ideal` makes of it. `scale` stands in for the largest entry. */
function fits(
  input: MatrixLike,
  options: ToleranceOptions,
  ideal: (entry: number, row: number, col: number, data: Float64Array, cols: number) => number,
  scale?: number,
): boolean {
  const { rows, cols, data } = viewOf(entriesOf(input));
  const allowed = toleranceOf(options) * (scale ?? largestOf(data));
  for (let i = 0, k = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, k++)
      if (!(Math.abs(data[k] - ideal(data[k], i, j, data, cols)) <= allowed)) return false;
  }
  return Number.isFinite(allowed);
}

export function isSquare(a: MatrixLike): boolean {
  const { rows, cols } = entriesOf(a);
  return rows === cols;
}

/** Whether it has more rows than columns. */
export function isTall(a: MatrixLike): boolean {
  const { rows, cols } = entriesOf(a);
  return rows > cols;
}

/** Whether it has more columns than rows. */
export function isWide(a: MatrixLike): boolean {
  const { rows, cols } = entriesOf(a);
  return rows < cols;
}

/** Whether it has no entries, as with 0 rows or 0 columns. */
export function isEmpty(a: MatrixLike): boolean {
  const { rows, cols } = entriesOf(a);
  return rows === 0 || cols === 0;
}

/** Zero has no scale, so here `tolerance` is absolute, and 0 by default. */
export function isZero(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  const { tolerance = 0 } = requireOptions(options, TOLERANCE_OPTIONS);
  return fits(a, { tolerance }, () => 0, 1);
}

/** `tolerance` is absolute: the distance from the nearest whole number. */
export function isInteger(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return fits(a, options, Math.round, 1);
}

export function isIdentity(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return isSquare(a) && fits(a, options, (_, i, j) => Number(i === j), 1);
}

/** Of any shape, as are the triangular tests. */
export function isDiagonal(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return fits(a, options, (entry, i, j) => (i === j ? entry : 0));
}

export function isLowerTriangular(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return fits(a, options, (entry, i, j) => (i >= j ? entry : 0));
}

export function isUpperTriangular(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return fits(a, options, (entry, i, j) => (i <= j ? entry : 0));
}

/** Lower or upper. */
export function isTriangular(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return isLowerTriangular(a, options) || isUpperTriangular(a, options);
}

export function isSymmetric(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return mirrors(a, 1, options);
}

/** Whether aᵀ = −a. */
export function isSkewSymmetric(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return mirrors(a, -1, options);
}

/** Whether aᵀ = sign·a. */
export function mirrors(a: MatrixLike, sign: number, options: ToleranceOptions, scale?: number): boolean {
  return isSquare(a) && fits(a, options, (_, i, j, data, n) => sign * data[j * n + i], scale);
}
