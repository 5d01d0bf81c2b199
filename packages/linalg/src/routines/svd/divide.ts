import { Rotation } from '../../kernels/scalar/rotation.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { deflate, NEGLIGIBLE } from '../secular/deflate.js';
import { solveSecular, updateValues, updateVectors } from '../secular/merge.js';
import { diagonalizeBidiagonal } from './implicit-qr.js';

/**
 * The SVD of an upper bidiagonal matrix by Gu and Eisenstat's divide and conquer. `d` becomes the values,
 * unsorted. U and V come in as identities. A V one larger than U means that the matrix has one more column,
 * with the last entry of `e` in it; V's last column is then its null vector.
 */
export function divideBidiagonal(d: Float64Array, e: Float64Array, u: View, v: View): void {
  const n = d.length;
  if (n <= tuning.divideLeaf) {
    if (v.cols > n) rotateAwayLastColumn(d, e, v);
    return diagonalizeBidiagonal(d, e, u, v);
  }
  // Taking out row k leaves two independent matrices, the first with an extra column.
  const k = n >> 1;
  divideBidiagonal(d.subarray(0, k), e.subarray(0, k), u.block(0, 0, k, k), v.block(0, 0, k + 1, k + 1));
  divideBidiagonal(d.subarray(k + 1), e.subarray(k + 1), u.block(k + 1, k + 1), v.block(k + 1, k + 1));
  u.ws.scope(() => merge(d, k, d[k], e[k], u, v));
}

function rotateAwayLastColumn(d: Float64Array, e: Float64Array, v: View): void {
  const n = d.length,
    turn = new Rotation();
  for (let i = n - 1, bulge = e[i]; i >= 0; i--) {
    d[i] = turn.annihilate(d[i], bulge);
    v.ws.kernels.rotate(v.rows, v.index(0, i), v.index(0, n), turn.c, turn.s);
    if (i === 0) break;
    bulge = -turn.s * e[i - 1];
    e[i - 1] *= turn.c;
  }
}

/** In the halves' bases, the matrix is diag(d) with row k replaced by z, and its Gram matrix is D² + z·zᵀ. */
function merge(d: Float64Array, k: number, alpha: number, beta: number, u: View, v: View): void {
  const { ws } = u;
  const n = d.length;
  d[k] = 0;
  const scale = largestOf(d, Math.max(Math.abs(alpha), Math.abs(beta)));
  if (scale === 0) return;
  const z = ws.array(v.cols);
  for (let j = 0; j < v.cols; j++)
    z[j] = j <= k ? (alpha / scale) * v.get(k, j) : (beta / scale) * v.get(k + 1, j);
  for (let j = 0; j < n; j++) d[j] /= scale;
  if (v.cols > n) {
    const turn = new Rotation();
    z[k] = turn.annihilate(z[k], z[n]);
    ws.kernels.rotate(v.rows, v.index(0, k), v.index(0, n), turn.c, turn.s);
  }

  // The pole at 0 cannot deflate, so it is given a weight, and room, that rounding could have given it.
  if (Math.abs(z[k]) < NEGLIGIBLE) z[k] = NEGLIGIBLE;
  const deflation = deflate(d, z, k, k, [u, v]);
  if (deflation.kept.length > 1) d[deflation.kept[1]] = Math.max(d[deflation.kept[1]], NEGLIGIBLE);
  const merged = solveSecular(ws, d, z, 1, 1, deflation);
  const { vectors, grouped, scales } = merged;
  updateVectors(v, k + 1, merged);

  // A left vector is d times the right one, with −1 in the row of z.
  const count = grouped.length,
    factors = ws.vector(count),
    anchor = grouped.indexOf(k);
  grouped.forEach((column, i) => (ws.h[factors + i] = d[column]));
  ws.shareRange(count, 8 * count * count, (kernels, first, length) => {
    for (let j = first; j < first + length; j++)
      kernels.leftSecularVector(count, factors, anchor, vectors.index(0, j), scales + j);
  });
  updateVectors(u, k + 1, merged);
  updateValues(d, merged, scale);
}
