import { DomainError } from '@grid/core';
import { requireFiniteNumber } from '@grid/core/kernel';
import { pNorm } from '../../kernels/scalar/vector-norm.js';
import { entriesOf } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { mean } from '../../matrix/statistics.js';
import { gram } from '../products/products.js';

export interface CovarianceOptions {
  /** The divisor is the number of rows less this. @defaultValue 1, the sample covariance, as in NumPy and R */
  readonly ddof?: number;
}

/** The covariances of the columns. Each row is one observation. */
export function covariance(observations: MatrixLike, options: CovarianceOptions = {}): Matrix {
  const { deviations, divisor } = centre(observations, options);
  return gram(deviations).divide(divisor);
}

/** Pearson's correlations of the columns, in which `ddof` cancels. A constant column has NaN. */
export function correlation(observations: MatrixLike, options: CovarianceOptions = {}): Matrix {
  const { deviations } = centre(observations, options);
  const lengths = Array.from({ length: deviations.cols }, (_, j) => pNorm(deviations.column(j), 2));
  const cosines = gram(deviations.divide(Matrix.rowVector(lengths)));
  return cosines.map((value, i, j) => (i === j ? Math.sign(value) : Math.max(-1, Math.min(1, value))));
}

function centre(
  observations: MatrixLike,
  { ddof = 1 }: CovarianceOptions,
): { deviations: Matrix; divisor: number } {
  const a = viewOf(entriesOf(observations));
  if (a.rows <= requireFiniteNumber('ddof', ddof, 0)) {
    throw new DomainError(`with ddof ${ddof}, a covariance needs more than ${ddof} rows, not ${a.rows}`);
  }
  // Measuring from the first row makes a constant column exactly 0, and spares digits beside a large offset.
  const shifted = a.subtract(Matrix.rowVector(a.row(0)));
  return {
    deviations: shifted.subtract(Matrix.rowVector(mean(shifted, { per: 'column' }))),
    divisor: a.rows - ddof,
  };
}
