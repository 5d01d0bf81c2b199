import { ShapeError } from '@grid/core';
import { rescaled, scaleIntoRange } from '../blas/scaling.js';
import { sortWithColumns } from '../blas/sort.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import { factorCholesky } from '../cholesky/factor.js';
import { loadSymmetric, mirrorLower } from '../factorization/symmetry.js';
import { applyReflectors } from '../householder/reflectors.js';
import { type Entries, entriesOf, type MatrixLike, requireSquare, sizeOf } from '../matrix/arguments.js';
import type { Matrix } from '../matrix/matrix.js';
import { mergeFootprint } from '../secular/merge.js';
import { tinyEigh } from '../tiny/eigh.js';
import { copyOut } from '../workspace/transfer.js';
import type { View } from '../workspace/view.js';
import { type Footprint, withWorkspace, type Workspace } from '../workspace/workspace.js';
import { divideTridiagonal } from './divide.js';
import { diagonalizeTridiagonal } from './implicit-qr.js';
import { reduceToTridiagonal } from './reduce.js';
import { type EigenSelection, selector } from './selection.js';

export interface EighOptions extends EigenSelection {
  /** A symmetric positive definite matrix, for the problem a·x = λ·b·x. The vectors then have xᵀ·b·x = 1. */
  readonly b?: MatrixLike;
}

export interface Eigh {
  /** Ascending. */
  readonly values: Float64Array;
  /** Orthonormal columns, one for each value. */
  readonly vectors: Matrix;
}

/**
 * The eigenvalues and eigenvectors of a symmetric matrix.
 *
 * @throws {@link DomainError} where the matrix is not symmetric; `eig` takes any.
 * @example
 * eigh([[2, 1], [1, 2]]).values; // Float64Array [1, 3]
 */
export function eigh(input: MatrixLike, options: EighOptions = {}): Eigh {
  const a = requireSquare('eigh', entriesOf(input));
  const n = a.rows,
    select = selector(n, options);
  const tiny = (options.b ?? options.indices ?? options.interval) ? undefined : tinyEigh(a);
  return (
    tiny ??
    withWorkspace([[n, n], [n, options.b ? n : 0], ...eighFootprint(n)], (ws) => {
      const { work, exponent, l } = loadProblem(ws, a, options.b);
      const { values, vectors } = decomposeSymmetric(work, exponent, select);
      if (l) solveUpper(l.t, vectors);
      return { values, vectors: copyOut(vectors) };
    })
  );
}

/** The eigenvalues of a symmetric matrix, ascending, without the work for its vectors. */
export function symmetricEigenvalues(input: MatrixLike, options: EighOptions = {}): Float64Array {
  const a = requireSquare('symmetricEigenvalues', entriesOf(input));
  const n = a.rows,
    select = selector(n, options);
  return withWorkspace(
    [
      [n, n],
      [n, options.b ? n : 0],
    ],
    (ws) => {
      const { work, exponent } = loadProblem(ws, a, options.b);
      const values = symmetricValues(work, exponent);
      return values.slice(...select(values));
    },
  );
}

/** The standard problem, divided by 2^exponent. With B = L·Lᵀ, it is L⁻¹·A·L⁻ᵀ. */
function loadProblem(
  ws: Workspace,
  a: Entries,
  metric: MatrixLike | undefined,
): { work: View; exponent: number; l?: View } {
  const work = loadSymmetric(ws, 'eigh', a);
  if (metric === undefined) return { work, exponent: 0 };
  const b = entriesOf(metric);
  if (b.rows !== a.rows || b.cols !== a.cols)
    throw new ShapeError(`b is ${sizeOf(b)}, but the matrix is ${sizeOf(a)}`);
  const l = loadSymmetric(ws, 'the b of eigh', b, true);
  factorCholesky(l, 'b');
  let exponent = scaleIntoRange(mirrorLower(work));
  solveLower(l, work);
  exponent += scaleIntoRange(work);
  solveLower(l, work.t);
  return { work, exponent, l };
}

/** What `decomposeSymmetric` borrows. */
export function eighFootprint(n: number): Footprint {
  return [[n, n], ...mergeFootprint(n)];
}

/** The eigensystem of 2^exponent·A, from A's lower triangle, which it overwrites. */
export function decomposeSymmetric(
  a: View,
  exponent = 0,
  select = selector(a.rows, {}),
): { values: Float64Array; vectors: View } {
  const q = a.ws.identity(a.rows);
  if (a.rows === 0) return { values: new Float64Array(0), vectors: q };
  exponent += scaleIntoRange(a);
  const { d, e, q: reflectors } = reduceToTridiagonal(a);
  divideTridiagonal(d, e, q);
  sortWithColumns(d, 1, q);
  const [start, end] = select(rescaled(d, exponent));
  const vectors = q.columns(start, end - start);
  applyReflectors(reflectors, vectors.block(1, 0));
  return { values: d.slice(start, end), vectors };
}

export function symmetricValues(a: View, exponent = 0): Float64Array {
  if (a.rows === 0) return new Float64Array(0);
  exponent += scaleIntoRange(a);
  const { d, e } = reduceToTridiagonal(a);
  diagonalizeTridiagonal(d, e);
  return rescaled(d.slice().sort(), exponent);
}
