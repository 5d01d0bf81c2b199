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
      const ritz = rayleighRitz(
        q,
        Matrix.fromColumns(Array.from({ length: width }, (_, j) => apply(q.column(j)))),
      );
      images = ritz.images;
      const vectors = ritz.vectors.block({ row: 0, col: 0, rows: n, cols: k }),
        values = new Float64Array(k).map((_, j) => dotFrom(vectors.column(j), 0, images.column(j))),
        errors = values.map((value, j) => lengthOf(addMultiple(images.column(j), -value, vectors.column(j))));
      const norm = Math.abs(values[0]),
        residuals = judges.map((judge, j) => judge(errors[j], values[j], roundingOf(n, norm)));
      let residual = residuals.reduce((p, r) => Math.max(p, r));
      if (residual <= progress.tolerance)
        residual = Math.max(residual, faintResidual({ apply, norm }, { values, vectors }, errors));
      if (progress.isDone(residual)) return { values, vectors, ...progress.report };
    }
  });
}

/** The best vectors in the span of q, the largest value first. They are those of the projected matrix. */
function rayleighRitz(q: Matrix, product: Matrix): { vectors: Matrix; images: Matrix } {
  const half = matmul(q, product, { transposeA: true }).divide(2),
    { re, z } = symmetricRitzForm(half.add(half.transpose()), Math.abs);
  const vectors = matmul(q, z),
    images = matmul(product, z),
    first = re.findIndex((value) => isFaint(Math.abs(value), Math.abs(re[0])));
  if (first > 0) {
    // The rounding of the large values may have mixed the faint ones, so those are taken again alone.
    const tail = { row: 0, col: first, rows: q.rows, cols: q.cols - first },
      faint = rayleighRitz(vectors.block(tail), images.block(tail));
    vectors.setBlock(0, first, faint.vectors);
    images.setBlock(0, first, faint.images);
  }
  return { vectors, images };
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
