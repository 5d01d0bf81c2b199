import { requireSquare } from '../kernels/workspace/entries.js';
import { checkedIndex } from '../matrix/layout.js';
import { identityOrder, permutationSign } from '../routines/blas/permute.js';
import { det, nullSpace } from './decompositions.js';
import { eliminate } from './elimination.js';
import { ExactMatrix, requireExact } from './exact-matrix.js';

/** The determinant of a square matrix without one row and one column. */
export function minor<T, Input>(a: ExactMatrix<T, Input>, row: number, col: number): T {
  requireExact(a);
  checkedIndex(requireSquare('minor', a), row, col);
  return det(
    ExactMatrix.generate(a.system, a.rows - 1, a.cols - 1, (i, j) =>
      a.at(i < row ? i : i + 1, j < col ? j : j + 1),
    ),
  );
}

/** The minor, negated where row + col is odd. */
export function cofactor<T, Input>(a: ExactMatrix<T, Input>, row: number, col: number): T {
  requireExact(a);
  const value = minor(a, row, col);
  return (row + col) % 2 === 0 ? value : a.system.subtract(a.system.zero, value);
}

/** The transpose of the matrix of cofactors, for which a·adjugate(a) = det(a)·I. It needs no fractions, and `a` may be singular. */
export function adjugate<T, Input>(a: ExactMatrix<T, Input>): ExactMatrix<T, Input> {
  requireExact(a);
  const { system, rows: n } = requireSquare('adjugate', a);
  const unit = ExactMatrix.identity(system, n),
    rows = a.toRows().map((row, i) => [...row, ...unit.row(i)]);
  const { pivotColumns, order, minor: unsigned } = eliminate(system, rows, n, 'reduce');
  if (pivotColumns.length < n - 1) return ExactMatrix.zeros(system, n, n);
  if (pivotColumns.length === n) {
    // The right half is the inverse times the pivot that all rows now have: 1, or the determinant but for its sign.
    const size = system.divide(unsigned, rows.at(0)?.[0] ?? system.one);
    const factor = permutationSign(order) > 0 ? size : system.subtract(system.zero, size);
    return a.map((_, i, j) => system.multiply(factor, rows[i][n + j]));
  }
  // One rank is lacking, so the adjugate is a multiple of x·yᵀ, where A·x = 0 and yᵀ·A = 0. One cofactor fixes it.
  const x = nullSpace(a).column(0),
    y = rows[n - 1].slice(n);
  const free = identityOrder(n).findIndex((j) => pivotColumns[j] !== j),
    last = order[n - 1];
  const known = cofactor(a, last, free),
    divisor = system.multiply(x[free], y[last]);
  return a.map((_, i, j) => system.divide(system.multiply(known, system.multiply(x[i], y[j])), divisor));
}
