import { requireSquare } from '../kernels/workspace/entries.js';
import { identityOrder, permutationSign } from '../routines/blas/permute.js';
import { dividesFreely, eliminate } from './elimination.js';
import { ExactMatrix, requireExact } from './exact-matrix.js';

export interface ExactEchelon<T, Input> {
  readonly matrix: ExactMatrix<T, Input>;
  readonly pivotColumns: number[];
}

export interface ExactLu<T, Input> {
  /** Lower triangular with a unit diagonal. */
  readonly l: ExactMatrix<T, Input>;
  readonly u: ExactMatrix<T, Input>;
  /** Row i of l·u is row `permutation[i]` of the matrix. */
  readonly permutation: number[];
}

/** The determinant, with no fraction on the way that the entries do not have. */
export function det<T, Input>(a: ExactMatrix<T, Input>): T {
  requireExact(a);
  const { system, rows: n } = requireSquare('a determinant', a);
  const { pivotColumns, order, minor } = eliminate(system, a.toRows(), n, 'forward');
  if (pivotColumns.length < n) return system.zero;
  return permutationSign(order) > 0 ? minor : system.subtract(system.zero, minor);
}

export function rank<T, Input>(a: ExactMatrix<T, Input>): number {
  requireExact(a);
  return eliminate(a.system, a.toRows(), a.cols, 'forward').pivotColumns.length;
}

/** A row echelon form. It needs no fractions, so the integers always have one. */
export function rowEchelon<T, Input>(a: ExactMatrix<T, Input>): ExactEchelon<T, Input> {
  requireExact(a);
  const rows = a.toRows(),
    { pivotColumns } = eliminate(a.system, rows, a.cols, 'forward');
  return { matrix: a.map((_, i, j) => rows[i][j]), pivotColumns };
}

/** @throws {@link DomainError} where the form needs fractions and the system has none. */
export function reducedRowEchelon<T, Input>(a: ExactMatrix<T, Input>): ExactEchelon<T, Input> {
  requireExact(a);
  const rows = a.toRows(),
    { pivotColumns } = eliminate(a.system, rows, a.cols, 'reduce');
  const matrix = a.map((_, i, j) =>
    i < pivotColumns.length ? a.system.divide(rows[i][j], rows[i][pivotColumns[i]]) : rows[i][j],
  );
  return { matrix, pivotColumns };
}

/** Columns that span the null space. Over the integers they are whole, and span it over the rationals. */
export function nullSpace<T, Input>(a: ExactMatrix<T, Input>): ExactMatrix<T, Input> {
  requireExact(a);
  const { system } = a;
  const rows = a.toRows(),
    { pivotColumns } = eliminate(system, rows, a.cols, 'reduce');
  const free = identityOrder(a.cols).filter((j) => !pivotColumns.includes(j));
  const pivot = pivotColumns.length > 0 ? rows[0][pivotColumns[0]] : system.one;
  const basis = ExactMatrix.zeros(system, a.cols, free.length);
  free.forEach((column, k) => {
    basis.setAt(column, k, pivot);
    pivotColumns.forEach((j, i) => basis.setAt(j, k, system.subtract(system.zero, rows[i][column])));
  });
  return basis;
}

/**
 * P·A = L·U for any shape and rank, with the sizes that `lu` gives for float64.
 *
 * @throws {@link DomainError} where the factors need fractions and the system has none.
 */
export function lu<T, Input>(a: ExactMatrix<T, Input>): ExactLu<T, Input> {
  requireExact(a);
  const { system } = a;
  const { zero, one } = system;
  const rows = a.toRows(),
    k = Math.min(a.rows, a.cols);
  const { pivotColumns, order } = eliminate(system, rows, k, 'factor');
  const excess = identityOrder(k).map((i) => {
    const before = pivotColumns.findLast((j) => j < i);
    return before === undefined || dividesFreely(system) ? one : rows[before][before];
  });
  const below = (i: number, j: number): T =>
    system.equals(rows[i][j], zero) ? zero : system.divide(rows[i][j], rows[j][j]);
  return {
    l: ExactMatrix.generate(system, a.rows, k, (i, j) => (i > j ? below(i, j) : i === j ? one : zero)),
    u: ExactMatrix.generate(system, k, a.cols, (i, j) =>
      i > j ? zero : system.divide(rows[i][j], excess[i]),
    ),
    permutation: order,
  };
}
