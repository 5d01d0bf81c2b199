import { LongProduct } from '../../kernels/scalar/long-product.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { permuteRows } from '../../routines/blas/permute.js';
import { solveLower, solveUpper } from '../../routines/blas/substitute.js';
import { loadSymmetric } from '../../routines/blas/symmetry.js';
import { factorLdl, type Pivots, solvePivotBlock } from '../../routines/ldl/factor.js';
import type { Solver } from '../../routines/solve/condition.js';
import { Factorization } from './factorization.js';
import { Stored } from './stored.js';

/** How many eigenvalues have each sign. One that is 0 apart from rounding may count as either. */
export interface Inertia {
  readonly positive: number;
  readonly negative: number;
  readonly zero: number;
}

/** P·A·Pᵀ = L·D·Lᵀ. */
export class Ldl extends Factorization {
  readonly #factor: Stored;
  readonly #pivots: Pivots;
  #l: Matrix | undefined;
  #d: Matrix | undefined;
  /** Entry (i, j) of l·d·lᵀ is entry (`permutation[i]`, `permutation[j]`) of the matrix. */
  readonly permutation: number[];

  /** @internal */
  constructor(a: Entries, factor: Stored, pivots: Pivots) {
    super(a);
    this.#factor = factor;
    this.#pivots = pivots;
    this.permutation = pivots.order.slice();
  }

  /** Lower triangular, with ones on the diagonal. */
  get l(): Matrix {
    return (this.#l ??= this.#factor.lower(true));
  }

  /** Symmetric, with blocks of 1×1 and 2×2 on the diagonal. */
  get d(): Matrix {
    if (this.#d) return this.#d;
    const d = Matrix.zeros(this.size.rows, this.size.rows);
    this.#forEachBlock((i, a, b, c) => {
      d.setAt(i, i, a);
      if (b === 0) return;
      d.setAt(i + 1, i, b);
      d.setAt(i, i + 1, b);
      d.setAt(i + 1, i + 1, c);
    });
    return (this.#d = d);
  }

  inertia(): Inertia {
    const count = { positive: 0, negative: 0, zero: 0 };
    // The pivoting makes every 2×2 block indefinite.
    this.#forEachBlock((_i, a, b) => {
      if (b !== 0 || a > 0) count.positive++;
      if (b !== 0 || a < 0) count.negative++;
      if (b === 0 && a === 0) count.zero++;
    });
    return count;
  }

  /** Visits [[a, b], [b, c]] at i; b is 0 for a 1×1 block. */
  #forEachBlock(visit: (i: number, a: number, b: number, c: number) => void): void {
    const { diagonal, beside } = this.#pivots;
    for (let i = 0; i < diagonal.length; i += beside[i] === 0 ? 1 : 2)
      visit(i, diagonal[i], beside[i], diagonal[i + 1]);
  }

  /** @internal */
  protected loadSolver(ws: Workspace): Solver {
    const l = this.#factor.load(ws),
      { order } = this.#pivots;
    return (x) => {
      solveLower(l, permuteRows(x, order), true);
      this.#forEachBlock((i, a, b, c) => {
        if (b !== 0) solvePivotBlock(ws.h, a, b, c, x.start + i, x.start + i + 1, x.cols, x.ld);
        else for (let j = 0; j < x.cols; j++) x.set(i, j, x.get(i, j) / a);
      });
      solveUpper(l.t, x, true);
      permuteRows(x, order, true);
    };
  }

  /** @internal */
  protected determinant(): LongProduct {
    const product = new LongProduct();
    this.#forEachBlock((_i, a, b, c) =>
      b === 0
        ? product.times(a)
        : product
            .times(b)
            .times(b)
            .times((a / b) * (c / b) - 1),
    );
    return product;
  }
}

/**
 * Factors any symmetric matrix, indefinite or singular too, in half the operations of `lu`.
 *
 * @example
 * ldl([[0, 1], [1, 0]]).inertia(); // { positive: 1, negative: 1, zero: 0 }
 */
export function ldl(input: MatrixLike): Ldl {
  const a = entriesOf(input);
  return withWorkspace([[a.rows, a.cols]], (ws) => {
    const work = loadSymmetric(ws, 'ldl', a);
    const pivots = factorLdl(work);
    return new Ldl(a, Stored.of(work), pivots);
  });
}
