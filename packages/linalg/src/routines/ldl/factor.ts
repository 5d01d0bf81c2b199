import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProductLower } from '../blas/multiply.js';
import { identityOrder } from '../blas/permute.js';

/** The block diagonal D of P·A·Pᵀ = L·D·Lᵀ, and the order that P gives. */
export interface Pivots {
  readonly diagonal: number[];
  /** Entry i ties rows i and i + 1 into a 2×2 block, or is 0. */
  readonly beside: number[];
  readonly order: number[];
}

/** Bunch and Kaufman's threshold, (1 + √17) / 8, which makes growth alike for both sizes of pivot. */
const ALPHA = 0.6403882032022076;

/** Overwrites (x, y), `count` pairs `step` apart, with their product by the inverse of [[a, b], [b, c]]. */
export function solvePivotBlock(
  h: Float64Array,
  a: number,
  b: number,
  c: number,
  x: number,
  y: number,
  count: number,
  step: number,
): void {
  // b is the block's largest entry, so dividing by it first keeps the determinant in range.
  const p = a / b,
    q = c / b,
    determinant = p * q - 1;
  for (; count > 0; count--, x += step, y += step) {
    const first = h[x] / b,
      second = h[y] / b;
    h[x] = (q * first - second) / determinant;
    h[y] = (p * second - first) / determinant;
  }
}

/**
 * Symmetric elimination with the rook pivoting of Ashcraft, Grimes and Lewis, which bounds the entries of L.
 * L overwrites what lies under the diagonal. Within a panel the rest of A is only implied, as A − L·Wᵀ with
 * W = L·D, so a candidate column is brought up to date when it is looked at.
 */
export function factorLdl(a: View): Pivots {
  const { ws, rows: n, ld } = a;
  const { h, kernels } = ws;
  const diagonal = Array<number>(n).fill(0),
    beside = Array<number>(n).fill(0),
    order = identityOrder(n);
  const w = ws.matrix(n, Math.min(n, tuning.panel) + 1);
  let first = 0;

  /** Puts rows k onwards of column c into a column of W, and gives the row of its largest entry off the diagonal. */
  function inspect(k: number, c: number, slot: number): number {
    const to = w.index(0, slot);
    kernels.transpose(1, c - k, a.index(c, k), ld, to + k, 0);
    kernels.copyColumns(n - c, 1, a.index(c, c), 0, to + c, 0);
    kernels.addColumns(n - k, k - first, -1, a.index(k, first), ld, w.index(c, 0), w.ld, to + k);
    const own = h[to + c];
    h[to + c] = 0;
    const row = k + kernels.indexOfMaxAbs(n - k, to + k);
    h[to + c] = own;
    return row;
  }

  function exchange(i: number, j: number, slots: number): void {
    if (i === j) return;
    kernels.swap(i, a.index(i, 0), ld, a.index(j, 0), ld);
    kernels.swap(1, a.index(i, i), 1, a.index(j, j), 1);
    kernels.swap(j - i - 1, a.index(i + 1, i), 1, a.index(j, i + 1), ld);
    kernels.swap(n - j - 1, a.index(j + 1, i), 1, a.index(j + 1, j), 1);
    w.columns(0, slots).swapRows(i, j);
    [order[i], order[j]] = [order[j], order[i]];
  }

  /** Brings a pivot to k, with its columns in W, and gives its size. Each move finds a larger entry, so it ends. */
  function choosePivot(k: number): 1 | 2 {
    const slot = k - first;
    let column = k,
      row = inspect(k, k, slot),
      largest = Math.abs(w.get(row, slot));
    while (row !== column && Math.abs(w.get(column, slot)) < ALPHA * largest) {
      const next = inspect(k, row, slot + 1),
        nextLargest = Math.abs(w.get(next, slot + 1));
      const isSingle = next === row || Math.abs(w.get(row, slot + 1)) >= ALPHA * nextLargest;
      if (!isSingle && (next === column || !(nextLargest > largest))) {
        exchange(k, column, slot + 2);
        exchange(k + 1, row === k ? column : row, slot + 2);
        return 2;
      }
      w.swapColumns(slot, slot + 1);
      [column, row, largest] = [row, next, nextLargest];
    }
    exchange(k, column, slot + 1);
    return 1;
  }

  for (let k = 0; k < n; first = k) {
    while (k < n && k - first < w.cols - 1) {
      const size = choosePivot(k),
        slot = k - first,
        below = a.index(k + size, k);
      a.block(k, k, n - k, size).assign(w.block(k, slot, n - k, size));
      diagonal[k] = a.get(k, k);
      if (size === 2) {
        [beside[k], diagonal[k + 1]] = [a.get(k + 1, k), a.get(k + 1, k + 1)];
        solvePivotBlock(h, diagonal[k], beside[k], diagonal[k + 1], below, below + ld, n - k - 2, 1);
        a.set(k + 1, k, 0);
      } else if (diagonal[k] !== 0) kernels.divide(n - k - 1, diagonal[k], below);
      k += size;
    }
    addProductLower(
      -1,
      a.block(k, first, n - k, k - first),
      w.block(k, 0, n - k, k - first).t,
      a.block(k, k),
    );
  }
  return { diagonal, beside, order };
}
