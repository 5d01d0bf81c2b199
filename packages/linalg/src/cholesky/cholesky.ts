import { solveLower, solveUpper } from '../blas/substitute.js';
import { Factorization } from '../factorization/factorization.js';
import { loadSymmetric } from '../factorization/symmetry.js';
import { type Entries, entriesOf, type MatrixLike } from '../matrix/arguments.js';
import type { Matrix } from '../matrix/matrix.js';
import { LongProduct } from '../scalar/long-product.js';
import type { Solver } from '../solve/condition.js';
import { tinyCholesky } from '../tiny/cholesky.js';
import { Stored } from '../workspace/stored.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';
import { factorCholesky } from './factor.js';

/** A = L·Lᵀ. */
export class Cholesky extends Factorization {
  #factor: Stored | undefined;
  #l: Matrix | undefined;

  /** @internal A tiny matrix comes with `l` alone. The user may change that, so solving factors it again. */
  constructor(a: Entries, factor: Stored | undefined, l?: Matrix) {
    super(a);
    this.#factor = factor;
    this.#l = l;
  }

  /** Lower triangular, with a positive diagonal. */
  get l(): Matrix {
    return (this.#l ??= this.stored().lower(false));
  }

  /** @internal */
  protected stored(): Stored {
    if (this.#factor) return this.#factor;
    const { rows: n, data } = (tinyCholesky(this.a) as Matrix).transpose();
    return (this.#factor = new Stored(n, n, n, data));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): Solver {
    const l = this.stored().load(ws);
    return (x) => {
      solveLower(l, x);
      solveUpper(l.t, x);
    };
  }

  /** @internal */
  protected determinant(): LongProduct {
    const l = this.stored(),
      product = new LongProduct();
    for (let i = 0; i < l.rows; i++) product.times(l.get(i, i)).times(l.get(i, i));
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
  const tiny = tinyCholesky(a);
  if (tiny) return new Cholesky(a, undefined, tiny);
  return withWorkspace([[a.rows, a.rows]], (ws) => {
    const work = loadSymmetric(ws, 'cholesky', a, true);
    factorCholesky(work);
    return new Cholesky(a, Stored.of(work));
  });
}
