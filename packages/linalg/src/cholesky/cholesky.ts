import { solveLower, solveUpper } from '../blas/substitute.js';
import { Factorization } from '../factorization/factorization.js';
import { loadSymmetric } from '../factorization/symmetry.js';
import { entriesOf, type MatrixLike } from '../matrix/arguments.js';
import { copyOf } from '../matrix/convert.js';
import type { Matrix } from '../matrix/matrix.js';
import { LongProduct } from '../scalar/long-product.js';
import type { Solver } from '../solve/condition.js';
import { Stored } from '../workspace/stored.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { factorCholesky } from './factor.js';

/** A = L·Lᵀ. */
export class Cholesky extends Factorization {
  readonly #factor: Stored;
  #l: Matrix | undefined;

  /** @internal */
  constructor(a: Matrix, factor: Stored) {
    super(a);
    this.#factor = factor;
  }

  /** Lower triangular, with a positive diagonal. */
  get l(): Matrix {
    return (this.#l ??= this.#factor.extract((l) => l.clearAbove()));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): Solver {
    const l = this.#factor.load(ws);
    return (x) => {
      solveLower(l, x);
      solveUpper(l.t, x);
    };
  }

  /** @internal */
  protected determinant(): LongProduct {
    const product = new LongProduct();
    for (let i = 0; i < this.a.rows; i++) product.times(this.#factor.get(i, i)).times(this.#factor.get(i, i));
    return product;
  }
}

/**
 * Factors a symmetric positive definite matrix as A = L·Lᵀ, in n³/3 operations.
 *
 * @throws {@link NotPositiveDefiniteError} with the first pivot that is not positive.
 * @throws {@link DomainError} where the matrix is not symmetric.
 * @example
 * cholesky([[4, 2], [2, 5]]).l.toRows(); // [[2, 0], [1, 2]]
 */
export function cholesky(input: MatrixLike): Cholesky {
  const a = entriesOf(input);
  return withWorkspace([[a.rows, a.rows]], (ws) => {
    const work = loadSymmetric(ws, 'cholesky', a, true);
    factorCholesky(work);
    return new Cholesky(copyOf(a), new Stored(work));
  });
}
