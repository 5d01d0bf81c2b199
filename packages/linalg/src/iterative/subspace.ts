import { requireOptions } from '@grid/core/kernel';
import { type Eigh, eigh } from '../dense/decompositions/eigh.js';
import { qr } from '../dense/decompositions/qr.js';
import { matmul } from '../dense/products/matmul.js';
import { selectColumns } from '../matrix/arrange.js';
import { Matrix } from '../matrix/matrix.js';
import {
  type EigenIterationOptions,
  type LinearOperator,
  operatorOf,
  requireCount,
  startVectors,
} from './operator.js';
import { type IterationReport, Progress } from './progress.js';
import { lengthOf } from './vectors.js';

/** Spare directions make the wanted ones converge faster. */
const SPARE = 8;

/**
 * The k eigenvalues of largest size of a symmetric matrix, largest first and repeated ones included, with
 * their vectors. `residual` is the largest ‖a·x − λ·x‖ over the largest |λ|.
 */
export function subspaceIteration(
  a: LinearOperator,
  k: number,
  options: EigenIterationOptions = {},
): Eigh & IterationReport {
  requireOptions(options, ['size', 'start', 'tolerance', 'maxIterations', 'partial', 'seed', 'random']);
  const { n, apply } = operatorOf('subspaceIteration', a, options.size ?? options.start?.length, true);
  const width = Math.min(n, requireCount(k, n) + SPARE),
    progress = new Progress('subspaceIteration', options);
  let images = Matrix.fromColumns(Array.from({ length: width }, startVectors(n, options)));
  for (; ; progress.iterations++) {
    const { q } = qr(images);
    images = Matrix.fromColumns(Array.from({ length: width }, (_, j) => apply(q.column(j))));
    // Rayleigh–Ritz: the best vectors in the subspace are those of the projected matrix.
    const half = matmul(q, images, { transposeA: true }).divide(2);
    const ritz = eigh(half.add(half.transpose()));
    const wanted = [...ritz.values.keys()]
      .sort((i, j) => Math.abs(ritz.values[j]) - Math.abs(ritz.values[i]))
      .slice(0, k);
    const values = Float64Array.from(wanted, (i) => ritz.values[i]),
      mix = selectColumns(ritz.vectors, wanted);
    const vectors = matmul(q, mix),
      errors = matmul(images, mix).subtract(vectors.multiply(Matrix.rowVector(values)));
    const error = Math.max(...wanted.map((_, j) => lengthOf(errors.column(j))));
    if (progress.isDone(error === 0 ? 0 : error / Math.abs(values[0])))
      return { values, vectors, ...progress.report };
  }
}
