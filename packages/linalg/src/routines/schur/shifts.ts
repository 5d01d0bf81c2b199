import { withSign } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { imaginaryPart, type ShiftPair, sizeUpTo } from './problem.js';
import { discriminant, geometricMean } from './standardize.js';

/** Francis's shifts: the eigenvalues of the 2×2 block that ends at i, or twice the nearer of two real ones. */
export function cornerShifts(t: View, i: number): ShiftPair {
  const b = t.get(i - 1, i),
    c = t.get(i, i - 1),
    d = t.get(i, i);
  const p = (t.get(i - 1, i - 1) - d) / 2,
    scale = Math.max(Math.abs(p), geometricMean(b, c));
  const under = discriminant(p, b, c, scale),
    root = scale * Math.sqrt(Math.abs(under));
  const real = under < 0 ? d + p : d + p - withSign(root, p);
  return { first: real, second: real, imaginary: under < 0 ? root : 0 };
}

/**
 * Shifts with no relation to the eigenvalues, which break the symmetries on which the usual ones stall.
 * They circle the diagonal entry by the golden angle, so no two attempts are alike.
 */
export function exceptionalShifts(t: View, i: number, low: number, attempt: number): ShiftPair {
  const radius = Math.abs(t.get(i, i - 1)) + (i - 1 > low ? Math.abs(t.get(i - 1, i - 2)) : 0);
  const angle = 0.7 + 2.399963 * attempt;
  const real = t.get(i, i) + radius * Math.cos(angle);
  return { first: real, second: real, imaginary: radius * Math.abs(Math.sin(angle)) };
}

/** The eigenvalues of the first `count` rows of a quasi-triangular T in pairs, from the bottom up. */
export function pairedEigenvalues(t: View, count: number): ShiftPair[] {
  const pairs: ShiftPair[] = [];
  let single: number | undefined;
  for (let i = count - 1; i >= 0; i -= sizeUpTo(t, i)) {
    const real = t.get(i, i);
    if (sizeUpTo(t, i) === 2) pairs.push({ first: real, second: real, imaginary: imaginaryPart(t, i - 1) });
    else if (single === undefined) single = real;
    else {
      pairs.push({ first: single, second: real, imaginary: 0 });
      single = undefined;
    }
  }
  return pairs;
}
