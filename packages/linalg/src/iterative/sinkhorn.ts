import { DomainError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { matvec } from '../dense/products/products.js';
import { largestOf } from '../kernels/scalar/vector-norm.js';
import { Matrix, type MatrixLike } from '../matrix/matrix.js';
import { sum } from '../matrix/statistics.js';
import { squareMatrixOf } from './operator.js';
import { ITERATION_OPTIONS, type IterationOptions, type IterationReport, Progress } from './progress.js';

/** `residual` is how far a row's sum is from 1, at most; the columns' sums are 1. */
export interface SinkhornResult extends IterationReport {
  /** diag(rowScale)·a·diag(columnScale) */
  readonly matrix: Matrix;
  readonly rowScale: Float64Array;
  readonly columnScale: Float64Array;
}

/** Scales the rows and columns of a square matrix with no negative entry until each sums to 1. */
export function sinkhornKnopp(input: MatrixLike, options: IterationOptions = {}): SinkhornResult {
  requireOptions(options, ITERATION_OPTIONS);
  const a = squareMatrixOf('sinkhornKnopp', input),
    transposed = a.transpose();
  const negative = a.data.findIndex((value) => value < 0);
  if (negative >= 0) {
    const place = `row ${Math.floor(negative / a.cols)}, column ${negative % a.cols}`;
    throw new DomainError(`sinkhornKnopp needs entries of 0 or more, but ${place} has ${a.data[negative]}`);
  }
  for (const per of ['row', 'column'] as const) {
    const empty = sum(a, { per }).indexOf(0);
    if (empty >= 0) throw new DomainError(`${per} ${empty} is all zeros, so no scaling makes it sum to 1`);
  }

  const progress = new Progress('sinkhornKnopp', options);
  for (let rowScale: Float64Array = new Float64Array(a.rows).fill(1); ; progress.iterations++) {
    const columnScale = matvec(transposed, rowScale).map((total) => 1 / total),
      sums = matvec(a, columnScale);
    if (progress.isDone(largestOf(sums.map((total, i) => total * rowScale[i] - 1)))) {
      const matrix = a.multiply(Matrix.rowVector(columnScale)).multiply(Matrix.columnVector(rowScale));
      return { matrix, rowScale, columnScale, ...progress.report };
    }
    rowScale = sums.map((total) => 1 / total);
  }
}
