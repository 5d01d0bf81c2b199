import { requireOptions } from '@grid/core/kernel';
import { copyOutTo } from '../../kernels/workspace/transfer.js';
import { entriesOf } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { rescaled } from '../../routines/blas/scaling.js';
import { singularValuesOf, withSvd } from '../../routines/svd/decompose.js';
import { tinySvd } from '../tiny/svd.js';

export interface SvdOptions {
  /** Makes `u` and `v` square. @defaultValue false */
  readonly full?: boolean;
}

export const SVD_OPTIONS = ['full'];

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
export function svd(input: MatrixLike, options: SvdOptions = {}): Svd {
  const { full = false } = requireOptions(options, SVD_OPTIONS);
  const a = entriesOf(input);
  const tiny = tinySvd(a);
  if (tiny) return tiny;
  const results = [a.rows, a.cols].map((rows) => Matrix.zeros(rows, full ? rows : Math.min(a.rows, a.cols)));
  return withSvd(
    a,
    full,
    ({ u, s, v, exponent }) => ({
      u: copyOutTo(u, results[0]),
      s: rescaled(s, exponent),
      v: copyOutTo(v, results[1]),
    }),
    results,
  );
}

/** The singular values alone, descending, in about a third of the time of `svd`. */
export function singularValues(input: MatrixLike): Float64Array {
  return singularValuesOf(entriesOf(input));
}
