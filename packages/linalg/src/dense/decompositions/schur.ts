import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { loadFinite } from '../../kernels/workspace/transfer.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOut } from '../../matrix/results.js';
import { permuteRows } from '../../routines/blas/permute.js';
import { scaleByPowerOfTwo } from '../../routines/blas/scaling.js';
import { isolateEigenvalues } from '../../routines/eig/balance.js';
import { decomposeSchur, eigenvaluesOf } from '../../routines/schur/decompose.js';
import { schurFootprint } from '../../routines/schur/iterate.js';

/** a = q·t·qᵀ */
export interface Schur {
  /** Orthogonal. */
  readonly q: Matrix;
  /** Upper triangular, but for a 2×2 block [[a, b], [c, a]] with b·c < 0 for each complex pair a ± i·√(−b·c). */
  readonly t: Matrix;
  /** The eigenvalues, in their order on the diagonal. */
  readonly values: ComplexParts<Float64Array>;
}

/** The real Schur form of a square matrix. */
export function schur(input: MatrixLike): Schur {
  const a = requireSquare('schur', entriesOf(input));
  const n = a.rows;
  return withWorkspace([[n, n], [n, n], ...schurFootprint(n)], (ws) => {
    const t = loadFinite(ws, a),
      q = ws.identity(n);
    const order = isolateEigenvalues(t);
    const exponent = decomposeSchur(t, q);
    const values = eigenvaluesOf(t, exponent);
    return { q: copyOut(permuteRows(q, order, true)), t: copyOut(scaleByPowerOfTwo(t, exponent)), values };
  });
}
