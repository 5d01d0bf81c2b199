import { type RandomOptions, ShapeError } from '@grid/core';
import { requireOptions, requireSize } from '@grid/core/kernel';
import { qr } from '../../dense/decompositions/qr.js';
import { svd, type Svd } from '../../dense/decompositions/svd.js';
import { matmul as denseMatmul } from '../../dense/products/matmul.js';
import { symmetricEigenpairs } from '../../iterative/krylov-eigen.js';
import type { Operator } from '../../iterative/operator.js';
import { ITERATION_OPTIONS, type IterationOptions, type IterationReport } from '../../iterative/progress.js';
import { sizeOf } from '../../kernels/workspace/entries.js';
import { Matrix } from '../../matrix/matrix.js';
import { requireFiniteValues } from '../matrix/compressed.js';
import { bindProduct, roomOf } from '../matrix/kernels.js';
import { matmul } from '../matrix/products.js';
import { type SparseMatrixLike, sparseOf } from '../matrix/sparse-matrix.js';

/** Without `seed` or `random` the seed is 0, so that results repeat. */
export interface SparseSvdOptions extends IterationOptions, RandomOptions {
  /** As in `lanczos`. */
  readonly basisSize?: number;
}

/**
 * The k largest singular values of a sparse matrix and their vectors, repeated ones included. They are the
 * largest eigenpairs of [0 A; Aᵀ 0], which keeps the small values that AᵀA would lose.
 */
export function truncatedSvd(
  input: SparseMatrixLike,
  k: number,
  options: SparseSvdOptions = {},
): Svd & IterationReport {
  requireOptions(options, [...ITERATION_OPTIONS, 'seed', 'random', 'basisSize']);
  const a = requireFiniteValues(sparseOf(input)),
    { rows: m, cols: n } = a;
  if (requireSize('k', k) > Math.min(m, n))
    throw new ShapeError(`a ${sizeOf(a)} matrix has ${Math.min(m, n)} singular values, not ${k}`);
  if (k === 0)
    return {
      u: Matrix.zeros(m, 0),
      s: new Float64Array(0),
      v: Matrix.zeros(n, 0),
      iterations: 0,
      residual: 0,
      converged: true,
    };

  const t = a.transpose();
  const operator: Operator = {
    n: m + n,
    room: roomOf(a) + roomOf(t),
    bind(ws) {
      const [upper, lower] = [bindProduct(ws, a), bindProduct(ws, t)];
      return (x, y) => {
        upper(x + m, y);
        lower(x, y + m);
      };
    },
  };
  const { vectors, iterations, residual, converged } = symmetricEigenpairs(
    { name: 'truncatedSvd', operator },
    k,
    { ...options, which: 'largest' },
  );
  // The halves of a vector for the value 0 need not be alike in length, so the factors are made anew from one half.
  const { q } = qr(Matrix.generate(n, k, (i, j) => vectors.at(m + i, j))),
    { u, s, v } = svd(matmul(a, q));
  return { u, s, v: denseMatmul(q, v), iterations, residual, converged };
}
