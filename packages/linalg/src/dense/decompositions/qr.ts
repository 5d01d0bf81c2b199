import { requireOptions } from '@grid/core/kernel';
import { EPSILON } from '../../kernels/scalar/float.js';
import { LongProduct } from '../../kernels/scalar/long-product.js';
import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { type Snapshot, snapshot } from '../../kernels/workspace/snapshot.js';
import { copyIn, loadFinite } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import { transposeOf } from '../../matrix/convert.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite, prepareCopyOut } from '../../matrix/results.js';
import { identityOrder, permutationSign, permuteRows } from '../../routines/blas/permute.js';
import { scaleByPowerOfTwo, scaleIntoRange, scaleToUnit } from '../../routines/blas/scaling.js';
import { solveLower, solveUpper } from '../../routines/blas/substitute.js';
import { applyReflectors, expandReflectors, type Reflectors } from '../../routines/householder/reflectors.js';
import { factorQrPivoted } from '../../routines/qr/factor-pivoted.js';
import { factorQr } from '../../routines/qr/factor.js';
import { type Solver, triangleCondition } from '../../routines/solve/condition.js';
import { determinantOf } from '../../routines/solve/determinant.js';
import { singular } from '../../routines/solve/scaled-lu.js';
import { leastSquares } from '../solve/lstsq.js';
import { tinyQ, tinyQr } from '../tiny/qr.js';
import { defineFactor, isWorthDeferring } from './factor-property.js';
import { Factorization } from './factorization.js';
import { Stored } from './stored.js';

export interface QrOptions {
  /** Makes `q` square, and `r` as tall as the matrix. @defaultValue false */
  readonly full?: boolean;
  /** Orders the columns so that the diagonal of `r` shrinks. @defaultValue false */
  readonly pivot?: boolean;
}

interface QrFactors {
  /** R, divided by 2^exponent, over the reflectors. */
  readonly packed: Stored;
  readonly exponent: number;
  readonly tau: Snapshot;
  readonly order: readonly number[];
  /** The columns of `q`, and the rows of `r`. */
  readonly inner: number;
}

/**
 * A·P = Q·R. For a matrix that is not square, `solve` gives the least-squares or the shortest solution,
 * and refuses a matrix without full rank.
 */
export class Qr extends Factorization {
  readonly #factors: QrFactors;
  #ofTranspose: Qr | undefined;
  /** Column j of q·r is column `permutation[j]` of the matrix: j itself, without `pivot`. */
  readonly permutation: number[];
  /** Orthonormal columns. It is formed when it is first read; solving does not need it. */
  declare readonly q: Matrix;
  /** Upper triangular. */
  declare readonly r: Matrix;

