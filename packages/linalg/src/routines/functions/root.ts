import { hypot } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { imaginaryPart } from '../schur/problem.js';
import { middleOf, solveTriangularSylvester } from '../schur/triangular-sylvester.js';
import { setDiagonalBlock } from './diagonal-block.js';

/** Overwrites T with its root, by Higham's real Schur method in the recursive form of Deadman, Higham and Ralha. */
export function takeRoot(t: View): View {
  const k = middleOf(t);
  if (k > 0) {
    solveTriangularSylvester(takeRoot(t.block(0, 0, k, k)), takeRoot(t.block(k, k)), t.block(0, k, k));
  } else if (t.rows > 0) {
    const re = t.get(0, 0),
      im = imaginaryPart(t, 0);
    // Of the root's two parts, the larger comes without cancellation, and gives the other.
    const large = im === 0 ? Math.sqrt(re) : Math.sqrt(Math.abs(re) / 2 + hypot(re, im) / 2),
      small = im / (2 * large);
    setDiagonalBlock(t, t, 0, re >= 0 ? large : small, re >= 0 ? small : large);
  }
  return t;
}
