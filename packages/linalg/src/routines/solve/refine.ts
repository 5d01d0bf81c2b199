import { EPSILON } from '../../kernels/scalar/float.js';
import { norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { addScaled } from '../blas/combine.js';
import { addProduct } from '../blas/multiply.js';
import type { Solver } from './condition.js';

const MAX_STEPS = 8;

/**
 * Errors that are small beside a strongly rescaled matrix need not be small beside A. Refinement in working
 * precision mends that (Skeel), a right-hand side at a time.
 */
export function refinedSolver(a: View, solve: Solver): Solver {
  const { ws, rows: n } = a;
  const allowed = n * EPSILON * norm1(a);
  return (xs, transposed) =>
    ws.scope(() => {
      const b = ws.matrix(n, 1),
        r = ws.matrix(n, 1);
      for (let j = 0; j < xs.cols; j++) {
        const x = xs.columns(j, 1);
        b.assign(x);
        solve(x, transposed);
        for (let step = 0; step < MAX_STEPS; step++) {
          addProduct(-1, transposed ? a.t : a, x, r.assign(b));
          if (!(norm1(r) > allowed * norm1(x))) break;
          solve(r, transposed);
          addScaled(x, 1, r);
        }
      }
    });
}
