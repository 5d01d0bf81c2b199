import { ShapeError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { exponentOf } from '../kernels/scalar/float.js';
import { sizeOf } from '../kernels/workspace/entries.js';
import type { ComplexMatrixLike } from '../matrix/complex.js';
import { requireNoOverflow } from '../matrix/results.js';
import type { SymmetricOptions } from '../matrix/symmetric.js';
import { requireDefinite } from '../routines/cholesky/definite.js';
import { eighFootprint } from '../routines/eigh/decompose.js';
import { type EigenSelection, type Selector, selector } from '../routines/eigh/selection.js';
import { applyScaling } from '../routines/solve/equilibrate.js';
import { type ComplexMatrix, hermitianEntriesOf, toComplexMatrix } from './arguments.js';
import { norm1, scaleIntoRange, solveLower, solveUpper } from './routines/blas.js';
import { decomposeHermitian, hermitianValues, loadHermitian, makeHermitian } from './routines/hermitian.js';
import { choleskySolver, conditionOf } from './routines/solvers.js';
import { factorCholesky } from './routines/triangular-factors.js';
import { type ComplexView, withComplexWorkspace } from './routines/view.js';

export interface EighOptions extends EigenSelection, SymmetricOptions {
  /** A Hermitian positive definite matrix, for the problem a·x = λ·b·x. The vectors then have xᴴ·b·x = 1. */
  readonly b?: ComplexMatrixLike;
}

export interface Eigh {
  /** Real, and ascending. */
  readonly values: Float64Array;
  /** Orthonormal columns, one for each value. */
  readonly vectors: ComplexMatrix;
}

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix.
 *
 * @throws {@link DomainError} where the matrix is not Hermitian; `eig` takes any.
 * @throws {@link NotPositiveDefiniteError} where `b` is not positive definite to working precision.
 * @example
 * eigh({ re: [[2, 0], [0, 2]], im: [[0, -1], [1, 0]] }).values; // Float64Array [1, 3]
 */
export function eigh(input: ComplexMatrixLike, options: EighOptions = {}): Eigh {
  requireOptions(options, ['b', 'indices', 'interval', 'triangle']);
  return withProblem('eigh', input, options, (work, exponent, select, l) => {
    const { values, vectors } = decomposeHermitian(work, exponent, select);
    if (l) solveUpper(l.h, vectors);
    return {
      values: l ? requireFiniteValues(values) : values,
      vectors: toComplexMatrix(vectors, 'eigenvector'),
    };
  });
}

/** The eigenvalues of a Hermitian matrix, ascending, without the work for its vectors. */
export function symmetricEigenvalues(input: ComplexMatrixLike, options: EighOptions = {}): Float64Array {
  requireOptions(options, ['b', 'indices', 'interval', 'triangle']);
  return withProblem('symmetricEigenvalues', input, options, (work, exponent, select, l) => {
    const all = hermitianValues(work, exponent),
      values = all.slice(...select(all));
    return l ? requireFiniteValues(values) : values;
  });
}

const requireFiniteValues = (data: Float64Array): Float64Array =>
  requireNoOverflow('eigenvalue', { data }).data;

/** Gives `use` the standard problem, divided by 2^exponent. With B = L·Lᴴ, it is L⁻¹·A·L⁻ᴴ. */
function withProblem<T>(
  operation: string,
  input: ComplexMatrixLike,
  options: EighOptions,
  use: (work: ComplexView, exponent: number, select: Selector, l?: ComplexView) => T,
): T {
  const a = hermitianEntriesOf(operation, input, options),
    n = a.re.rows,
    select = selector(n, options);
  const b = options.b === undefined ? undefined : hermitianEntriesOf('the b of eigh', options.b, options);
  if (b && b.re.rows !== n) throw new ShapeError(`b is ${sizeOf(b.re)}, but the matrix is ${sizeOf(a.re)}`);
  return withComplexWorkspace(
    [
      [n, n],
      [n, b ? n : 0],
    ],
    (ws) => {
      const work = loadHermitian(ws, operation, a);
      if (!b) return use(work, 0, select);
      const l = factorDefinite(loadHermitian(ws, 'the b of eigh', b, true));
      let exponent = scaleIntoRange(work);
      solveLower(l, work);
      exponent += scaleIntoRange(work);
      solveLower(l, work.h);
      return use(makeHermitian(work), exponent, select, l);
    },
    [[n, n], ...eighFootprint(n)],
  );
}

/** Also refuses a B that is singular to working precision once its diagonal is scaled near 1. */
function factorDefinite(b: ComplexView): ComplexView {
  const { ws, rows: n } = b;
  const roots = new Int32Array(n).map((_, i) => exponentOf(b.re.get(i, i)) >> 1);
  const scaledBy = (cols: Int32Array): ComplexView =>
    b.clone().each((part) => applyScaling(part, roots, cols));
  const norm = ws.scope(() => norm1(scaledBy(roots)));
  factorCholesky(b, 'b');
  requireDefinite(
    'b',
    ws.scope(() => conditionOf(ws, n, norm, choleskySolver(scaledBy(new Int32Array(n))))),
  );
  return b;
}
