import { EPSILON, TINY } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { multiply } from '../blas/multiply.js';
import { makeReflector } from '../householder/reflector.js';
import { applyReflectors } from '../householder/reflectors.js';
import { imaginaryPart, type SchurProblem, type ShiftPair, sizeUpTo } from './problem.js';
import { reduceToHessenberg } from './reduce.js';
import { pairedEigenvalues } from './shifts.js';
import { moveBlockUp } from './swap.js';

export interface EarlyDeflation {
  /** Rows at the bottom that have converged. */
  readonly deflated: number;
  /** The window's other eigenvalues, the nearest to convergence first. */
  readonly shifts: ShiftPair[];
}

/**
 * Braman, Byers and Mathias's aggressive early deflation. The Schur form of the last `size` rows of the active
 * block turns the one entry that ties them to the rest into a spike, whose tail is often negligible long
 * before any subdiagonal entry is. `beside` runs the work on the window, which needs nothing of Z.
 */
export function deflateEarly(
  problem: SchurProblem,
  low: number,
  high: number,
  size: number,
  toSchurForm: (window: SchurProblem) => void,
  beside: (work: () => void) => void,
): EarlyDeflation {
  const { t, z } = problem;
  const { ws } = t;
  const first = high + 1 - size,
    tie = t.get(first, first - 1);
  return ws.scope(() => {
    const home = t.block(first, first, size, size);
    const w = home.clone(),
      v = ws.identity(size);
    let open = size,
      shifts: ShiftPair[] = [];
    beside(() => {
      const window = { t: w, z: v };
      toSchurForm(window);
      // Blocks that cannot deflate are moved up, out of the way of those that might.
      for (let stuck = 0; stuck < open;) {
        const i = open - sizeUpTo(w, open - 1);
        const magnitude = Math.abs(w.get(i, i)) + imaginaryPart(w, i) || Math.abs(tie);
        const spike = Math.abs(tie) * Math.max(Math.abs(v.get(0, i)), Math.abs(v.get(0, open - 1)));
        if (spike <= Math.max(TINY, EPSILON * magnitude)) open = i;
        else stuck = moveBlockUp(window, i, stuck);
      }
      shifts = pairedEigenvalues(w, open).reverse();
      if (open > 1 && open < size) restoreHessenberg(w, v, open);
    });
    if (open === size) return { deflated: 0, shifts };

    t.set(first, first - 1, open === 0 ? 0 : tie * v.get(0, 0));
    home.assign(w);
    const top = z ? 0 : low;
    timesInPlace(t.block(top, first, first - top, size), v);
    if (z) {
      timesInPlace(t.block(first, high + 1, size).t, v);
      timesInPlace(z.columns(first, size), v);
    }
    return { deflated: size - open, shifts };
  });
}

/** Folds what is left of the spike into its first entry, and reduces the rows that this fills. */
function restoreHessenberg(w: View, v: View, open: number): void {
  const { ws } = w;
  const spike = v.block(0, 0, 1, open).t.clone(),
    tau = ws.vector(1);
  ws.h[tau] = makeReflector(ws, open, spike.start);
  const fold = { vectors: spike, tau },
    corner = w.block(0, 0, open, open);
  applyReflectors(fold, w.block(0, 0, open));
  applyReflectors(fold, corner.t);
  applyReflectors(fold, v.columns(0, open).t);

  const q = ws.identity(open);
  reduceToHessenberg(corner, q);
  timesInPlace(w.block(0, open, open).t, q);
  timesInPlace(v.columns(0, open), q);
}

/** A = A·V */
function timesInPlace(a: View, v: View): void {
  a.ws.scope(() => multiply(a.rowStep === 1 ? a.clone() : a.t.clone().t, v, a));
}
