import { requireOptions } from '@grid/core/kernel';
import { LongProduct } from '../../kernels/scalar/long-product.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { norm1 } from '../../kernels/workspace/transfer.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { SYMMETRIC_OPTIONS, symmetricEntriesOf, type SymmetricOptions } from '../../matrix/symmetric.js';
import { solveLower, solveUpper } from '../../routines/blas/substitute.js';
import { loadSymmetric } from '../../routines/blas/symmetry.js';
import { factorCholesky } from '../../routines/cholesky/factor.js';
import type { Solver } from '../../routines/solve/condition.js';
import { matmul } from '../products/matmul.js';
import { tinyCholesky } from '../tiny/cholesky.js';
import { defineFactor } from './factor-property.js';
import { Factorization } from './factorization.js';
import { StoredLower } from './stored-lower.js';

/** A = L·Lᵀ. */
export class Cholesky extends Factorization {
  #factor: StoredLower | undefined;
  readonly #norm: number | undefined;
  /** Lower triangular, with a positive diagonal. */
  declare readonly l: Matrix;

  /** @internal A tiny matrix comes with `l` alone. The user may change that, so solving factors it again. */
  constructor(a: Entries, result: Matrix | { factor: StoredLower; norm: number }) {
    super(a, result instanceof Matrix);
    if (result instanceof Matrix) {
      this.l = result;
    } else {
      [this.#factor, this.#norm] = [result.factor, result.norm];
      defineFactor(this, 'l', true, () => this.stored().toMatrix());
    }
  }

  /** @internal L·Lᵀ is as good as A however A is scaled, so a large one needs no copy. */
  protected override get a(): Matrix {
    if (this.#norm === undefined) return super.a;
    const l = this.stored().toMatrix();
    return matmul(l, l, { transposeB: true });
  }

  /** @internal */
  protected override norm(ws: Workspace): number {
    return this.#norm ?? super.norm(ws);
  }

  /** @internal */
  protected stored(): StoredLower {
    if (this.#factor) return this.#factor;
    const { rows: n, data } = tinyCholesky(this.a) as Matrix;
    return (this.#factor = StoredLower.ofRows(data, n));
  }

  /** @internal */
  protected override hasSymmetricFactors(): boolean {
    return true;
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
    for (let i = 0; i < l.rows; i++) product.times(l.diagonal(i)).times(l.diagonal(i));
    return product;
  }
}

/**
 * Factors a symmetric positive definite matrix as A = L·Lᵀ, in n³/3 operations.
 *
 * @throws {@link NotPositiveDefiniteError} with the first pivot that is not positive.
 * @throws {@link DomainError} where the matrix is not symmetric, unless `triangle` is given.
 * @example
 * cholesky([[4, 2], [2, 5]]).l.toRows(); // [[2, 0], [1, 2]]
 */
export function cholesky(input: MatrixLike, options: SymmetricOptions = {}): Cholesky {
  requireOptions(options, SYMMETRIC_OPTIONS);
  const a = symmetricEntriesOf(input, options);
  const tiny = tinyCholesky(a);
  if (tiny) return new Cholesky(a, tiny);
  return withWorkspace([[a.rows, a.rows]], (ws) => {
    const work = loadSymmetric(ws, 'cholesky', a, true);
    const norm = norm1(work),
      room = StoredLower.room(a.rows);
    ws.touchLater(room);
    factorCholesky(work);
    return new Cholesky(a, { factor: StoredLower.of(work, room), norm });
  });
}
