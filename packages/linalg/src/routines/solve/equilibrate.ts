import { exponentOf, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Solver } from './condition.js';

/** Entry (i, j) is divided by 2^(rows[i] + cols[j]). Exponents, as the factors themselves may be out of range. */
export interface Scaling {
  readonly rows: Int32Array;
  readonly cols: Int32Array;
}

/** Rows and columns whose sums lie within this ratio gain nothing from scaling. */
const EVEN_SPREAD = 16;
const NO_ENTRY = -100_000;
/** Right-hand sides peak at 2^this: far from overflow, with most of the range left for small entries. */
const HEADROOM = 800;

export const isWellScaled = (a: View): boolean => normIfWellScaled(a) !== undefined;

/** ‖A‖₁, unless A could gain from scaling or is not finite. */
export function normIfWellScaled(a: View): number | undefined {
  const { ws, rows, cols } = a;
  return ws.scope(() => {
    const rowSums = ws.zeros(rows, 1).start;
    let least = Infinity,
      most = 0,
      norm = 0;
    for (let k = 0; k < cols + rows; k++) {
      if (k < cols) ws.kernels.addAbs(rows, a.index(0, k), rowSums);
      const sum = k < cols ? ws.kernels.sumAbs(rows, a.index(0, k)) : ws.h[rowSums + k - cols];
      least = Math.min(least, sum);
      most = Math.max(most, sum);
      if (k < cols) norm = most;
    }
    return most <= EVEN_SPREAD * least && least > 1e-100 && most < 1e100 ? norm : undefined;
  });
}

/**
 * The scaling that brings the largest entry of each row, and then of each column, near 1.
 * The rows are measured with the columns scaled by `guess`.
 */
export function equilibrate(a: View, guess: Int32Array = new Int32Array(a.cols)): Scaling {
  const { h } = a.ws;
  const rows = new Int32Array(a.rows).fill(NO_ENTRY),
    cols = new Int32Array(a.cols).fill(NO_ENTRY);
  for (let j = 0, p = a.start; j < a.cols; j++, p += a.ld) {
    for (let i = 0; i < a.rows; i++)
      if (h[p + i] !== 0) rows[i] = Math.max(rows[i], exponentOf(h[p + i]) - guess[j]);
  }
  for (let j = 0, p = a.start; j < a.cols; j++, p += a.ld) {
    for (let i = 0; i < a.rows; i++)
      if (h[p + i] !== 0) cols[j] = Math.max(cols[j], exponentOf(h[p + i]) - rows[i]);
  }
  const orZero = (exponent: number): number => (exponent === NO_ENTRY ? 0 : exponent);
  return { rows: rows.map(orZero), cols: cols.map(orZero) };
}

/** Divides entry (i, j) by 2^(rows[i] + cols[j]). */
export function applyScaling(a: View, rows: Int32Array, cols: Int32Array): void {
  const { h } = a.ws;
  for (let j = 0, p = a.start; j < a.cols; j++, p += a.ld) {
    for (let i = 0; i < a.rows; i++) h[p + i] = timesPowerOfTwo(h[p + i], -rows[i] - cols[j]);
  }
}

/** Turns a solver for the scaled matrix into one for the matrix as it was. */
export function unscaledSolver(solve: Solver, scaling: Scaling | undefined): Solver {
  if (scaling === undefined) return solve;
  return (x, transposed) => {
    const [before, after] = transposed ? [scaling.cols, scaling.rows] : [scaling.rows, scaling.cols];
    // Each right-hand side is scaled as well, so that it stays in range between the two scalings.
    const sizes = new Int32Array(x.cols).fill(NO_ENTRY).map((size, j) => {
      for (let i = 0; i < x.rows; i++)
        if (x.get(i, j) !== 0) size = Math.max(size, exponentOf(x.get(i, j)) - before[i]);
      return size - HEADROOM;
    });
    applyScaling(x, before, sizes);
    solve(x, transposed);
    applyScaling(
      x,
      after,
      sizes.map((size) => -size),
    );
  };
}
