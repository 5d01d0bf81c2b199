import { DomainError } from '@grid/core';
import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { pNorm } from '../../kernels/scalar/vector-norm.js';
import { entriesOf } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { mean } from '../../matrix/statistics.js';
import { gramInto } from '../../routines/blas/gram.js';
import { gram } from '../products/products.js';

export interface CovarianceOptions {
  /** The divisor is the number of rows less this. @defaultValue 1, the sample covariance, as in NumPy and R */
  readonly ddof?: number;
}

/** The covariances of the columns. Each row is one observation. */
export function covariance(observations: MatrixLike, options: CovarianceOptions = {}): Matrix {
  requireOptions(options, ['ddof']);
  const a = entriesOf(observations),
    divisor = divisorFor(a.rows, options);
  return gramInto(Matrix.zeros(a.cols, a.cols), a, true).divide(divisor);
}

/** Pearson's correlations of the columns, in which `ddof` cancels. A constant column has NaN. */
export function correlation(observations: MatrixLike, options: CovarianceOptions = {}): Matrix {
  requireOptions(options, ['ddof']);
  const a = viewOf(entriesOf(observations));
  divisorFor(a.rows, options);
  // Measuring from the first row makes a constant column exactly 0, and spares digits beside a large offset.
  const shifted = a.subtract(Matrix.rowVector(a.row(0)));
  const deviations = shifted.subtract(Matrix.rowVector(mean(shifted, { per: 'column' })));
  const lengths = Array.from({ length: deviations.cols }, (_, j) => pNorm(deviations.column(j), 2));
  const cosines = gram(deviations.divide(Matrix.rowVector(lengths)));
  return cosines.map((value, i, j) => (i === j ? Math.sign(value) : Math.max(-1, Math.min(1, value))));
}

function divisorFor(rows: number, { ddof = 1 }: CovarianceOptions): number {
  if (rows > requireFiniteNumber('ddof', ddof, 0)) return rows - ddof;
  throw new DomainError(`with ddof ${ddof}, a covariance needs more than ${ddof} rows, not ${rows}`);
}
