import { EPSILON, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { identityOrder, permuteRows } from '../blas/permute.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import { applyReflectors } from '../householder/reflectors.js';
import { factorQrPivoted } from '../qr/factor-pivoted.js';

/**
 * Turns a solution that uses only the independent columns into the shortest one. `r` is the top of their
 * factor, (R₁ R₂), so the scaled solutions y are those with (I W)·y = y₁, where W = R₁⁻¹·R₂. Length is
 * measured in the caller's units, x = D⁻¹·y with D = 2^exponents, and `y` is given back scaled as it came.
 */
export function shorten(r: View, exponents: number[], y: View): void {
  const { ws, rows: rank, cols: n } = r;
  const w = r.columns(rank);
  solveUpper(r.columns(0, rank), w);

  ws.scope(() => {
    // G = D·(I W)ᵀ. Householder QR is accurate for graded rows where the largest come first.
    const order = identityOrder(n).sort((i, j) => exponents[j] - exponents[i]);
    const middle = (exponents[order[0]] + exponents[order[n - 1]]) >> 1;
    const g = ws.matrix(n, rank);
    order.forEach((j, row) => {
      // Rounding noise in W would let a huge column stand in for a tiny one that has nothing to do with it.
      const noise = j < rank ? 0 : 8 * EPSILON * ws.kernels.sumAbs(rank, w.index(0, j - rank));
      for (let i = 0; i < rank; i++) {
        const entry = j < rank ? Number(i === j) : w.get(i, j - rank);
        g.set(row, i, Math.abs(entry) > noise ? timesPowerOfTwo(entry, exponents[j] - middle) : 0);
      }
    });

    const q = factorQrPivoted(g);
    solveLower(g.block(0, 0, rank).t, permuteRows(y.block(0, 0, rank), q.permutation));
    permuteRows(applyReflectors(q, y), order, true);
    for (let c = 0; c < y.cols; c++) {
      for (let j = 0; j < n; j++) y.set(j, c, timesPowerOfTwo(y.get(j, c), exponents[j] - middle));
    }
  });
}
