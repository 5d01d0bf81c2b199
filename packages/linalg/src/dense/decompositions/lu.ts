import { LongProduct } from '../../kernels/scalar/long-product.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { loadFinite } from '../../kernels/workspace/transfer.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { permutationSign } from '../../routines/blas/permute.js';
import { factorLu, luSolver } from '../../routines/lu/factor.js';
import type { Solver } from '../../routines/solve/condition.js';
import { Factorization } from './factorization.js';
import { Stored } from './stored.js';

/** P·A = L·U. For an m×n matrix with k = min(m, n), `l` is m×k and `u` is k×n. */
export class Lu extends Factorization {
  readonly #factors: Stored;
  readonly #order: readonly number[];
  #l: Matrix | undefined;
  #u: Matrix | undefined;
  /** Row i of l·u is row `permutation[i]` of the matrix. */
  readonly permutation: number[];

  /** @internal */
  constructor(a: Entries, factors: Stored, permutation: number[]) {
    super(a);
    this.#factors = factors;
    this.#order = permutation;
    this.permutation = permutation.slice();
  }

  /** Lower triangular, with ones on the diagonal and no entry larger than 1. */
  get l(): Matrix {
    return (this.#l ??= this.#factors.lower(true));
  }

  /** Upper triangular. */
  get u(): Matrix {
    return (this.#u ??= this.#factors.upper(Math.min(this.size.rows, this.size.cols)));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): Solver {
    return luSolver(this.#factors.load(ws), this.#order);
  }

  /** @internal */
  protected determinant(): LongProduct {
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
    const permutation = factorLu(work);
    return new Lu(a, Stored.of(work), permutation);
  });
}
