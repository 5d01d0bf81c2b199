import { requireOptions } from '@grid/core/kernel';
import { defineFactor } from '../dense/decompositions/factor-property.js';
import type { Workspace } from '../kernels/workspace/workspace.js';
import type { ComplexMatrixLike } from '../matrix/complex.js';
import { SYMMETRIC_OPTIONS, type SymmetricOptions } from '../matrix/symmetric.js';
import { type ComplexMatrix, hermitianEntriesOf, toComplexMatrix } from './arguments.js';
import { Factorization, triangleOf } from './factorization.js';
import { loadHermitian } from './routines/hermitian.js';
import { LongComplexProduct } from './routines/scalar.js';
import { choleskySolver, type ComplexSolver } from './routines/solvers.js';
import { factorCholesky } from './routines/triangular-factors.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';

/** A = L·Lᴴ. */
export class Cholesky extends Factorization {
  readonly #factor: ComplexMatrix;
  /** Lower triangular, with a real and positive diagonal. */
  declare readonly l: ComplexMatrix;

  /** @internal */
  constructor(a: ComplexEntries, factor: ComplexMatrix) {
    super(a);
    this.#factor = factor;
    defineFactor(this, 'l', true, () => triangleOf(factor, a.re.rows, a.re.rows, 'lower'));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): ComplexSolver {
    return choleskySolver(ComplexView.create(ws, this.a.re.rows, this.a.re.rows).copyIn(this.#factor));
  }

  /** @internal */
  protected override determinant(): LongComplexProduct {
    const product = new LongComplexProduct(),
      { re } = this.#factor;
    for (let i = 0; i < 2 * re.rows; i++) product.times({ re: re.at(i >> 1, i >> 1), im: 0 });
    return product;
  }
}

/**
 * Factors a Hermitian positive definite matrix as A = L·Lᴴ.
 *
 * @throws {@link NotPositiveDefiniteError} with the first pivot that is not positive.
 * @throws {@link DomainError} where the matrix is not Hermitian.
 */
export function cholesky(input: ComplexMatrixLike, options: SymmetricOptions = {}): Cholesky {
  requireOptions(options, SYMMETRIC_OPTIONS);
  const a = hermitianEntriesOf('cholesky', input, options);
  return withComplexWorkspace([[a.re.rows, a.re.rows]], (ws) => {
    const work = loadHermitian(ws, 'cholesky', a, true),
      hermitian = toComplexMatrix(work);
    factorCholesky(work);
    return new Cholesky(hermitian, toComplexMatrix(work));
  });
}