  /** @internal */
  constructor(a: Entries, factors: QrFactors) {
    super(a);
    this.#factors = factors;
    this.permutation = factors.order.slice();
    defineFactor(this, 'q', isWorthDeferring(a), () => this.#formQ());
    defineFactor(this, 'r', isWorthDeferring(a), () => factors.packed.upper(factors.inner, factors.exponent));
  }

  #formQ(): Matrix {
    const { rows, cols } = this.size,
      { packed, tau, inner } = this.#factors;
    if (rows <= 2 * tuning.tinySide) return tinyQ(packed, tau, inner);
    return withWorkspace(
      [
        [rows, cols],
        [rows, inner],
      ],
      (ws) =>
        prepareCopyOut(
          ws,
          rows,
          inner,
        )(expandReflectors(this.#reflectors(packed.load(ws)), ws.identity(rows, inner))),
    );
  }

  #reflectors(packed: View): Reflectors {
    const { tau } = this.#factors;
    const start = packed.ws.vector(tau.length);
    packed.ws.h.set(tau, start);
    return { vectors: packed.columns(0, tau.length), tau: start };
  }

  /** A wide matrix is solved through the factors of its transpose. */
  #tall(): Qr {
    return this.size.rows >= this.size.cols ? this : (this.#ofTranspose ??= qr(transposeOf(this.a)));
  }

  /** @internal X has as many rows as A. Of a tall A's solution, or right-hand side, only the top counts. */
  protected loadSolver(ws: Workspace): Solver {
    const { packed, order, exponent } = this.#factors;
    const n = packed.cols,
      factors = packed.load(ws);
    const q = this.#reflectors(factors),
      r = factors.block(0, 0, n);
    return (x, transposed) => {
      const top = x.block(0, 0, n);
      const size = scaleToUnit(x);
      if (transposed) {
        solveLower(r.t, permuteRows(top, order));
        applyReflectors(q, x);
      } else {
        applyReflectors(q, x, true);
        solveUpper(r, top);
        permuteRows(top, order, true);
      }
      scaleByPowerOfTwo(x, size - exponent);
    };
  }

  /** @internal */
  protected determinant(): LongProduct {
    // Zeros may make the matrix a triangle, whose diagonal the reflections have lost.
    if (this.a.data.includes(0)) return determinantOf(this.a);
    const { packed, order, tau, exponent } = this.#factors;
    const product = new LongProduct().times(permutationSign(order));
    for (let i = 0; i < tau.length; i++)
      product.times(tau[i] === 0 ? packed.get(i, i) : -packed.get(i, i), exponent);
    return product;
  }

  /** @internal That of R, where A is not square. */
  protected override estimateCondition(): number {
    const { rows, cols } = this.size;
    if (rows === cols) return super.estimateCondition();
    if (rows < cols) return this.#tall().rcond();
    return withWorkspace([[rows, cols]], (ws) =>
      triangleCondition(this.#factors.packed.load(ws).block(0, 0, cols)),
    );
  }

  /** @internal */
  protected override solveSystem(b: Entries, transposed: boolean): Matrix {
    const { rows, cols } = this.size;
    if (rows === cols) return super.solveSystem(b, transposed);
    if (rows < cols) return this.#tall().solveSystem(b, !transposed);
    if (this.rcond() < rows * EPSILON) {
      const { x, rank } = leastSquares(transposed ? transposeOf(this.a) : this.a, b);
      if (rank < cols) throw singular(this.a, this.rcond());
      return x;
    }
    return withWorkspace(
      [
        [rows, cols],
        [rows, b.cols],
      ],
      (ws) => {
        const x = ws.zeros(rows, b.cols);
        copyIn(x.block(0, 0, b.rows), b);
        this.loadSolver(ws)(x, transposed);
        return copyOutFinite('solution', x.block(0, 0, transposed ? rows : cols));
      },
    );
  }
}

/**
 * Factors a matrix of any shape and rank as Q·R, by Householder reflections. Thin by default: for an m×n
 * matrix with k = min(m, n), `q` is m×k and `r` is k×n.
 *
 * @example
 * qr([[1, 0], [1, 1], [1, 2]]).solve([1, 3, 5]); // the line 1 + 2x
 */
export function qr(input: MatrixLike, options: QrOptions = {}): Qr {
  const { full = false, pivot = false } = requireOptions(options, ['full', 'pivot']);
  const a = entriesOf(input);
  const k = Math.min(a.rows, a.cols);
  const inner = full ? a.rows : k,
    tiny = pivot ? undefined : tinyQr(a);
  if (tiny)
    return new Qr(a, {
      packed: tiny.packed,
      exponent: 0,
      tau: tiny.tau,
      order: identityOrder(a.cols),
      inner,
    });
  return withWorkspace([[a.rows, a.cols]], (ws) => {
    const work = loadFinite(ws, a);
    const exponent = scaleIntoRange(work);
    const store = Stored.prepare(work);
    const pivoted = pivot ? factorQrPivoted(work) : undefined;
    const { tau } = pivoted ?? factorQr(work);
    return new Qr(a, {
      packed: store(),
      exponent,
      tau: snapshot(ws.h, tau, k),
      order: pivoted?.permutation ?? identityOrder(a.cols),
      inner,
    });
  });
}
