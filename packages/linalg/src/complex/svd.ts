import { requireOptions } from '@grid/core/kernel';
import { SVD_OPTIONS, type SvdOptions } from '../dense/decompositions/svd.js';
import { countAbove, RANK_OPTIONS, type RankOptions, rankTolerance } from '../dense/subspaces/rank.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../matrix/complex.js';
import { rescaled } from '../routines/blas/scaling.js';
import { type ComplexMatrix, toComplexMatrix } from './arguments.js';
import { divideColumn, multiply, scaleByPowerOfTwo } from './routines/blas.js';
import { isExactlyHermitian, makeHermitian } from './routines/hermitian.js';
import { real } from './routines/scalar.js';
import { singularValuesOf, withSvd } from './routines/svd.js';

/** a = u·diag(s)·vᴴ */
export interface Svd {
  /** The left singular vectors, in columns. */
  readonly u: ComplexMatrix;
  /** The singular values, descending. */
  readonly s: Float64Array;
  /** The right singular vectors, in columns. */
  readonly v: ComplexMatrix;
}

/** The singular value decomposition. Thin by default: with k = min(m, n), `u` is m×k and `v` is n×k. */
export function svd(input: ComplexMatrixLike, options: SvdOptions = {}): Svd {
  requireOptions(options, SVD_OPTIONS);
  return withSvd(complexEntriesOf(input), options.full ?? false, ({ u, s, v, exponent }) => ({
    u: toComplexMatrix(u),
    s: rescaled(s, exponent),
    v: toComplexMatrix(v),
  }));
}

/** The singular values alone, descending. */
export function singularValues(input: ComplexMatrixLike): Float64Array {
  const { s, exponent } = singularValuesOf(complexEntriesOf(input));
  return rescaled(s, exponent);
}

/** The number of singular values above the tolerance. */
export function rank(input: ComplexMatrixLike, options: RankOptions = {}): number {
  requireOptions(options, RANK_OPTIONS);
  const a = complexEntriesOf(input),
    tolerance = rankTolerance(a.re, options);
  return countAbove(singularValuesOf(a).s, tolerance);
}

/** The largest singular value over the smallest: `Infinity` where that is 0, and 1 for an empty matrix. */
export function cond(input: ComplexMatrixLike): number {
  const { s } = singularValuesOf(complexEntriesOf(input));
  return s.length === 0 ? 1 : s[0] === 0 ? Infinity : s[0] / s[s.length - 1];
}

/**
 * The Moore–Penrose pseudo-inverse, of any shape and rank. It is exactly Hermitian where the matrix is.
 *
 * @throws {@link DomainError} where the result overflows.
 */
export function pinv(input: ComplexMatrixLike, options: RankOptions = {}): ComplexMatrix {
  requireOptions(options, RANK_OPTIONS);
  const a = complexEntriesOf(input),
    tolerance = rankTolerance(a.re, options);
  return withSvd(a, false, ({ u, s, v, exponent, spare }) => {
    const count = countAbove(s, tolerance);
    for (let j = 0; j < count; j++) divideColumn(v.column(j), real(s[j]));
    const result = multiply(v.columns(0, count), u.columns(0, count).h, spare.t);
    scaleByPowerOfTwo(spare.re.rowStep === 1 ? spare : spare.t, -exponent);
    return toComplexMatrix(isExactlyHermitian(a) ? makeHermitian(result) : result, 'pseudo-inverse');
  });
}

/** Orthonormal columns that span the vectors which the matrix takes to zero. There may be none. */
export function nullSpace(input: ComplexMatrixLike, options: RankOptions = {}): ComplexMatrix {
  requireOptions(options, RANK_OPTIONS);
  const a = complexEntriesOf(input),
    tolerance = rankTolerance(a.re, options);
  return withSvd(a, a.re.rows < a.re.cols, ({ s, v }) =>
    toComplexMatrix(v.columns(countAbove(s, tolerance))),
  );
}

/** Orthonormal columns that span the columns of the matrix. */
export function columnSpace(input: ComplexMatrixLike, options: RankOptions = {}): ComplexMatrix {
  requireOptions(options, RANK_OPTIONS);
  const a = complexEntriesOf(input),
    tolerance = rankTolerance(a.re, options);
  return withSvd(a, false, ({ u, s }) => toComplexMatrix(u.columns(0, countAbove(s, tolerance))));
}
