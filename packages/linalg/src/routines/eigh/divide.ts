import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { deflate } from '../secular/deflate.js';
import { solveSecular, updateValues, updateVectors } from '../secular/merge.js';
import { diagonalizeTridiagonal } from './implicit-qr.js';

/**
 * The eigensystem of a symmetric tridiagonal matrix by Cuppen's divide and conquer. `d` becomes the values,
 * unsorted. Q comes in as the identity.
 */
export function divideTridiagonal(d: Float64Array, e: Float64Array, q: View): void {
  if (d.length <= tuning.divideLeaf) return diagonalizeTridiagonal(d, e, q);
  // The matrix is two independent halves and a rank-one change that holds the link between them.
  const k = d.length >> 1,
    link = e[k - 1];
  d[k - 1] -= Math.abs(link);
  d[k] -= Math.abs(link);
  divideTridiagonal(d.subarray(0, k), e.subarray(0, k), q.block(0, 0, k, k));
  divideTridiagonal(d.subarray(k), e.subarray(k), q.block(k, k));
  if (link !== 0) q.ws.scope(() => merge(d, k, link, q));
}

function merge(d: Float64Array, k: number, link: number, q: View): void {
  const scale = largestOf(d, 2 * Math.abs(link));
  // z carries a factor of ρ = |link|, so that its entries say how much each column is disturbed.
  const rho = link / scale,
    z = q.ws.array(d.length);
  for (let j = 0; j < d.length; j++) {
    z[j] = j < k ? Math.abs(rho) * q.get(k - 1, j) : rho * q.get(k, j);
    d[j] /= scale;
  }
  const merged = solveSecular(q.ws, d, z, 1 / Math.abs(rho), 0, deflate(d, z, k, -1, [q]));
  updateVectors(q, k, merged);
  updateValues(d, merged, scale);
}
