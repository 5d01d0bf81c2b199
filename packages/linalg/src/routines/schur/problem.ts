import { bulgeKernels } from '../../kernels/bulge.js';
import type { View } from '../../kernels/workspace/view.js';

/** A Hessenberg matrix on its way to Schur form. */
export interface SchurProblem {
  readonly t: View;
  /** Gathers the transformations. Without it only the eigenvalues are wanted, and only the active block is kept up. */
  readonly z: View | undefined;
}

/** Two shifts: the complex pair first ± i·imaginary, with second = first, or else two real ones. */
export interface ShiftPair {
  readonly first: number;
  readonly second: number;
  readonly imaginary: number;
}

/** The similarity by a rotation of rows and columns i and i + 1, outside the diagonal block from `low` to `end`. */
export function rotateOutside(
  { t, z }: SchurProblem,
  i: number,
  low: number,
  end: number,
  c: number,
  s: number,
): void {
  if (z === undefined) return;
  const { kernels } = t.ws;
  t.ws.arena.kernels(bulgeKernels).rotateRows(t.cols - end, t.index(i, end), t.ld, c, s);
  kernels.rotate(low, t.index(0, i), t.index(0, i + 1), c, s);
  kernels.rotate(z.rows, z.index(0, i), z.index(0, i + 1), c, s);
}

/** Of a quasi-triangular T: 2 where a block starts at i, and otherwise 1. */
export function sizeFrom(t: View, i: number): 1 | 2 {
  return i + 1 < t.rows && t.get(i + 1, i) !== 0 ? 2 : 1;
}

/** Likewise, for the block that ends at i. */
export function sizeUpTo(t: View, i: number): 1 | 2 {
  return i > 0 && t.get(i, i - 1) !== 0 ? 2 : 1;
}

/** The size of the imaginary parts of the standard block that starts at i; 0 for a real eigenvalue. */
export function imaginaryPart(t: View, i: number): number {
  if (sizeFrom(t, i) === 1) return 0;
  const b = Math.abs(t.get(i, i + 1)),
    c = Math.abs(t.get(i + 1, i));
  return b * c > 1e-290 && b * c < Infinity ? Math.sqrt(b * c) : Math.sqrt(b) * Math.sqrt(c);
}
