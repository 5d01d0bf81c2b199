import { requireOptions } from '@grid/core/kernel';
import { defineFactor } from '../dense/decompositions/factor-property.js';
import type { QrOptions } from '../dense/decompositions/qr.js';
import { conjugateTranspose } from '../dense/products/complex.js';
import { EPSILON } from '../kernels/scalar/float.js';
import type { Workspace } from '../kernels/workspace/workspace.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../matrix/complex.js';
import { identityOrder } from '../routines/blas/permute.js';
import { rescaled } from '../routines/blas/scaling.js';
import { singular } from '../routines/solve/scaled-lu.js';
import { type ComplexMatrix, toComplexMatrix } from './arguments.js';
import { Factorization, triangleOf } from './factorization.js';
import { leastSquares } from './lstsq.js';
import { norm1, permuteRows, scaleByPowerOfTwo, scaleIntoRange, scaleToUnit } from './routines/blas.js';
import { applyReflectors, factorQr, factorQrPivoted, type Reflectors } from './routines/householder.js';
import type { Complex } from './routines/scalar.js';
import { type ComplexSolver, conditionOf, qrSolver, upperSolver } from './routines/solvers.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';

interface QrFactors {
  /** R, divided by 2^exponent, over the reflectors. */
  readonly packed: ComplexMatrix;
  readonly exponent: number;
  readonly tau: readonly Complex[];
  readonly order: readonly number[];
}

/**
 * A·P = Q·R. For a matrix that is not square, `solve` gives the least-squares or the shortest solution, and refuses
 * a matrix without full rank.
 */
export class Qr extends Factorization {
  readonly #factors: QrFactors;
  #ofAdjoint: Qr | undefined;
  /** Column j of q·r is column `permutation[j]` of the matrix: j itself, without `pivot`. */
  readonly permutation: number[];
  /** Orthonormal columns. It is formed when it is first read; solving does not need it. */
  declare readonly q: ComplexMatrix;
  /** Upper triangular, with a real diagonal. */
  declare readonly r: ComplexMatrix;

  /** @internal `inner` is the columns of `q`, and the rows of `r`. */
  constructor(a: ComplexEntries, factors: QrFactors, inner: number) {
    super(a);
    this.#factors = factors;
    this.permutation = factors.order.slice();
    const { rows, cols } = a.re;
    defineFactor(this, 'q', true, () =>
      withComplexWorkspace(
        [
          [rows, cols],
          [rows, inner],
        ],
        (ws) =>
          toComplexMatrix(
            applyReflectors(this.#reflectors(ws), ComplexView.identity(ws, rows, inner), false, true),
          ),
      ),
    );
    defineFactor(this, 'r', true, () => {
      const r = triangleOf(factors.packed, inner, cols, 'upper');
      for (const { data } of [r.re, r.im]) rescaled(data, factors.exponent);
      return r;
    });
  }

  #reflectors(ws: Workspace): Reflectors {
    const { packed, tau } = this.#factors;
    return {
      vectors: ComplexView.create(ws, packed.re.rows, packed.re.cols).copyIn(packed).columns(0, tau.length),
      tau,
    };
  }

  /** A wide matrix is solved through the factors of its conjugate transpose. */
  #tall(): Qr {
    return (this.#ofAdjoint ??= qr(conjugateTranspose(this.a)));
  }

  /** @internal */
  protected loadSolver(ws: Workspace): ComplexSolver {
    const { order, exponent } = this.#factors,
      solve = qrSolver(this.#reflectors(ws));
    return (x, adjoint) => {
      const top = x.block(0, 0, order.length),
        size = scaleToUnit(x);
      if (adjoint) permuteRows(top, order);
      solve(x, adjoint);
      if (!adjoint) permuteRows(top, order, true);
      scaleByPowerOfTwo(x, size - exponent);
    };
  }

  /** @internal That of R, where A is not square. */
  protected override estimateCondition(): number {
    const { rows, cols } = this.a.re;
    if (rows <= cols) return rows === cols ? super.estimateCondition() : this.#tall().rcond();
    return withComplexWorkspace([[rows, cols]], (ws) => {
      const r = this.#reflectors(ws).vectors.block(0, 0, cols).clearBelow();
      return conditionOf(ws, cols, norm1(r), upperSolver(r));
    });
  }

  /** @internal */
  protected override solveSystem(b: ComplexEntries, adjoint: boolean): ComplexMatrix {
    const { rows, cols } = this.a.re;
    if (rows <= cols)
      return rows === cols ? super.solveSystem(b, adjoint) : this.#tall().solveSystem(b, !adjoint);
    if (this.rcond() < rows * EPSILON) {
      const { x, rank } = leastSquares(adjoint ? conjugateTranspose(this.a) : this.a, b);
      if (rank < cols) throw singular(this.a.re, this.rcond());
      return x;
    }
    return withComplexWorkspace(
      [
        [rows, cols],
        [rows, b.re.cols],
      ],
      (ws) => {
        const x = ComplexView.zeros(ws, rows, b.re.cols);
        x.block(0, 0, b.re.rows).copyIn(b);
        this.loadSolver(ws)(x, adjoint);
        return toComplexMatrix(x.block(0, 0, adjoint ? rows : cols), 'solution');
      },
    );
  }
}

/**
 * Factors a matrix of any shape and rank as Q·R, by Householder reflections. Thin by default: with k = min(m, n),
 * `q` is m×k and `r` is k×n.
 */
export function qr(input: ComplexMatrixLike, options: QrOptions = {}): Qr {
  requireOptions(options, ['full', 'pivot']);
  const a = complexEntriesOf(input),
    { rows, cols } = a.re;
  return withComplexWorkspace([[rows, cols]], (ws) => {
    const work = ComplexView.load(ws, a),
      exponent = scaleIntoRange(work);
    const { tau, permutation: order } = options.pivot
      ? factorQrPivoted(work)
      : { ...factorQr(work), permutation: identityOrder(cols) };
    return new Qr(
      a,
      { packed: toComplexMatrix(work), exponent, tau, order },
      options.full ? rows : tau.length,
    );
  });
}
