import { LongProduct } from '../../kernels/scalar/long-product.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { load, loadFinite, norm1 } from '../../kernels/workspace/transfer.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { requireNoOverflow } from '../../matrix/results.js';
import { permutationSign } from '../../routines/blas/permute.js';
import { factorLuCompletely, hasGrown, pivotedSolver, type Pivoting } from '../../routines/lu/complete.js';
import { factorLu, luSolver } from '../../routines/lu/factor.js';
import type { Solver } from '../../routines/solve/condition.js';
import { determinantOf } from '../../routines/solve/determinant.js';
import { defineFactor, isWorthDeferring } from './factor-property.js';
import { Factorization } from './factorization.js';
import { Stored } from './stored.js';

/** P·A = L·U. For an m×n matrix with k = min(m, n), `l` is m×k and `u` is k×n. */
export class Lu extends Factorization {
  readonly #factors: Stored;
  readonly #order: readonly number[];
  /** Whether the factors grew too large to solve with. */
  readonly #hasGrown: boolean;
  #steady: { factors: Stored; pivoting: Pivoting } | undefined;
  /** Row i of l·u is row `permutation[i]` of the matrix. */
  readonly permutation: number[];
  /** Lower triangular, with ones on the diagonal and no entry larger than 1. */
  declare readonly l: Matrix;
  /** Upper triangular. */
  declare readonly u: Matrix;

  /** @internal */
  constructor(a: Entries, factors: Stored, permutation: number[], grown: boolean) {
    super(a);
    this.#hasGrown = grown;
    this.#factors = factors;
    this.#order = permutation;
    this.permutation = permutation.slice();
    const lazy = grown || isWorthDeferring(a),
      k = Math.min(a.rows, a.cols);
    const checked = (factor: Matrix): Matrix => (grown ? requireNoOverflow('factorisation', factor) : factor);
    defineFactor(this, 'l', lazy, () => checked(factors.lower(true)));
    defineFactor(this, 'u', lazy, () => checked(factors.upper(k)));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): Solver {
    if (!this.#hasGrown) return luSolver(this.#factors.load(ws), this.#order);
    this.#steady ??= ws.scope(() => {
      const work = load(ws, this.a),
        pivoting = factorLuCompletely(work);
      return { factors: Stored.of(work), pivoting };
    });
    return pivotedSolver(this.#steady.factors.load(ws), this.#steady.pivoting);
  }

  /** @internal */
  protected determinant(): LongProduct {
    // Zeros may make the matrix a triangle, whose diagonal the pivoting has lost.
    if (this.#hasGrown || this.a.data.includes(0)) return determinantOf(this.a);
    const product = new LongProduct().times(permutationSign(this.#order));
    for (let i = 0; i < this.size.rows; i++) product.times(this.#factors.get(i, i));
    return product;
  }
}

/**
 * Factors a matrix of any shape and rank by Gaussian elimination with partial pivoting.
 *
 * @example
 * lu([[1, 2], [4, 4]]).u.toRows(); // [[4, 4], [0, 1]]
 */
export function lu(input: MatrixLike): Lu {
  const a = entriesOf(input);
  return withWorkspace([[a.rows, a.cols]], (ws) => {
    const work = loadFinite(ws, a);
    const norm = norm1(work),
      store = Stored.prepare(work),
      permutation = factorLu(work);
    return new Lu(a, store(), permutation, hasGrown(work, norm));
  });
}
