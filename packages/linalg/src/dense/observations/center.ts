import { DomainError } from '@grid/core';
import { requireChoice, requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { pNorm } from '../../kernels/scalar/vector-norm.js';
import { entriesOf } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { mean } from '../../matrix/statistics.js';

export interface CenterOptions {
  /** The lines that each get a mean of 0. @defaultValue 'column' */
  readonly per?: 'row' | 'column';
}

export interface StandardizeOptions extends CenterOptions {
  /** The variance's divisor is the count less this. @defaultValue 1, as in `covariance` */
  readonly ddof?: number;
}

/** Subtracts each column's mean. A constant column becomes exactly 0. */
export function center(a: MatrixLike, options: CenterOptions = {}): Matrix {
  requireOptions(options, ['per']);
  return perLine(a, options, (columns) => centerColumns(columns).deviations);
}

/** Centres each column, and divides it by its standard deviation. A constant column becomes 0. */
export function standardize(a: MatrixLike, options: StandardizeOptions = {}): Matrix {
  requireOptions(options, ['ddof', 'per']);
  const { ddof = 1 } = options;
  return perLine(a, options, (columns) => {
    const { deviations } = centerColumns(columns);
    return deviations.divide(columnScales(deviations, ddof));
  });
}

function perLine(
  input: MatrixLike,
  { per = 'column' }: CenterOptions,
  change: (columns: Matrix) => Matrix,
): Matrix {
  const a = viewOf(entriesOf(input));
  return requireChoice('per', per, ['row', 'column']) === 'row'
    ? change(a.transpose()).transpose()
    : change(a);
}

export function centerColumns(a: Matrix): { deviations: Matrix; means: Float64Array } {
  // Offsets from the first row are exact where the values lie close together, however large they are.
  const origin = a.rows > 0 ? a.row(0) : new Float64Array(a.cols),
    offsets = a.subtract(origin),
    middle = mean(offsets, { per: 'column' });
  return { deviations: offsets.subtract(middle), means: origin.map((value, j) => value + middle[j]) };
}

/** The standard deviations of centred columns, with 1 for a constant one. */
export function columnScales(deviations: Matrix, ddof: number): Float64Array {
  const { rows, cols } = deviations;
  if (rows <= requireFiniteNumber('ddof', ddof, 0))
    throw new DomainError(
      `with ddof ${ddof}, a standard deviation needs more than ${ddof} values, not ${rows}`,
    );
  return new Float64Array(cols).map((_, j) => {
    const length = pNorm(deviations.column(j), 2);
    return length === 0 ? 1 : length / Math.sqrt(rows - ddof);
  });
}
