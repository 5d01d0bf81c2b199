import { RESIDUAL_LIMIT } from '../dense/decompositions/eig.js';
import { EPSILON } from '../kernels/scalar/float.js';
import type { ComplexMatrixLike } from '../matrix/complex.js';
import { type ComplexMatrix, type ComplexVector, squareEntriesOf, toComplexMatrix } from './arguments.js';
import * as blas from './routines/blas.js';
import { eigenvectorsOf, normalizeVectors, undoBalance } from './routines/eigenvectors.js';
import { decomposeHermitian, hermitianValues, makeHermitianIfRounded } from './routines/hermitian.js';
import { shifted } from './routines/scalar.js';
import { decomposeSchur, schurFootprint } from './routines/schur.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';
import { balanceInPlace, isolate } from './routines/balance.js';

export interface Eig {
  /** In no set order. */
  readonly values: ComplexVector;
  /** A column of length 1 for each value. */
  readonly vectors: ComplexMatrix;
}

/** a = q·t·qᴴ */
export interface Schur {
  /** Unitary. */
  readonly q: ComplexMatrix;
  /** Upper triangular. */
  readonly t: ComplexMatrix;
  /** The eigenvalues, in their order on the diagonal. */
  readonly values: ComplexVector;
}

/**
 * The eigenvalues and right eigenvectors of a square matrix. One that is Hermitian apart from rounding gets real,
 * ascending values and orthonormal vectors.
 */
export function eig(input: ComplexMatrixLike): Eig {
  const a = squareEntriesOf('eig', input),
    n = a.re.rows;
  return withComplexWorkspace([[n, n], [n, n], [n, n], ...schurFootprint(n)], (ws) => {
    const t = ComplexView.load(ws, a);
    if (!makeHermitianIfRounded(t))
      return ws.scope(() => attempt(t, a, true)) ?? attempt(t.copyIn(a), a, false)!;
    const { values, vectors } = decomposeHermitian(t);
    return { values: { re: values, im: new Float64Array(n) }, vectors: toComplexMatrix(vectors) };
  });
}

/** The eigenvalues of a square matrix, without the work for its vectors. */
export function eigenvalues(input: ComplexMatrixLike): ComplexVector {
  const a = squareEntriesOf('eigenvalues', input),
    n = a.re.rows;
  return withComplexWorkspace(
    [[n, n], ...schurFootprint(n)],
    (ws) => {
      const t = ComplexView.load(ws, a);
      if (makeHermitianIfRounded(t)) return { re: hermitianValues(t), im: new Float64Array(n) };
      isolate(t);
      balanceInPlace(t);
      return diagonalOf(t, decomposeSchur(t, undefined));
    },
    [[n, n]],
  );
}

/** The complex Schur form of a square matrix. */
export function schur(input: ComplexMatrixLike): Schur {
  const a = squareEntriesOf('schur', input),
    n = a.re.rows;
  return withComplexWorkspace([[n, n], [n, n], ...schurFootprint(n)], (ws) => {
    const t = ComplexView.load(ws, a),
      order = isolate(t),
      q = ComplexView.identity(ws, n);
    blas.scaleByPowerOfTwo(t, decomposeSchur(t, q));
    return {
      q: toComplexMatrix(blas.permuteRows(q, order, true)),
      t: toComplexMatrix(t),
      values: diagonalOf(t, 0),
    };
  });
}

function diagonalOf(t: ComplexView, exponent: number): ComplexVector {
  const values = Array.from({ length: t.rows }, (_, i) => shifted(t.get(i, i), exponent));
  return { re: Float64Array.from(values, ({ re }) => re), im: Float64Array.from(values, ({ im }) => im) };
}

/** Balancing nearly always helps, but undoing it can magnify the vectors' errors; then this gives up. */
function attempt(t: ComplexView, a: ComplexEntries, balanced: boolean): Eig | undefined {
  const { ws, rows: n } = t;
  const order = isolate(t),
    exponents = balanced ? balanceInPlace(t) : undefined,
    z = ComplexView.identity(ws, n);
  const values = diagonalOf(t, decomposeSchur(t, z)),
    v = eigenvectorsOf(t, z);
  if (exponents) undoBalance(v, exponents);
  normalizeVectors(blas.permuteRows(v, order, true));
  if (exponents) {
    const exponent = blas.scaleToUnit(t.copyIn(a)),
      residuals = z.assign(v);
    for (let j = 0; j < n; j++)
      blas.scale(residuals.column(j), shifted({ re: values.re[j], im: values.im[j] }, -exponent));
    blas.addProduct(-1, t, v, residuals);
    if (!(blas.norm1(residuals) <= RESIDUAL_LIMIT * n * EPSILON * blas.norm1(t))) return undefined;
  }
  return { values, vectors: toComplexMatrix(v) };
}
