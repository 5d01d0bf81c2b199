import type { Entries } from '../../kernels/workspace/entries.js';
import { copyIn } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { factorLdl } from '../ldl/factor.js';
import { ldlSolver } from '../ldl/solve.js';
import { applyScaling } from './equilibrate.js';
import { factorRegular } from './scaled-lu.js';

/**
 * The inverse of a symmetric matrix, whose mirrored entries may be averaged. Those of an inverse from LU may not:
 * its transpose can have a residual as large as the condition squared times ε. So LU only judges the matrix and
 * finds its scaling, and L·D·Lᵀ inverts it. It needs room for three matrices.
 */
export function symmetricInverse(ws: Workspace, a: Entries): View {
  const { lu: work, scaling } = factorRegular(ws, a);
  // The geometric mean of two scalings that both suit a symmetric matrix suits it as well.
  const exponents = scaling?.rows.map((exponent, i) => (exponent + scaling.cols[i]) >> 1);
  copyIn(work, a);
  if (exponents) applyScaling(work, exponents, exponents);
  const x = ws.identity(a.rows);
  ldlSolver(work, factorLdl(work))(x, false);
  if (exponents) applyScaling(x, exponents, exponents);
  return x;
}
