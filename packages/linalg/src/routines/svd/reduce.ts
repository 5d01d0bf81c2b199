import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut } from '../../kernels/workspace/workspace.js';
import { subtractLowRank, sumInParts } from '../blas/matrix-vector.js';
import { addProduct } from '../blas/multiply.js';
import { rescaled, SAFE_EXPONENT, scaleToUnit } from '../blas/scaling.js';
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
 * As Howell, Demmel and Fulton do, a step reads the rest of A once: u is a multiple of the reflected row, but for
 * its first entry, so each column can be added to A·u as soon as it has given its entry of that row.
 */
export function reduceToBidiagonal(a: View): BidiagonalForm {
  const { ws, rows: m, cols: n, ld } = a;
  const { h, kernels } = ws;
  const d = ws.array(n),
    e = ws.array(n),
    tauQ = ws.vector(n),
    tauP = ws.vector(n);
  e[n - 1] = 0;

  // A's product with a row shorter than 1 could underflow where that with u does not. At this scale, few rows are.
  // A small matrix is sooner multiplied again than scaled.
  const isOnePass = m > tuning.panel,
    exponent = isOnePass ? scaleToUnit(a, SAFE_EXPONENT) : 0;

  ws.scope(() => {
    const width = Math.min(n, tuning.panel);
    const left = ws.matrix(m, 2 * width),
      right = ws.matrix(n, 2 * width),
      implied = ws.vector(n),
      dots = ws.vector(2 * width);

    /** `k` columns of L and R are in use. */
    function step(j: number, k: number, end: number): void {
      const head = a.index(j, j),
        rest = n - j - 1;
      const v = left.index(j, k),
        x = left.index(j + 1, k + 1);
      const y = right.index(j + 1, k),
        u = right.index(j + 1, k + 1);

      kernels.addColumns(m - j, k, -1, left.index(j, 0), left.ld, right.index(j, 0), right.ld, head);
      h[tauQ + j] = makeReflector(ws, m - j, head);
      d[j] = h[head];
      if (rest === 0) return;
      kernels.copyColumns(m - j, 1, head, 0, v, 0);
      h[v] = 1;

      // y = τ·(A − L·Rᵀ)ᵀ·v, the reflected row goes to u, and x = A·u.
      const tau = h[tauQ + j],
        below = m - j - 1;
      kernels.fillColumns(rest, 2, 0, u, implied - u);
      subtractLowRank(right.block(j + 1, 0, rest, k), left.block(j, 0, m - j, k), v, dots, implied);
      kernels.addColumns(rest, k, -1, right.index(j + 1, 0), right.ld, left.index(j, 0), left.ld, u);
      sumInParts(ws, below, x, 2 * below * rest, (own, partial, from, to) => {
        const skip = cut(rest, from, 4);
        own.reflectRow(
          m - j,
          cut(rest, to, 4) - skip,
          tau,
          head + (skip + 1) * ld,
          ld,
          v,
          implied + skip,
          y + skip,
          u + skip,
          partial,
        );
      });

      const t = (h[tauP + j] = makeReflector(ws, rest, u)),
        beta = (e[j] = h[u]);
      kernels.transpose(end - j - 1, 1, u, 0, head + ld, ld);
      h[u] = 1;

      // x = τ·(A − L·Rᵀ)·u
      if (isOnePass && t !== 0 && Math.abs(beta) >= 1) {
        kernels.divide(below, -beta * t, x);
        kernels.addScaled(below, 1 / t, head + ld + 1, x);
      } else {
        kernels.fillColumns(below, 1, 0, x, 0);
        if (t !== 0) kernels.addColumns(below, rest, 1, head + ld + 1, ld, u, 1, x);
      }
      subtractLowRank(left.block(j + 1, 0, below, k + 1), right.block(j + 1, 0, rest, k + 1), u, dots, x);
      kernels.scale(below, t, x);
    }

    for (let first = 0; first < n; first += width) {
      const end = Math.min(n, first + width);
      for (let j = first; j < end; j++) step(j, 2 * (j - first), end);
      if (end === n) break;
      kernels.transpose(n - end, end - first, right.index(end, 1), 2 * right.ld, a.index(first, end), ld);
      addProduct(-1, left.block(end, 0), right.block(end, 0).t, a.block(end, end));
    }
  });
  rescaled(d, exponent);
  rescaled(e, exponent);
  return { d, e, q: { vectors: a, tau: tauQ }, p: { vectors: a.block(0, 1, n - 1).t, tau: tauP } };
}
