import { permuteRows } from '../blas/permute.js';
import { scaleByPowerOfTwo, scaleIntoRange } from '../blas/scaling.js';
import { isolateEigenvalues } from '../eig/balance.js';
import { entriesOf, type MatrixLike, requireSquare } from '../matrix/arguments.js';
import type { ComplexParts } from '../matrix/complex.js';
import type { Matrix } from '../matrix/matrix.js';
import { timesPowerOfTwo } from '../scalar/float.js';
import { copyOut, loadFinite } from '../workspace/transfer.js';
import type { View } from '../workspace/view.js';
import { withWorkspace } from '../workspace/workspace.js';
import { schurFootprint, toSchurForm } from './iterate.js';
import { imaginaryPart } from './problem.js';
import { reduceToHessenberg } from './reduce.js';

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

/** Overwrites A with T / 2ᵉ, and gives e. Q comes in as the identity; without it only T's diagonal blocks are right. */
export function decomposeSchur(a: View, q: View | undefined): number {
  const exponent = scaleIntoRange(a);
  reduceToHessenberg(a, q);
  toSchurForm({ t: a, z: q });
  return exponent;
}

/** Of 2^exponent·T. In each complex pair, the positive imaginary part comes first. */
export function eigenvaluesOf(t: View, exponent: number): ComplexParts<Float64Array> {
  const re = new Float64Array(t.rows),
    im = new Float64Array(t.rows);
  for (let i = 0; i < t.rows; i++) {
    re[i] = timesPowerOfTwo(t.get(i, i), exponent);
    const imaginary = timesPowerOfTwo(imaginaryPart(t, i), exponent);
    if (imaginary === 0) continue;
    im[i] = imaginary;
    im[i + 1] = -imaginary;
  }
  return { re, im };
}
