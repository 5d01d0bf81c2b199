import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut } from '../../kernels/workspace/workspace.js';
import { subtractLowRank, sumInParts } from '../blas/matrix-vector.js';
import { addProductLower } from '../blas/multiply.js';
import { makeReflector } from '../householder/reflector.js';
import type { Reflectors } from '../householder/reflectors.js';

/** A = Q·T·Qᵀ, with T symmetric and tridiagonal. */
export interface TridiagonalForm {
  readonly d: Float64Array;
  /** The entries beside the diagonal, and a last 0. */
  readonly e: Float64Array;
  /** These act on all rows but the first. */
  readonly q: Reflectors;
}

/**
 * Householder's reduction of the lower triangle of a symmetric A with n ≥ 1, which it overwrites. Within a
 * panel the rest of A is only implied, as A − L·Rᵀ: each step adds the columns (v, w) to L and (w, v) to R.
 */
export function reduceToTridiagonal(a: View): TridiagonalForm {
  const { ws, rows: n, ld } = a;
  const { h, kernels } = ws;
  const d = ws.array(n),
    e = ws.array(n),
    tau = ws.vector(n);
  e[n - 1] = 0;

  ws.scope(() => {
    const width = Math.min(n, tuning.panel);
    const left = ws.matrix(n, 2 * width),
      right = ws.matrix(n, 2 * width),
      dots = ws.vector(2 * width);

    /** `k` columns of L and R are in use. */
    function step(j: number, k: number): void {
      const head = a.index(j, j),
        rest = n - j - 1;
      const v = left.index(j + 1, k),
        w = left.index(j + 1, k + 1);
      kernels.addColumns(n - j, k, -1, left.index(j, 0), left.ld, right.index(j, 0), right.ld, head);
      d[j] = h[head];
      if (rest === 0) return;
      const t = (h[tau + j] = makeReflector(ws, rest, head + 1));
      e[j] = h[head + 1];
      if (t === 0) {
        kernels.fillColumns(rest, 2, 0, v, left.ld);
        return kernels.fillColumns(rest, 2, 0, right.index(j + 1, k), right.ld);
      }
      kernels.copyColumns(rest, 1, head + 1, 0, v, 0);
      h[v] = 1;

      // w = p − (τ/2)·(pᵀv)·v, with p = τ·(A − L·Rᵀ)·v
      const l = left.block(j + 1, 0, rest, k),
        r = right.block(j + 1, 0, rest, k);
      sumInParts(
        ws,
        rest,
        w,
        rest * rest,
        (own, partial, from, to) => {
          // The triangles that are left after each part, by area.
          const size = cut(rest, Math.sqrt(1 - from), 4),
            skip = rest - size;
          const cols = size - cut(rest, Math.sqrt(1 - to), 4);
          own.addSymmetric(size, cols, head + (skip + 1) * (ld + 1), ld, v + skip, partial + skip);
        },
        () => subtractLowRank(l, r, v, dots, w),
      );
      kernels.scale(rest, t, w);
      kernels.addScaled(rest, (-t / 2) * kernels.dot(rest, w, v), v, w);
      kernels.copyColumns(rest, 2, w, -left.ld, right.index(j + 1, k), right.ld);
    }

    for (let first = 0; first < n; first += width) {
      const end = Math.min(n, first + width);
      for (let j = first; j < end; j++) step(j, 2 * (j - first));
      if (end < n) addProductLower(-1, left.block(end, 0), right.block(end, 0).t, a.block(end, end));
    }
  });
  return { d, e, q: { vectors: a.block(1, 0, n - 1, n - 1), tau } };
}
