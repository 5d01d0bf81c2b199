import { requireOptions } from '@grid/core/kernel';
import { LongProduct } from '../../kernels/scalar/long-product.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { SYMMETRIC_OPTIONS, symmetricEntriesOf, type SymmetricOptions } from '../../matrix/symmetric.js';
import { loadSymmetric } from '../../routines/blas/symmetry.js';
import { factorLdl, type Pivots } from '../../routines/ldl/factor.js';
import { forEachPivotBlock, ldlSolver } from '../../routines/ldl/solve.js';
import type { Solver } from '../../routines/solve/condition.js';
import { defineFactor, isWorthDeferring } from './factor-property.js';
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
  /** Entry (i, j) of l·d·lᵀ is entry (`permutation[i]`, `permutation[j]`) of the matrix. */
  readonly permutation: number[];
  /** Lower triangular, with ones on the diagonal. */
  declare readonly l: Matrix;
  /** Symmetric, with blocks of 1×1 and 2×2 on the diagonal. */
  declare readonly d: Matrix;

  /** @internal */
  constructor(a: Entries, factor: Stored, pivots: Pivots) {
    super(a);
    this.#factor = factor;
    this.#pivots = pivots;
    this.permutation = pivots.order.slice();
    defineFactor(this, 'l', isWorthDeferring(a), () => factor.lower(true));
    defineFactor(this, 'd', isWorthDeferring(a), () => this.#formD());
  }

  #formD(): Matrix {
    const d = Matrix.zeros(this.size.rows, this.size.rows);
    forEachPivotBlock(this.#pivots, (i, a, b, c) => {
      d.setAt(i, i, a);
      if (b === 0) return;
      d.setAt(i + 1, i, b);
      d.setAt(i, i + 1, b);
      d.setAt(i + 1, i + 1, c);
    });
    return d;
  }

  inertia(): Inertia {
    const count = { positive: 0, negative: 0, zero: 0 };
    // The pivoting makes every 2×2 block indefinite.
    forEachPivotBlock(this.#pivots, (_i, a, b) => {
      if (b !== 0 || a > 0) count.positive++;
      if (b !== 0 || a < 0) count.negative++;
      if (b === 0 && a === 0) count.zero++;
    });
    return count;
  }

  /** @internal */
  protected override hasSymmetricFactors(): boolean {
    return true;
  }

  /** @internal */
  protected loadSolver(ws: Workspace): Solver {
    return ldlSolver(this.#factor.load(ws), this.#pivots);
  }

  /** @internal */
  protected determinant(): LongProduct {
    const product = new LongProduct();
    forEachPivotBlock(this.#pivots, (_i, a, b, c) =>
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
export function ldl(input: MatrixLike, options: SymmetricOptions = {}): Ldl {
  requireOptions(options, SYMMETRIC_OPTIONS);
  const a = symmetricEntriesOf(input, options);
  return withWorkspace([[a.rows, a.cols]], (ws) => {
    const work = loadSymmetric(ws, 'ldl', a);
    const pivots = factorLdl(work);
    return new Ldl(a, Stored.of(work), pivots);
  });
}
