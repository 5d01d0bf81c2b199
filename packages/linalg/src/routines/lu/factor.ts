import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { addProduct, packInto, TILE } from '../blas/multiply.js';
import { subtractPacked } from '../blas/packed.js';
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
  const { ws, rows } = a;
  const width = tuning.luPanel;
  if (k < 3 * width || rows > 2 * k) return factorColumns(a, pivots, 0, k);
  const packed = [0, 1].map(() => ws.vector((rows + 3) * width));
  const factorPanel = (first: number): void => {
    factorColumns(a, pivots, first, Math.min(width, k - first));
    if (first + width < k)
      packInto(
        ws.kernels,
        a.block(first + width, first, rows - first - width, width),
        packed[(first / width) & 1],
      );
  };
  factorPanel(0);
  for (let next = width; next < k; next += width) {
    const first = next - width,
      after = Math.min(k, next + width),
      room = TILE + 16 * width;
    // One task takes a strip through all that a panel does to it, so that the strip stays with one core.
    const update = (kernels: Deferred<Kernels>, from: number, count: number, scratch: number): void => {
      kernels.swapRows(count, a.index(0, from), a.ld, pivots, first, next);
      for (let j = from; j < from + count; j += 16) {
        const top = a.block(first, j, width, Math.min(16, from + count - j));
        kernels.substitute(width, top.cols, a.index(first, first), 1, a.ld, 1, top.start, 1, a.ld, scratch);
        packInto(kernels, top.t, scratch + TILE);
        subtractPacked(
          kernels,
          a.block(next, j, rows - next, top.cols),
          width,
          packed[(first / width) & 1],
          scratch + TILE,
          scratch,
        );
      }
    };
    ws.scope(() =>
      ws.shareStrips(
        k - after,
        (rows - first) * (k - after) * width,
        room,
        (kernels, j, count, scratch) => update(kernels, after + j, count, scratch),
        () => {
          update(ws.kernels, next, after - next, ws.vector(room));
          factorPanel(next);
        },
      ),
    );
  }
  // Each panel takes all the later swaps in one pass.
  ws.share(Math.ceil(k / width) - 1, (kernels, i) =>
    kernels.swapRows(width, a.index(0, i * width), a.ld, pivots, (i + 1) * width, k),
  );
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
