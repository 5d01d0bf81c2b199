import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut } from '../../kernels/workspace/workspace.js';
import { addColumnTerms, addLowRankTerms, sumInParts } from '../blas/matrix-vector.js';
import { addProduct } from '../blas/multiply.js';
import { makeReflector } from '../householder/reflector.js';
import type { Reflectors } from '../householder/reflectors.js';

/** A = Q·B·Pᵀ, with B upper bidiagonal. */
export interface BidiagonalForm {
  /** The diagonal of B. */
  readonly d: Float64Array;
  /** Its superdiagonal, and a last 0. */
  readonly e: Float64Array;
  readonly q: Reflectors;
  /** These act on all rows but the first. */
  readonly p: Reflectors;
}

/**
 * Golub and Kahan's reduction of an A with m ≥ n ≥ 1, blocked after Dongarra, Hammarling and Sorensen.
 * Within a panel, the rest of A is only implied, as A − L·Rᵀ: each step adds the columns (v, x) to L and
 * (y, u) to R, where v and u are its left and right reflectors. A is overwritten with all of those.
 */
export function reduceToBidiagonal(a: View): BidiagonalForm {
  const { ws, rows: m, cols: n, ld } = a;
  const { h, kernels } = ws;
  const d = ws.array(n),
    e = ws.array(n),
    tauQ = ws.vector(n),
    tauP = ws.vector(n);
  e[n - 1] = 0;

  ws.scope(() => {
    const width = Math.min(n, tuning.panel);
    const left = ws.matrix(m, 2 * width),
      right = ws.matrix(n, 2 * width),
      dots = ws.vector(2 * width);

    /** `k` columns of L and R are in use. */
    function step(j: number, k: number): void {
      const head = a.index(j, j),
        rest = n - j - 1;
      const v = left.index(j, k),
        x = left.index(j + 1, k + 1);
      const y = right.index(j + 1, k),
        u = right.index(j + 1, k + 1),
        earlier = right.index(j + 1, 0);

      kernels.addColumns(m - j, k, -1, left.index(j, 0), left.ld, right.index(j, 0), right.ld, head);
      h[tauQ + j] = makeReflector(ws, m - j, head);
      d[j] = h[head];
      if (rest === 0) return;
      kernels.copyColumns(m - j, 1, head, 0, v, 0);
      h[v] = 1;

      // y = τ·(A − L·Rᵀ)ᵀ·v
      const work = (m - j) * rest;
      sumInParts(ws, rest, y, work, (own, partial, from, to) => {
        const first = cut(rest, from, 4);
        own.dotColumns(
          m - j,
          cut(rest, to, 4) - first,
          h[tauQ + j],
          head + (first + 1) * ld,
          ld,
          v,
          partial + first,
        );
        const [r, l] = [right.block(j + 1, 0, rest, k), left.block(j, 0, m - j, k)];
        addLowRankTerms(own, -h[tauQ + j], r, l, v, dots, partial, from, to);
      });

      kernels.transpose(1, rest, head + ld, ld, u, 0);
      kernels.addColumns(rest, k + 1, -1, earlier, right.ld, left.index(j, 0), left.ld, u);
      h[tauP + j] = makeReflector(ws, rest, u);
      e[j] = h[u];
      kernels.transpose(rest, 1, u, 0, head + ld, ld);
      h[u] = 1;

      // x = τ·(A − L·Rᵀ)·u
      sumInParts(ws, m - j - 1, x, work, (own, partial, from, to) => {
        addColumnTerms(own, h[tauP + j], a.block(j + 1, j + 1), u, partial, from, to);
        const [l, r] = [left.block(j + 1, 0, m - j - 1, k + 1), right.block(j + 1, 0, rest, k + 1)];
        addLowRankTerms(own, -h[tauP + j], l, r, u, dots, partial, from, to);
      });
    }

    for (let first = 0; first < n; first += width) {
      const end = Math.min(n, first + width);
      for (let j = first; j < end; j++) step(j, 2 * (j - first));
      addProduct(-1, left.block(end, 0), right.block(end, 0).t, a.block(end, end));
    }
  });
  return { d, e, q: { vectors: a, tau: tauQ }, p: { vectors: a.block(0, 1, n - 1).t, tau: tauP } };
}
