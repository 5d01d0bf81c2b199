import { requireOptions } from '@grid/core/kernel';
import { entriesOf } from '../../matrix/arguments.js';
import { selectColumns } from '../../matrix/arrange.js';
import { viewOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { qr } from '../decompositions/qr.js';
import { ELIMINATION_OPTIONS, type EliminationOptions, reducedRowEchelon, rowEchelon } from './echelon.js';

/** a = c·f, where both factors have full rank. */
export interface RankFactorization {
  /** The columns of the matrix that do not depend on earlier ones. */
  readonly c: Matrix;
  /** The non-zero rows of its reduced row echelon form. */
  readonly f: Matrix;
}

export function rankFactorization(input: MatrixLike, options: EliminationOptions = {}): RankFactorization {
  requireOptions(options, ELIMINATION_OPTIONS);
  const a = viewOf(entriesOf(input));
  const { matrix, pivotColumns } = reducedRowEchelon(a, options);
  return {
    c: selectColumns(a, pivotColumns),
    f: matrix.block({ row: 0, col: 0, rows: pivotColumns.length, cols: a.cols }),
  };
}

/**
 * The orthonormal columns that Gram–Schmidt would give, with the accuracy of Householder reflections.
 * A column that depends on earlier ones is dropped.
 */
export function orthonormalize(input: MatrixLike, options: EliminationOptions = {}): Matrix {
  requireOptions(options, ELIMINATION_OPTIONS);
  const a = viewOf(entriesOf(input));
  const { q, r } = qr(selectColumns(a, rowEchelon(a, options).pivotColumns));
  return q.multiply(Matrix.rowVector(r.diagonal().map((value) => (value < 0 ? -1 : 1))));
}
