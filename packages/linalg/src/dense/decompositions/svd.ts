import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOut } from '../../matrix/results.js';
import { rescaled } from '../../routines/blas/scaling.js';
import { singularValuesOf, withSvd } from '../../routines/svd/decompose.js';
import { tinySvd } from '../tiny/svd.js';

export interface SvdOptions {
  /** Makes `u` and `v` square. @defaultValue false */
  readonly full?: boolean;
}

/** a = u·diag(s)·vᵀ */
export interface Svd {
  /** The left singular vectors, in columns. */
  readonly u: Matrix;
  /** The singular values, descending. */
  readonly s: Float64Array;
  /** The right singular vectors, in columns. */
  readonly v: Matrix;
}

/**
 * The singular value decomposition. Thin by default: for an m×n matrix with k = min(m, n), `u` is m×k
 * and `v` is n×k.
 *
 * @example
 * svd([[3, 2, 2], [2, 3, -2]]).s; // Float64Array [5, 3]
 */
export function svd(input: MatrixLike, { full = false }: SvdOptions = {}): Svd {
  const a = entriesOf(input);
  return (
    tinySvd(a) ??
    withSvd(a, full, ({ u, s, v, exponent }) => ({ u: copyOut(u), s: rescaled(s, exponent), v: copyOut(v) }))
  );
}

/** The singular values alone, descending, in about a third of the time of `svd`. */
export function singularValues(input: MatrixLike): Float64Array {
  return singularValuesOf(entriesOf(input));
}
