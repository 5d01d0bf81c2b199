// Tests that take a product or a decomposition. A matrix with NaN or ±Infinity passes none of them.
import { NotPositiveDefiniteError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { entriesOf } from '../../matrix/arguments.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../../matrix/complex.js';
import { viewOf } from '../../matrix/convert.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { isRegular } from '../../routines/solve/scaled-lu.js';
import { cholesky } from '../decompositions/cholesky.js';
import { svd } from '../decompositions/svd.js';
import { complexMatmul, conjugateTranspose } from '../products/complex.js';
import { matmul } from '../products/matmul.js';
import { gram } from '../products/products.js';
import { rank, RANK_OPTIONS, type RankOptions } from '../subspaces/rank.js';
import { trace } from './norm.js';
import {
  isIdentity,
  isSquare,
  isSymmetric,
  isTriangular,
  isZero,
  mirrors,
  TOLERANCE_OPTIONS,
  toleranceOf,
  type ToleranceOptions,
} from './patterns.js';

function finiteSquare(input: MatrixLike): Matrix | undefined {
  const a = viewOf(entriesOf(input));
  return a.rows === a.cols && Number.isFinite(largestOf(a.data)) ? a : undefined;
}

/** With its largest entry 1, so that products stay in range and tolerances are absolute. */
function unitSquare(input: MatrixLike): Matrix | undefined {
  const a = finiteSquare(input);
  return a?.divide(largestOf(a.data) || 1);
}

/** Whether the matrix is square with aᵀ·a = I. */
export function isOrthogonal(a: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return isSquare(a) && isIdentity(gram(a), options);
}

/** Whether aᵀ·a = a·aᵀ. */
export function isNormal(input: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  const a = unitSquare(input);
  if (a === undefined) return false;
  const columns = gram(a),
    tolerance = toleranceOf(options) * largestOf(columns.data);
  return isZero(columns.subtract(matmul(a, a, { transposeB: true })), { tolerance });
}

/** Whether `inverse` would succeed; or, given a tolerance, whether `rank` is full under it. */
export function isInvertible(input: MatrixLike, options: RankOptions = {}): boolean {
  requireOptions(options, RANK_OPTIONS);
  const a = finiteSquare(input);
  return a !== undefined && (options.tolerance === undefined ? isRegular(a) : rank(a, options) === a.rows);
}

/** Whether the matrix is symmetric within the tolerance, has a Cholesky factor, and is invertible. */
export function isPositiveDefinite(input: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  const a = finiteSquare(input);
  if (a === undefined || !isSymmetric(a, options)) return false;
  const half = a.divide(2),
    symmetric = half.add(half.transpose());
  try {
    cholesky(symmetric);
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return false;
    throw error;
  }
  return isRegular(symmetric);
}

/**
 * Whether some power is zero. Powers and eigenvalues both mislead here, so this takes null spaces away
 * until nothing is left, by Kublanovskaya's staircase.
 */
export function isNilpotent(input: MatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  const tolerance = toleranceOf(options);
  let a = unitSquare(input);
  if (a === undefined || Math.abs(trace(a)) > tolerance * a.rows) return false;
  if (isTriangular(a, { tolerance: 0 })) return largestOf(a.diagonal()) <= tolerance;
  while (a.rows > 0) {
    const { s, v } = svd(a);
    const kept = s.filter((value) => value > tolerance).length;
    if (kept === a.rows) return false;
    const basis: Matrix = v.block({ row: 0, col: 0, rows: a.rows, cols: kept });
    a = matmul(basis, matmul(a, basis), { transposeA: true });
  }
  return true;
}

function mirrorsConjugate(a: ComplexMatrixLike, sign: number, options: ToleranceOptions): boolean {
  const parts = complexEntriesOf(a),
    re = viewOf(parts.re),
    im = viewOf(parts.im);
  const scale = largestOf(re.data, largestOf(im.data));
  return mirrors(re, sign, options, scale) && mirrors(im, -sign, options, scale);
}

/** Whether a complex matrix equals its conjugate transpose. */
export function isHermitian(a: ComplexMatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return mirrorsConjugate(a, 1, options);
}

/** Whether a complex matrix is the negative of its conjugate transpose. */
export function isSkewHermitian(a: ComplexMatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  return mirrorsConjugate(a, -1, options);
}

/** Whether a complex matrix is square, with its conjugate transpose as its inverse. */
export function isUnitary(a: ComplexMatrixLike, options: ToleranceOptions = {}): boolean {
  requireOptions(options, TOLERANCE_OPTIONS);
  const adjoint = conjugateTranspose(a);
  if (!isSquare(adjoint.re)) return false;
  const { re, im } = complexMatmul(adjoint, a);
  return isIdentity(re, options) && isZero(im, { tolerance: toleranceOf(options) });
}
