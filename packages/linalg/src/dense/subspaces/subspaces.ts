import { requireOptions } from '@grid/core/kernel';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOut, requireNoOverflow } from '../../matrix/results.js';
import { symmetricLike } from '../../matrix/symmetric.js';
import { multiply } from '../../routines/blas/multiply.js';
import { scaleByPowerOfTwo } from '../../routines/blas/scaling.js';
import { withSvd } from '../../routines/svd/decompose.js';
import { countAbove, RANK_OPTIONS, type RankOptions, rankTolerance } from './rank.js';

/**
 * The Moore–Penrose pseudo-inverse, of any shape and rank. It is exactly symmetric where the matrix is.
 *
 * @throws {@link DomainError} where the result overflows.
 * @example
 * pinv([[1, 1]]).toRows(); // [[0.5], [0.5]]
 */
export function pinv(input: MatrixLike, options: RankOptions = {}): Matrix {
  requireOptions(options, RANK_OPTIONS);
  const a = entriesOf(input),
    tolerance = rankTolerance(a, options);
  return withSvd(a, false, ({ u, s, v, exponent, spare }) => {
    const rank = countAbove(s, tolerance);
    for (let j = 0; j < rank; j++) v.ws.kernels.divide(v.rows, s[j], v.index(0, j));
    multiply(u.columns(0, rank), v.columns(0, rank).t, spare);
    scaleByPowerOfTwo(spare.rowStep === 1 ? spare : spare.t, -exponent);
    return symmetricLike(a, requireNoOverflow('pseudo-inverse', copyOut(spare.t)));
  });
}

/** Orthonormal columns that span the vectors which the matrix takes to zero. There may be none. */
export function nullSpace(input: MatrixLike, options: RankOptions = {}): Matrix {
  requireOptions(options, RANK_OPTIONS);
  const a = entriesOf(input),
    tolerance = rankTolerance(a, options);
  return withSvd(a, a.rows < a.cols, ({ s, v }) => copyOut(v.columns(countAbove(s, tolerance))));
}

/** Orthonormal columns that span the columns of the matrix. */
export function columnSpace(input: MatrixLike, options: RankOptions = {}): Matrix {
  requireOptions(options, RANK_OPTIONS);
  const a = entriesOf(input),
    tolerance = rankTolerance(a, options);
  return withSvd(a, false, ({ u, s }) => copyOut(u.columns(0, countAbove(s, tolerance))));
}
