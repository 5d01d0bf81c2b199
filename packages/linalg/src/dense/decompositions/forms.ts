import { requireOptions } from '@grid/core/kernel';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { checkLoaded, loadFinite, loadTransposed } from '../../kernels/workspace/transfer.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import { transposeOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { copyOut } from '../../matrix/results.js';
import { SYMMETRIC_OPTIONS, symmetricEntriesOf, type SymmetricOptions } from '../../matrix/symmetric.js';
import { rescaled, scaleByPowerOfTwo, scaleIntoRange } from '../../routines/blas/scaling.js';
import { loadSymmetric } from '../../routines/blas/symmetry.js';
import { reduceToTridiagonal } from '../../routines/eigh/reduce.js';
import { expandReflectors } from '../../routines/householder/reflectors.js';
import { reduceToHessenberg } from '../../routines/schur/reduce.js';
import { reduceToBidiagonal } from '../../routines/svd/reduce.js';
import { SVD_OPTIONS, type SvdOptions } from './svd.js';

/** a = q·h·qᵀ, with `q` orthogonal and `h` zero under its first subdiagonal. */
export interface Hessenberg {
  readonly q: Matrix;
  readonly h: Matrix;
}

/** a = q·t·qᵀ, with `q` orthogonal and `t` symmetric and tridiagonal. */
export interface Tridiagonal {
  readonly q: Matrix;
  readonly t: Matrix;
}

/** a = u·b·vᵀ, with orthonormal columns in `u` and `v`. `b` is upper bidiagonal, or lower for a wide matrix. */
export interface Bidiagonal {
  readonly u: Matrix;
  readonly b: Matrix;
  readonly v: Matrix;
}

/** The upper Hessenberg form of a square matrix. */
export function hessenberg(input: MatrixLike): Hessenberg {
  const a = requireSquare('hessenberg', entriesOf(input));
  return withWorkspace(
    [
      [a.rows, a.rows],
      [a.rows, a.rows],
    ],
    (ws) => {
      const h = loadFinite(ws, a),
        q = ws.identity(a.rows);
      const exponent = scaleIntoRange(h);
      reduceToHessenberg(h, q);
      return { q: copyOut(q), h: copyOut(scaleByPowerOfTwo(h, exponent)) };
    },
  );
}

/** The tridiagonal form of a symmetric matrix. */
export function tridiagonalize(input: MatrixLike, options: SymmetricOptions = {}): Tridiagonal {
  requireOptions(options, SYMMETRIC_OPTIONS);
  const a = symmetricEntriesOf(input, options);
  const n = a.rows;
  return withWorkspace(
    [
      [n, a.cols],
      [n, a.cols],
    ],
    (ws) => {
      const work = loadSymmetric(ws, 'tridiagonalize', a),
        q = ws.identity(n),
        t = Matrix.zeros(n, n);
      if (n > 0) {
        const exponent = scaleIntoRange(work);
        const form = reduceToTridiagonal(work);
        expandReflectors(form.q, q.block(1, 1));
        setBands(t, rescaled(form.d, exponent), rescaled(form.e, exponent));
        for (let i = 1; i < n; i++) t.setAt(i, i - 1, form.e[i - 1]);
      }
      return { q: copyOut(q), t };
    },
  );
}

/** The bidiagonal form of any matrix. Thin by default, with the sizes that `svd` gives. */
export function bidiagonalize(input: MatrixLike, options: SvdOptions = {}): Bidiagonal {
  const { full = false } = requireOptions(options, SVD_OPTIONS);
  const a = entriesOf(input);
  const isWide = a.rows < a.cols,
    m = Math.max(a.rows, a.cols),
    n = Math.min(a.rows, a.cols),
    k = full ? m : n;
  return withWorkspace(
    [
      [m, n],
      [m, k],
      [n, n],
    ],
    (ws) => {
      const work = isWide ? checkLoaded(loadTransposed(ws, a), a) : loadFinite(ws, a);
      const u = ws.identity(m, k),
        v = ws.identity(n),
        b = Matrix.zeros(k, n);
      if (n > 0) {
        const exponent = scaleIntoRange(work);
        const { d, e, q, p } = reduceToBidiagonal(work);
        expandReflectors(q, u);
        expandReflectors(p, v.block(1, 1));
        setBands(b, rescaled(d, exponent), rescaled(e, exponent));
      }
      return isWide
        ? { u: copyOut(v), b: transposeOf(b), v: copyOut(u) }
        : { u: copyOut(u), b, v: copyOut(v) };
    },
  );
}

function setBands(target: Matrix, diagonal: Float64Array, above: Float64Array): void {
  diagonal.forEach((value, i) => {
    target.setAt(i, i, value);
    if (i > 0) target.setAt(i - 1, i, above[i - 1]);
  });
}
