import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { loadFinite } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite } from '../../matrix/results.js';
import { solveUpper } from '../../routines/blas/substitute.js';
import { PivotJudge } from '../../routines/lu/pivot-judge.js';

export interface EliminationOptions {
  /**
   * A pivot counts as zero up to this fraction of the largest entry that its column has had. Without it, a pivot
   * counts as zero only where it is what cancellation left: 1e-12 of its row, its column, and the terms that made it.
   */
  readonly tolerance?: number;
}

export const ELIMINATION_OPTIONS = ['tolerance'];

const NOISE = 1e-12;

export interface Echelon {
  readonly matrix: Matrix;
  /** The column of each non-zero row's first entry. There are as many as the rank. */
  readonly pivotColumns: number[];
}

/** A row echelon form, by Gaussian elimination with partial pivoting. */
export function rowEchelon(a: MatrixLike, options: EliminationOptions = {}): Echelon {
  requireOptions(options, ELIMINATION_OPTIONS);
  return echelon(a, options, false);
}

/**
 * The reduced row echelon form. Elimination judges rank less surely than `rank` does; for whole numbers and
 * fractions, `@grid/linalg/exact` has no such doubt.
 *
 * @example
 * reducedRowEchelon([[1, 2, 3], [2, 4, 8]]).matrix.toRows(); // [[1, 2, 0], [0, 0, 1]]
 */
export function reducedRowEchelon(a: MatrixLike, options: EliminationOptions = {}): Echelon {
  requireOptions(options, ELIMINATION_OPTIONS);
  return echelon(a, options, true);
}

function echelon(input: MatrixLike, { tolerance }: EliminationOptions, reduced: boolean): Echelon {
  const a = entriesOf(input),
    k = Math.min(a.rows, a.cols);
  if (tolerance !== undefined) requireFiniteNumber('tolerance', tolerance, 0);
  return withWorkspace(
    [
      [a.rows, a.cols],
      [k, k],
    ],
    (ws) => {
      const work = loadFinite(ws, a);
      const pivotColumns = eliminate(work, tolerance);
      if (reduced) reduce(work.block(0, 0, pivotColumns.length), pivotColumns);
      // Adding 0 turns −0 into 0.
      return { matrix: copyOutFinite('echelon form', work).add(0), pivotColumns };
    },
  );
}

function eliminate(a: View, tolerance: number | undefined): number[] {
  const { ws, rows, cols, start, ld } = a;
  const { h, kernels } = ws;
  const judge =
    tolerance === undefined ? new PivotJudge(a, (i, j) => Math.abs(h[start + i + j * ld]), NOISE) : undefined;
  const sizes = ws.array(cols).map((_, j) => kernels.maxAbs(rows, a.index(0, j)));
  const largestAbove = (i: number, j: number, fraction = 0): number => {
    const row = i + kernels.indexOfMaxAbs(rows - i, a.index(i, j));
    return Math.abs(a.get(row, j)) > fraction * Math.max(sizes[j], kernels.maxAbs(i, a.index(0, j)))
      ? row
      : -1;
  };
  const pivotColumns: number[] = [];
  for (let j = 0, i = 0; j < cols && i < rows; j++) {
    const head = a.index(i, j),
      pivot = judge ? judge.choose(i, j) : largestAbove(i, j, tolerance);
    if (pivot >= 0) {
      a.swapRows(i, pivot);
      for (const row of judge?.accept(pivot, i, j) ?? []) a.set(row, j, 0);
      kernels.divide(rows - i - 1, h[head], head + 1);
      for (let c = j + 1; c < cols; c++)
        kernels.addScaled(rows - i - 1, -a.get(i, c), head + 1, a.index(i + 1, c));
      pivotColumns.push(j);
      i++;
    }
    h.fill(0, a.index(i, j), a.index(rows, j));
  }
  return pivotColumns;
}

function reduce(top: View, pivotColumns: number[]): void {
  const triangle = top.ws.matrix(top.rows, top.rows);
  pivotColumns.forEach((j, i) => triangle.columns(i, 1).assign(top.columns(j, 1)));
  solveUpper(triangle, top);
  pivotColumns.forEach((j, i) => top.columns(j, 1).fill(0).set(i, 0, 1));
}
