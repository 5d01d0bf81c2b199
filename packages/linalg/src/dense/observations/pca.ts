import { DomainError, ShapeError } from '@grid/core';
import { requireOptions, requireSize } from '@grid/core/kernel';
import { pNorm } from '../../kernels/scalar/vector-norm.js';
import { requireFinite, sizeOf } from '../../kernels/workspace/entries.js';
import { entriesOf, rowsOf, type VectorLike } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { requireNoOverflow, shapedLike, type Solution } from '../../matrix/results.js';
import { svd } from '../decompositions/svd.js';
import { matmul } from '../products/matmul.js';
import { centerColumns, columnScales } from './center.js';

export interface PcaOptions {
  /** How many components to keep. @defaultValue all: the lesser of the rows and the columns */
  readonly count?: number;
  /** Divides each column by its standard deviation, for columns in different units. @defaultValue false */
  readonly standardize?: boolean;
}

export interface Pca {
  /** Orthonormal columns, by descending variance. The largest entry of each is positive. */
  readonly components: Matrix;
  /** The sample variance along each component, with the rows less 1 as its divisor. */
  readonly variances: Float64Array;
  /** Each variance as a fraction of the whole, which includes the components that were left out. */
  readonly shares: Float64Array;
  /** The observations along the components: one row for each. */
  readonly scores: Matrix;
  /** What was subtracted from each column. */
  readonly means: Float64Array;
  /** What each column was then divided by: 1 without `standardize`, and for a constant column. */
  readonly scales: Float64Array;
  /** The scores of new observations: a matrix for rows, and a vector for a vector. */
  project<B extends MatrixLike | VectorLike>(observations: B): Solution<B>;
  /** The observations that these scores stand for, in the data's own units. */
  reconstruct<B extends MatrixLike | VectorLike>(scores: B): Solution<B>;
}

/**
 * Principal component analysis of observations in rows. It takes the SVD of the centred data and forms no
 * covariance matrix, so small variances keep their digits.
 *
 * @example
 * const { shares, scores } = pca([[1, 2], [2, 4], [3, 6]], { count: 1 }); // shares: [1]
 */
export function pca(input: MatrixLike, options: PcaOptions = {}): Pca {
  requireOptions(options, ['count', 'standardize']);
  const a = viewOf(requireFinite(entriesOf(input))),
    most = Math.min(a.rows, a.cols);
  if (a.rows < 2) throw new DomainError(`pca needs at least 2 rows, not ${a.rows}`);
  const count = options.count === undefined ? most : requireSize('count', options.count, 1);
  if (count > most) throw new ShapeError(`a ${sizeOf(a)} matrix has ${most} components, not ${count}`);

  const { deviations, means } = centerColumns(a);
  requireNoOverflow('spread of a column', deviations);
  const scales = options.standardize ? columnScales(deviations, 1) : new Float64Array(a.cols).fill(1);
  const { u, s, v } = svd(options.standardize ? deviations.divide(scales) : deviations);
  const kept = s.slice(0, count),
    total = pNorm(s, 2) || 1;
  // An SVD leaves each sign open, and runtimes may differ in it.
  const signs = kept.map((_, j) =>
    Math.sign(v.column(j).reduce((x, y) => (Math.abs(y) > Math.abs(x) ? y : x))),
  );
  const leading = (vectors: Matrix): Matrix =>
    vectors.block({ row: 0, col: 0, rows: vectors.rows, cols: count });
  const variances = kept.map((value) => value * (value / (a.rows - 1)));
  return new PrincipalComponents(
    leading(v).multiply(signs),
    requireNoOverflow('variance', { data: variances }).data,
    kept.map((value) => (value / total) ** 2),
    leading(u).multiply(kept.map((value, j) => value * signs[j])),
    means,
    scales,
  );
}

// A class, since methods that were the object's own would keep it out of `postMessage`.
class PrincipalComponents implements Pca {
  constructor(
    readonly components: Matrix,
    readonly variances: Float64Array,
    readonly shares: Float64Array,
    readonly scores: Matrix,
    readonly means: Float64Array,
    readonly scales: Float64Array,
  ) {}

  project<B extends MatrixLike | VectorLike>(observations: B): Solution<B> {
    const rows = rowsOfLength('an observation', observations, this.components.rows);
    return shapedLike(observations, rows.subtract(this.means).divide(this.scales).matmul(this.components));
  }

  reconstruct<B extends MatrixLike | VectorLike>(scores: B): Solution<B> {
    const rows = rowsOfLength('a row of scores', scores, this.components.cols);
    return shapedLike(
      scores,
      matmul(rows, this.components, { transposeB: true }).multiply(this.scales).add(this.means),
    );
  }
}

function rowsOfLength(name: string, input: MatrixLike | VectorLike, length: number): Matrix {
  const rows = viewOf(rowsOf(input));
  if (rows.cols === length) return rows;
  throw new ShapeError(`${name} has ${rows.cols} entries, but needs ${length}`);
}
