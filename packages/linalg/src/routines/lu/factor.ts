import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { addProduct } from '../blas/multiply.js';
import { identityOrder, permuteRows } from '../blas/permute.js';
import { halve, solveLower, solveUpper } from '../blas/substitute.js';
import type { Solver } from '../solve/condition.js';

/**
 * P·A = L·U with partial pivoting, by Toledo's recursion on the columns. Overwrites A with U, and under it
 * L without its unit diagonal. Row i of L·U is row `permutation[i]` of A.
 */
export function factorLu(a: View): number[] {
  const { ws, rows, cols } = a;
  const k = Math.min(rows, cols);
  return ws.scope(() => {
    const pivots = ws.integers(k);
    factorPanels(a, pivots, k);
    if (cols > k) finishRows(a, pivots, 0, k, cols - k);
    return permutationOf(ws, pivots, k, rows);
  });
}

/** The order in which `count` swaps leave the rows. */
export function permutationOf(ws: Workspace, pivots: number, count: number, rows: number): number[] {
  const permutation = identityOrder(rows);
  for (let i = 0; i < count; i++) {
    const other = ws.arena.i32[pivots + i],
      kept = permutation[i];
    permutation[i] = permutation[other];
    permutation[other] = kept;
  }
  return permutation;
}

/** Panel by panel, and each next one while the threads still update the columns after it. */
function factorPanels(a: View, pivots: number, k: number): void {
  const width = k < 3 * tuning.luPanel ? k : tuning.luPanel;
  factorColumns(a, pivots, 0, width);
  for (let next = width; next < k; next += width) {
    const first = next - width,
      count = Math.min(width, k - next);
    const top = finishRows(a, pivots, first, width, k - next),
      below = a.block(next, first, a.rows - next, width),
      rest = a.block(next, next, a.rows - next, k - next);
    addProduct(-1, below, top.columns(0, count), rest.columns(0, count));
    addProduct(-1, below, top.columns(count), rest.columns(count), () =>
      factorColumns(a, pivots, next, count),
    );
  }
  // Each panel takes all the later swaps in one pass.
  for (let next = width; next < k; next += width)
    swapRows(a.columns(next - width, width), pivots, next, k - next);
}

function factorColumns(a: View, pivots: number, first: number, count: number): void {
  if (count <= tuning.luLeaf) return factorLeaf(a, pivots, first, count);
  const left = halve(count),
    right = count - left,
    middle = first + left;
  factorColumns(a, pivots, first, left);
  const top = finishRows(a, pivots, first, left, right);
  addProduct(
    -1,
    a.block(middle, first, a.rows - middle, left),
    top,
    a.block(middle, middle, a.rows - middle, right),
  );
  factorColumns(a, pivots, middle, right);
  swapRows(a.columns(first, left), pivots, middle, right);
}

export function swapRows(a: View, pivots: number, first: number, count: number): void {
  a.ws.shareRange(a.cols, 16 * a.cols * count, (kernels, j, cols) =>
    kernels.swapRows(cols, a.index(0, j), a.ld, pivots, first, first + count),
  );
}

/** Carries `count` factored columns over to the `cols` after them, and gives that block of U. */
function finishRows(a: View, pivots: number, first: number, count: number, cols: number): View {
  const top = a.block(first, first + count, count, cols);
  swapRows(a.columns(first + count, cols), pivots, first, count);
  solveLower(a.block(first, first, count, count), top, true);
  return top;
}

/** Left-looking: each column is brought up to date just before its pivot is chosen. */
function factorLeaf(a: View, pivots: number, first: number, count: number): void {
  const { ws, rows, ld } = a;
  const { h, kernels } = ws;
  const corner = a.index(first, first);
  for (let j = first; j < first + count; j++) {
    const done = j - first,
      head = a.index(j, j),
      top = head - done;
    kernels.substitute(done, 1, corner, 1, ld, 1, top, 1, ld, 0);
    kernels.addColumns(rows - j, done, -1, corner + done, ld, top, 1, head);
    const pivot = j + kernels.indexOfMaxAbs(rows - j, head);
    ws.arena.i32[pivots + j] = pivot;
    if (pivot !== j) kernels.swap(count, a.index(j, first), ld, a.index(pivot, first), ld);
    if (h[head] !== 0) kernels.divide(rows - j - 1, h[head], head + 1);
  }
}

export function luSolver(lu: View, permutation: ArrayLike<number>): Solver {
  return (x, transposed) => {
    if (transposed) {
      solveLower(lu.t, x);
      solveUpper(lu.t, x, true);
      permuteRows(x, permutation, true);
    } else {
      solveLower(lu, permuteRows(x, permutation), true);
      solveUpper(lu, x);
    }
  };
}
