import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { EPSILON, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import { type Entries, requireSquare } from '../../kernels/workspace/entries.js';
import { copyIn, loadFinite, norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { largerOf, withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { copyOut } from '../../matrix/results.js';
import { multiply } from '../../routines/blas/multiply.js';
import { permuteRows } from '../../routines/blas/permute.js';
import { scaleToUnit } from '../../routines/blas/scaling.js';
import { symmetrizeIfRounded } from '../../routines/blas/symmetry.js';
import { balance, isolateEigenvalues } from '../../routines/eig/balance.js';
import { eigenvectorsOf, normalizeVectors, undoBalance } from '../../routines/eig/vectors.js';
import { decomposeSymmetric, eighFootprint, symmetricValues } from '../../routines/eigh/decompose.js';
import { decomposeSchur, eigenvaluesOf } from '../../routines/schur/decompose.js';
import { schurFootprint } from '../../routines/schur/iterate.js';
import { type Packed, tinyEig } from '../tiny/eig.js';

export interface Eig {
  /** In no set order, but a conjugate pair is adjacent, with the positive imaginary part first. */
  readonly values: ComplexParts<Float64Array>;
  /** A column of length 1 for each value. */
  readonly vectors: ComplexParts<Matrix>;
}

/** a·v = v·d, in real numbers. */
export interface RealEig {
  /** The real eigenvectors, and for each complex pair the real and imaginary parts of its first. */
  readonly v: Matrix;
  /** Diagonal, but for a block [[re, im], [−im, re]] for each complex pair. */
  readonly d: Matrix;
}

/** The residual, in units of n·ε·‖A‖, past which the vectors of a balanced matrix are given up. */
export const RESIDUAL_LIMIT = 10;

/**
 * The eigenvalues and right eigenvectors of a square matrix. One that is symmetric apart from rounding
 * gets real, ascending values and orthonormal vectors.
 *
 * @example
 * eig([[0, -1], [1, 0]]).values.im; // Float64Array [1, -1]
 */
export function eig(input: MatrixLike): Eig {
  const { values, v: re } = decompose(requireSquare('eig', entriesOf(input)));
  const n = re.rows,
    im = Matrix.zeros(n, n);
  for (let row = 0; row < n * n; row += n) {
    for (let j = 0, k = row; j < n; j++, k++) {
      if (values.im[j] <= 0) continue;
      im.data[k] = re.data[k + 1];
      im.data[k + 1] = 0 - re.data[k + 1];
      re.data[k + 1] = re.data[k];
    }
  }
  return { values, vectors: { re, im } };
}

/** The eigensystem of a square matrix in real block form. */
export function realEig(input: MatrixLike): RealEig {
  const { values, v } = decompose(requireSquare('realEig', entriesOf(input)));
  const d = Matrix.zeros(v.rows, v.rows);
  values.im.forEach((im, i) => {
    d.setAt(i, i, values.re[i]);
    if (im !== 0) d.setAt(i, i + Math.sign(im), im);
  });
  return { v, d };
}

/** The eigenvalues of a square matrix, without the work for its vectors. */
export function eigenvalues(input: MatrixLike): ComplexParts<Float64Array> {
  const a = requireSquare('eigenvalues', entriesOf(input));
  return withWorkspace([[a.rows, a.rows], ...schurFootprint(a.rows)], (ws) => {
    const t = loadFinite(ws, a);
    if (symmetrizeIfRounded(t, a)) return { re: symmetricValues(t), im: new Float64Array(a.rows) };
    isolateEigenvalues(t);
    balance(t);
    return eigenvaluesOf(t, decomposeSchur(t, undefined));
  });
}

function decompose(a: Entries): Packed<Matrix> {
  const n = a.rows;
  return (
    tinyEig(a) ??
    withWorkspace(
      [[n, n], ...largerOf(eighFootprint(n), [[n, n], ...largerOf([[n, n]], schurFootprint(n))])],
      (ws) => {
        const t = loadFinite(ws, a);
        if (symmetrizeIfRounded(t, a)) {
          const { values, vectors } = decomposeSymmetric(t);
          return { values: { re: values, im: new Float64Array(n) }, v: copyOut(vectors) };
        }
        return ws.scope(() => attempt(t, a, true)) ?? (attempt(copyIn(t, a), a, false) as Packed<Matrix>);
      },
    )
  );
}

/** Balancing nearly always helps, but undoing it can magnify the vectors' errors (Watkins); then this gives up. */
function attempt(t: View, a: Entries, balanced: boolean): Packed<Matrix> | undefined {
  const { ws } = t;
  const order = isolateEigenvalues(t),
    exponents = balanced ? balance(t) : undefined;
  const z = ws.identity(t.rows);
  const values = eigenvaluesOf(t, decomposeSchur(t, z));
  const v = eigenvectorsOf(t, z);
  if (exponents) undoBalance(v, values.im, exponents);
  normalizeVectors(permuteRows(v, order, true), values.im);
  if (exponents && !hasSmallResiduals(copyIn(t, a), { values, v }, z)) return undefined;
  return { values, v: copyOut(v) };
}

function hasSmallResiduals(a: View, { values, v }: Packed<View>, residuals: View): boolean {
  const { ws, rows: n } = a;
  const exponent = scaleToUnit(a);
  multiply(a, v, residuals);
  for (let j = 0; j < n; j++) {
    const column = residuals.index(0, j),
      im = values.im[j];
    ws.kernels.addScaled(n, -timesPowerOfTwo(values.re[j], -exponent), v.index(0, j), column);
    ws.kernels.addScaled(n, timesPowerOfTwo(im, -exponent), v.index(0, j + Math.sign(im)), column);
  }
  return norm1(residuals) <= RESIDUAL_LIMIT * n * EPSILON * norm1(a);
}
