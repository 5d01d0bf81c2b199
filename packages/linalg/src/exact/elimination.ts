import { identityOrder } from '../routines/blas/permute.js';
import { PivotJudge } from '../routines/lu/pivot-judge.js';
import type { NumberSystem } from './number-system.js';

export interface Elimination<T> {
  readonly pivotColumns: number[];
  /** Row i now is row `order[i]` as it was. */
  readonly order: number[];
  /** The determinant of the pivots' rows and columns, in their new order. */
  readonly minor: T;
}

/**
 * - `'forward'` clears under the pivots.
 * - `'reduce'` also clears above them, and leaves all pivots equal.
 * - `'factor'` keeps to the diagonal, and leaves under each pivot what it would have cleared.
 */
export type Goal = 'forward' | 'reduce' | 'factor';

/** In a system that rounds, what cancellation leaves counts as 0 up to this fraction. */
const NOISE = 1e-13;

/**
 * Eliminates in the first `cols` columns of `rows`, in place. Where values grow, it is Bareiss's fraction-free
 * method: every entry stays a minor of the matrix, so each division is exact and no entry outgrows the
 * determinant. Each row then is the ordinary method's row times the pivot before it.
 */
export function eliminate<T>(
  system: NumberSystem<T, unknown>,
  rows: T[][],
  cols: number,
  goal: Goal,
): Elimination<T> {
  const order = identityOrder(rows.length),
    pivotColumns: number[] = [];
  const magnitude = system.magnitude?.bind(system);
  const judge =
    magnitude && new PivotJudge({ rows: rows.length, cols }, (i, j) => magnitude(rows[i][j]), NOISE);
  let minor = system.one;
  for (let j = 0, i = 0; j < cols && i < rows.length; j++) {
    const found = judge
      ? judge.choose(i, j)
      : rows.findIndex((row, r) => r >= i && !system.equals(row[j], system.zero));
    if (found < 0) {
      for (let r = i; r < rows.length; r++) rows[r][j] = system.zero;
      if (goal === 'factor') i++;
      continue;
    }
    [rows[i], rows[found], order[i], order[found]] = [rows[found], rows[i], order[found], order[i]];
    for (const r of judge?.accept(found, i, j) ?? []) rows[r][j] = system.zero;
    const pivotRow = rows[i],
      pivot = pivotRow[j];
    const others = rows.filter((_, r) => r > i || (r < i && goal === 'reduce'));
    const from = goal === 'factor' ? j + 1 : goal === 'forward' ? j : 0;
    if (dividesFreely(system)) {
      subtractMultiples(system, pivotRow, j, others, from, goal === 'reduce');
      minor = system.multiply(minor, pivot);
    } else {
      crossMultiply(system, pivotRow, j, others, from, minor);
      minor = pivot;
    }
    pivotColumns.push(j);
    i++;
  }
  return { pivotColumns, order, minor };
}

export function dividesFreely(system: NumberSystem<unknown, unknown>): boolean {
  return system.fixedSize === true || system.magnitude !== undefined;
}

function subtractMultiples<T>(
  system: NumberSystem<T, unknown>,
  pivotRow: T[],
  j: number,
  others: T[][],
  from: number,
  normalize: boolean,
): void {
  const reciprocal = system.divide(system.one, pivotRow[j]);
  for (const row of others) {
    const factor = system.multiply(row[j], reciprocal);
    for (let c = j + 1; c < row.length; c++)
      row[c] = system.subtract(row[c], system.multiply(factor, pivotRow[c]));
    if (from <= j) row[j] = system.zero;
  }
  if (!normalize) return;
  pivotRow[j] = system.one;
  for (let c = j + 1; c < pivotRow.length; c++) pivotRow[c] = system.multiply(pivotRow[c], reciprocal);
}

function crossMultiply<T>(
  system: NumberSystem<T, unknown>,
  pivotRow: T[],
  j: number,
  others: T[][],
  from: number,
  previous: T,
): void {
  for (const row of others) {
    const head = row[j];
    for (let c = from; c < row.length; c++) {
      const cross = system.subtract(system.multiply(pivotRow[j], row[c]), system.multiply(head, pivotRow[c]));
      row[c] = system.divide(cross, previous);
    }
  }
}
