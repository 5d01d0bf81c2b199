import { hypot, withSign } from '../../kernels/scalar/float.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { norm2 } from '../blas/scaling.js';

/**
 * Finds the reflector H = I − τ·v·vᵀ, v₀ = 1, that takes the vector x to (β, 0, …, 0), and gives τ.
 * Overwrites x with β and the rest of v.
 */
export function makeReflector(ws: Workspace, n: number, x: number): number {
  const { h, kernels } = ws;
  const tail = n > 1 ? norm2(ws, n - 1, x + 1) : 0;
  if (tail === 0) return 0;
  const alpha = h[x];
  const beta = -withSign(hypot(alpha, tail), alpha);
  if (Math.abs(beta) < 1e-280) {
    // A norm near the subnormal range has too few digits to make H orthogonal.
    kernels.scale(n, 2 ** 300, x);
    const tau = makeReflector(ws, n, x);
    h[x] /= 2 ** 300;
    return tau;
  }
  kernels.scale(n - 1, 1 / (alpha - beta), x + 1);
  h[x] = beta;
  return (beta - alpha) / beta;
}
