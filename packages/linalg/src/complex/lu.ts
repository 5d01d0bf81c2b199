import { defineFactor } from '../dense/decompositions/factor-property.js';
import type { Workspace } from '../kernels/workspace/workspace.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../matrix/complex.js';
import { requireNoOverflow } from '../matrix/results.js';
import { type ComplexMatrix, toComplexMatrix } from './arguments.js';
import { Factorization, triangleOf } from './factorization.js';
import { norm1 } from './routines/blas.js';
import { factorQr } from './routines/householder.js';
import { type ComplexSolver, luHasGrown, luSolver, qrSolver } from './routines/solvers.js';
import { factorLu } from './routines/triangular-factors.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';

/** P·A = L·U. For an m×n matrix with k = min(m, n), `l` is m×k and `u` is k×n. */
export class Lu extends Factorization {
  /** Nothing where the factors grew too large to solve with. */
  readonly #factors: ComplexMatrix | undefined;
  readonly #order: readonly number[];
  /** Row i of l·u is row `permutation[i]` of the matrix. */
  readonly permutation: number[];
  /** Lower triangular, with ones on the diagonal and no modulus larger than 1. */
  declare readonly l: ComplexMatrix;
  /** Upper triangular. */
  declare readonly u: ComplexMatrix;

  /** @internal */
  constructor(a: ComplexEntries, factors: ComplexMatrix, permutation: number[], hasGrown: boolean) {
    super(a);
    this.#factors = hasGrown ? undefined : factors;
    this.#order = permutation;
    this.permutation = permutation.slice();
    const { rows, cols } = a.re,
      k = Math.min(rows, cols);
    const checked = (): ComplexMatrix => ({
      re: requireNoOverflow('factorisation', factors.re),
      im: requireNoOverflow('factorisation', factors.im),
    });
    defineFactor(this, 'l', true, () => triangleOf(checked(), rows, k, 'unit lower'));
    defineFactor(this, 'u', true, () => triangleOf(checked(), k, cols, 'upper'));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): ComplexSolver {
    return this.#factors
      ? luSolver(ComplexView.load(ws, this.#factors), this.#order)
      : qrSolver(factorQr(ComplexView.load(ws, this.a)));
  }
}

/** Factors a matrix of any shape and rank by Gaussian elimination with partial pivoting. */
export function lu(input: ComplexMatrixLike): Lu {
  const a = complexEntriesOf(input);
  return withComplexWorkspace([[a.re.rows, a.re.cols]], (ws) => {
    const work = ComplexView.load(ws, a),
      norm = norm1(work),
      permutation = factorLu(work);
    return new Lu(a, toComplexMatrix(work), permutation, luHasGrown(work, norm));
  });
}
