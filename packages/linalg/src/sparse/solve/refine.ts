import { addMultiple } from '../../iterative/vectors.js';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { Compressed } from '../matrix/compressed.js';

/**
 * Overwrites b with the solution, and corrects that until each equation holds to rounding or the corrections stop
 * helping. Gives the backward error: the largest residual, over the largest sum of an equation's terms.
 */
export function solveRefined(
  a: Compressed,
  solveInPlace: (x: Float64Array) => void,
  x: Float64Array,
  maxSteps = 8,
): number {
  const { rows, rowStarts, colIndices, values } = a,
    b = x.slice(),
    r = new Float64Array(rows);
  solveInPlace(x);
  for (let step = 0, before = Infinity; ; step++) {
    let worstShare = 0,
      largest = 0,
      largestTerms = 0;
    for (let i = 0; i < rows; i++) {
      let rest = b[i],
        terms = Math.abs(rest);
      for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
        const term = values[p] * x[colIndices[p]];
        rest -= term;
        terms += Math.abs(term);
      }
      r[i] = rest;
      if (Math.abs(rest) > worstShare * terms) worstShare = Math.abs(rest) / terms;
      largest = Math.max(largest, Math.abs(rest));
      largestTerms = Math.max(largestTerms, terms);
    }
    const error = largest === 0 ? 0 : largest / largestTerms;
    // An equation whose terms should all be 0 never holds to rounding, so it must not hide the others' progress.
    const standing = worstShare * error;
    if (worstShare <= 4 * EPSILON || !(standing < before / 2) || step === maxSteps) return error;
    before = standing;
    solveInPlace(r);
    addMultiple(x, 1, r);
  }
}
