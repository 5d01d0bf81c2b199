import { requireOptions } from '@grid/core/kernel';
import type { Eigh } from '../dense/decompositions/eigh.js';
import { qr } from '../dense/decompositions/qr.js';
import { matmul } from '../dense/products/matmul.js';
import { dotFrom } from '../dense/products/products.js';
import { EPSILON } from '../kernels/scalar/float.js';
import { Matrix } from '../matrix/matrix.js';
import { FAINT_RESIDUAL, FaintJudge, type FaintProblem, isFaint } from './faint-values.js';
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
import { relativeResidual, residualJudge, roundingOf } from './residual.js';
import { symmetricRitzForm } from './ritz.js';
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
      const { re, z } = symmetricRitzForm(half.add(half.transpose()), Math.abs),
        vectors = matmul(q, z.block({ row: 0, col: 0, rows: width, cols: k }));
      images = matmul(images, z);
      const norm = Math.abs(re[0]),
        noise = roundingOf(n, norm),
        values = new Float64Array(k),
        errors = new Float64Array(k);
      const residuals = judges.map((judge, j) => {
        const x = vectors.column(j),
          image = images.column(j);
        values[j] = dotFrom(x, 0, image);
        errors[j] = lengthOf(addMultiple(image, -values[j], x));
        return judge(errors[j], values[j], noise);
      });
      let residual = residuals.reduce((p, r) => Math.max(p, r));
      if (residual <= progress.tolerance)
        residual = Math.max(residual, faintResidual({ apply, norm }, { values, vectors }, errors));
      if (progress.isDone(residual)) return { values, vectors, ...progress.report };
    }
  });
}

/** The worst residual of the values that are tiny beside the largest, whose rounding would excuse any. */
function faintResidual(problem: FaintProblem, { values, vectors }: Eigh, errors: Float64Array): number {
  const faint = [...values.keys()].filter((j) => isFaint(Math.abs(values[j]), problem.norm));
  if (faint.length === 0) return 0;
  const judge = new FaintJudge(vectors.rows, problem),
    columns = Array.from(values, (_, j) => vectors.column(j));
  return faint.reduce((worst, j) => {
    const { residual, isSettled } = judge.examine(columns[j], columns.slice(0, j + 1));
    // The judge leaves out what the vector holds of the earlier ones, which moves the value by error² / norm or more.
    const moved = Math.max(
      residual,
      relativeResidual(errors[j], Math.sqrt(problem.norm) * Math.sqrt(Math.abs(values[j])), 0),
    );
    return isSettled || moved <= FAINT_RESIDUAL ? worst : Math.max(worst, moved);
  }, 0);
}
