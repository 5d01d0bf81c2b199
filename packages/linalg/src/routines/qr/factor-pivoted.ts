import { EPSILON } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProduct } from '../blas/multiply.js';
import { identityOrder } from '../blas/permute.js';
import { norm2 } from '../blas/scaling.js';
import { makeReflector } from '../householder/reflector.js';
import type { Reflectors } from '../householder/reflectors.js';

export interface PivotedReflectors extends Reflectors {
  /** Column j of Q·R is column `permutation[j]` of A. */
  readonly permutation: number[];
}

/**
 * A·P = Q·R, taking the longest remaining column at each step, blocked after Quintana-Ortí, Sun and
 * Bischof: within a panel the rest of A is only implied, as A − V·Fᵀ. Overwrites A as `factorQr` does.
 * Columns from `eligible` on keep their places.
 */
export function factorQrPivoted(a: View, eligible = a.cols): PivotedReflectors {
  const { ws, rows: m, cols: n, ld } = a;
  const { h, kernels } = ws;
  const k = Math.min(m, n);
  const tau = ws.vector(k);
  const permutation = identityOrder(n);

  ws.scope(() => {
    // Norms are downdated; `measured` keeps each one's last exact value, to tell when its digits are spent.
    const norms = ws.vector(n),
      measured = ws.vector(n),
      scratch = ws.vector(n);
    const f = ws.matrix(n, Math.min(k, tuning.panel));
    h.fill(-1, norms, norms + n);

    function step(j: number, first: number): void {
      const done = j - first,
        head = a.index(j, j),
        rest = n - j - 1;
      const pivot = j + kernels.indexOfMaxAbs(Math.max(1, eligible - j), norms + j);
      a.swapColumns(j, pivot);
      f.columns(0, done).swapRows(j, pivot);
      [permutation[j], permutation[pivot]] = [permutation[pivot], permutation[j]];
      h[norms + pivot] = h[norms + j];
      h[measured + pivot] = h[measured + j];

      kernels.addColumns(m - j, done, -1, a.index(j, first), ld, f.index(j, 0), f.ld, head);
      const t = (h[tau + j] = makeReflector(ws, m - j, head));
      const beta = h[head];
      h[head] = 1;
      kernels.dotColumns(m - j, rest, t, head + ld, ld, head, f.index(j + 1, done));
      kernels.dotColumns(m - j, done, -t, a.index(j, first), ld, head, scratch);
      kernels.addColumns(rest, done, 1, f.index(j + 1, 0), f.ld, scratch, 1, f.index(j + 1, done));

      // Row j of R is needed now, for the norms.
      h.fill(0, scratch, scratch + rest);
      kernels.addColumns(rest, done + 1, 1, f.index(j + 1, 0), f.ld, a.index(j, first), ld, scratch);
      for (let c = 0; c < rest; c++) h[head + (c + 1) * ld] -= h[scratch + c];
      h[head] = beta;
    }

    /** Takes row j out of the norms. Marks with −1 those that must be measured again, and says if any. */
    function downdate(j: number): boolean {
      let spent = false;
      for (let c = j + 1; c < n; c++) {
        if (h[norms + c] === 0) continue;
        const ratio = a.get(j, c) / h[norms + c];
        const norm = h[norms + c] * Math.sqrt(Math.max(0, (1 + ratio) * (1 - ratio)));
        const reliable = (norm / h[measured + c]) ** 2 > Math.sqrt(EPSILON);
        h[norms + c] = reliable ? norm : -1;
        spent ||= !reliable;
      }
      return spent;
    }

    for (let j = 0; j < k;) {
      for (let c = j; c < n; c++)
        if (h[norms + c] < 0) h[norms + c] = h[measured + c] = norm2(ws, m - j, a.index(j, c));
      const first = j;
      do step(j, first);
      while (!downdate(j++) && j < Math.min(k, first + f.cols));
      addProduct(-1, a.block(j, first, m - j, j - first), f.block(j, 0, n - j, j - first).t, a.block(j, j));
    }
  });
  return { vectors: a.columns(0, k), tau, permutation };
}
