import { ShapeError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { type Entries, requireSquare, sizeOf } from '../../kernels/workspace/entries.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOut, copyOutFinite, prepareCopyOut, requireNoOverflow } from '../../matrix/results.js';
import { symmetricEntriesOf, type SymmetricOptions } from '../../matrix/symmetric.js';
import { scaleIntoRange } from '../../routines/blas/scaling.js';
import { solveLower, solveUpper } from '../../routines/blas/substitute.js';
import { loadSymmetric, mirrorLower } from '../../routines/blas/symmetry.js';
import { factorDefinite } from '../../routines/cholesky/definite.js';
import { decomposeSymmetric, eighFootprint, symmetricValues } from '../../routines/eigh/decompose.js';
import { type EigenSelection, selector } from '../../routines/eigh/selection.js';
import { tinyEigh } from '../tiny/eigh.js';

export interface EighOptions extends EigenSelection, SymmetricOptions {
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
 * @throws {@link NotPositiveDefiniteError} where `b` is not positive definite to working precision.
 * @example
 * eigh([[2, 1], [1, 2]]).values; // Float64Array [1, 3]
 */
export function eigh(input: MatrixLike, options: EighOptions = {}): Eigh {
  requireOptions(options, ['b', 'indices', 'interval', 'triangle']);
  const a = requireSquare('eigh', symmetricEntriesOf(input, options));
  const n = a.rows,
    select = selector(n, options);
  const tiny = (options.b ?? options.indices ?? options.interval) ? undefined : tinyEigh(a);
  return (
    tiny ??
    withWorkspace([[n, n], [n, options.b ? n : 0], ...eighFootprint(n)], (ws) => {
      const { work, exponent, l } = loadProblem(ws, a, options);
      const takeOut = (l ?? options.indices ?? options.interval) ? copyOut : prepareCopyOut(ws, n, n);
      const { values, vectors } = decomposeSymmetric(work, exponent, select);
      if (l === undefined) return { values, vectors: takeOut(vectors) };
      solveUpper(l.t, vectors);
      return { values: requireFiniteValues(values), vectors: copyOutFinite('eigenvector', vectors) };
    })
  );
}

/** The eigenvalues of a symmetric matrix, ascending, without the work for its vectors. */
export function symmetricEigenvalues(input: MatrixLike, options: EighOptions = {}): Float64Array {
  requireOptions(options, ['b', 'indices', 'interval', 'triangle']);
  const a = requireSquare('symmetricEigenvalues', symmetricEntriesOf(input, options));
  const n = a.rows,
    select = selector(n, options);
  return withWorkspace(
    [
      [n, n],
      [n, options.b ? n : 0],
    ],
    (ws) => {
      const { work, exponent } = loadProblem(ws, a, options);
      const values = symmetricValues(work, exponent);
      const selected = values.slice(...select(values));
      return options.b ? requireFiniteValues(selected) : selected;
    },
  );
}

function requireFiniteValues(data: Float64Array): Float64Array {
  return requireNoOverflow('eigenvalue', { data }).data;
}

/** The standard problem, divided by 2^exponent. With B = L·Lᵀ, it is L⁻¹·A·L⁻ᵀ. */
function loadProblem(
  ws: Workspace,
  a: Entries,
  options: EighOptions,
): { work: View; exponent: number; l?: View } {
  const work = loadSymmetric(ws, 'eigh', a);
  if (options.b === undefined) return { work, exponent: 0 };
  const b = symmetricEntriesOf(options.b, options);
  if (b.rows !== a.rows || b.cols !== a.cols)
    throw new ShapeError(`b is ${sizeOf(b)}, but the matrix is ${sizeOf(a)}`);
  const l = loadSymmetric(ws, 'the b of eigh', b, true);
  factorDefinite(l, 'b');
  let exponent = scaleIntoRange(mirrorLower(work));
  solveLower(l, work);
  exponent += scaleIntoRange(work);
  solveLower(l, work.t);
  return { work, exponent, l };
}
