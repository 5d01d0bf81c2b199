import type { View } from '../../kernels/workspace/view.js';
import { imaginaryPart } from '../schur/problem.js';

/** Writes f of T's diagonal block at i into `target`, given f(re + i·im) for its eigenvalue. */
export function setDiagonalBlock(target: View, t: View, i: number, re: number, im: number): void {
  const imaginary = imaginaryPart(t, i);
  target.set(i, i, re);
  if (imaginary === 0) return;
  // The block is a·I + N with N² = −imaginary²·I, so N / imaginary plays the part of i.
  target.set(i + 1, i + 1, re);
  target.set(i, i + 1, (t.get(i, i + 1) / imaginary) * im);
  target.set(i + 1, i, (t.get(i + 1, i) / imaginary) * im);
}
