import { requireOptions } from '@grid/core/kernel';
import { type Eigh, eigh } from '../dense/decompositions/eigh.js';
import { qr } from '../dense/decompositions/qr.js';
import { matmul } from '../dense/products/matmul.js';
import { dotFrom } from '../dense/products/products.js';
import { EPSILON } from '../kernels/scalar/float.js';
import { selectColumns } from '../matrix/arrange.js';
import { Matrix } from '../matrix/matrix.js';
import {
  EIGEN_OPTIONS,
  type EigenIterationOptions,
  type LinearOperator,
  operatorOf,
  requireCount,
  startVectors,
  withProduct,
} from './operator.js';
import { type IterationReport, Progress } from './progress.js';
import { residualJudge, roundingOf } from './residual.js';
import { addMultiple, lengthOf } from './vectors.js';

/** Spare directions make the wanted ones converge faster. */
const SPARE = 8;

/**
 * The k eigenvalues of largest size of a symmetric matrix, largest first and repeated ones included, with
 * their vectors. `residual` is the largest ‖a·x − λ·x‖ / |λ|, without what rounding leaves.
 */
export function subspaceIteration(
  a: LinearOperator,
  k: number,
  options: EigenIterationOptions = {},
): Eigh & IterationReport {
  requireOptions(options, EIGEN_OPTIONS);
  const operator = operatorOf('subspaceIteration', a, options.size ?? options.start?.length, true),
    { n } = operator;
  const width = Math.min(n, requireCount(k, n) + SPARE),
    progress = new Progress('subspaceIteration', options);
  const fresh = startVectors(n, options),
    starts = Array.from({ length: width }, fresh);
  // A start that is an eigenvector would pass at once, before the random vectors had shown a larger value.
  if (options.start) addMultiple(starts[0], Math.max(progress.tolerance, EPSILON) ** 0.25, fresh());
  const judges = Array.from({ length: k }, residualJudge);

  return withProduct(operator, (apply) => {
    for (let images = Matrix.fromColumns(starts); ; progress.iterations++) {
      const { q } = qr(images);
      images = Matrix.fromColumns(Array.from({ length: width }, (_, j) => apply(q.column(j))));
      // Rayleigh–Ritz: the best vectors in the subspace are those of the projected matrix.
      const half = matmul(q, images, { transposeA: true }).divide(2);
      const ritz = eigh(half.add(half.transpose()));
      const order = [...ritz.values.keys()].sort(
        (i, j) => Math.abs(ritz.values[j]) - Math.abs(ritz.values[i]),
      );
      const mix = selectColumns(ritz.vectors, order),
        vectors = matmul(q, selectColumns(ritz.vectors, order.slice(0, k)));
      images = matmul(images, mix);
      const noise = roundingOf(n, Math.abs(ritz.values[order[0]])),
        values = new Float64Array(k);
      const residuals = judges.map((judge, j) => {
        const x = vectors.column(j),
          image = images.column(j);
        values[j] = dotFrom(x, 0, image);
        return judge(lengthOf(addMultiple(image, -values[j], x)), values[j], noise);
      });
      if (progress.isDone(residuals.reduce((p, r) => Math.max(p, r))))
        return { values, vectors, ...progress.report };
    }
  });
}
