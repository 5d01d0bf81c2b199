import type { View } from '../../kernels/workspace/view.js';
import { identityOrder, permuteRows } from '../blas/permute.js';
import type { Solver } from '../solve/condition.js';
import { luSolver } from './factor.js';

/** U may outgrow A by this many times n before the errors of a solve pass what rounding explains. */
const GROWTH_LIMIT = 8;

/** Whether partial pivoting let U grow too far, or overflow, beside the 1-norm that A had. */
export function hasGrown(lu: View, norm: number): boolean {
  const { kernels } = lu.ws;
  for (let j = 0; j < lu.cols; j++) {
    const sum = kernels.sumAbs(Math.min(j + 1, lu.rows), lu.index(0, j));
    if (!(sum / (GROWTH_LIMIT * lu.rows) <= norm && sum < Infinity)) return lu.rows > 0;
  }
  return false;
}

/** Entry (i, j) of L·U is entry (`permutation[i]`, `columns[j]`) of A. Partial pivoting moves no column. */
export interface Pivoting {
  readonly permutation: readonly number[];
  readonly columns?: readonly number[];
}

/**
 * Like `factorLu` for a square A, with the largest entry that is left as each pivot. It is several times
 * slower, and U stays small.
 */
export function factorLuCompletely(a: View): Pivoting {
  const n = a.rows,
    { h, kernels } = a.ws;
  const permutation = identityOrder(n),
    columns = identityOrder(n);
  for (let k = 0; k < n; k++) {
    let col = k,
      largest = 0;
    for (let j = k; j < n; j++) {
      const size = kernels.maxAbs(n - k, a.index(k, j));
      if (size > largest) [col, largest] = [j, size];
    }
    if (largest === 0) break;
    const row = k + kernels.indexOfMaxAbs(n - k, a.index(k, col)),
      head = a.index(k, k);
    a.swapColumns(k, col);
    a.swapRows(k, row);
    [columns[k], columns[col]] = [columns[col], columns[k]];
    [permutation[k], permutation[row]] = [permutation[row], permutation[k]];
    kernels.divide(n - k - 1, h[head], head + 1);
    for (let j = k + 1; j < n; j++) kernels.addScaled(n - k - 1, -a.get(k, j), head + 1, a.index(k + 1, j));
  }
  return { permutation, columns };
}

export function pivotedSolver(lu: View, { permutation, columns }: Pivoting): Solver {
  const solve = luSolver(lu, permutation);
  if (columns === undefined) return solve;
  return (x, transposed) => {
    if (transposed) permuteRows(x, columns);
    solve(x, transposed);
    if (!transposed) permuteRows(x, columns, true);
  };
}
