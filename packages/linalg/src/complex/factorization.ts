import type { RankOptions } from '../dense/subspaces/rank.js';
import { EPSILON } from '../kernels/scalar/float.js';
import { requireSquare } from '../kernels/workspace/entries.js';
import type { Workspace } from '../kernels/workspace/workspace.js';
import type { ComplexMatrixLike } from '../matrix/complex.js';
import { copyOf } from '../matrix/convert.js';
import { Matrix } from '../matrix/matrix.js';
import {
  type ComplexMatrix,
  complexRightHandSide,
  type ComplexVectorLike,
  type ShapedLike,
  shapedLike,
  toComplexMatrix,
} from './arguments.js';
import { conjugate } from './arithmetic.js';
import { norm1 } from './routines/blas.js';
import type { Complex, LongComplexProduct } from './routines/scalar.js';
import { type ComplexSolver, conditionOf } from './routines/solvers.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';
import { determinantOf, inverseOf, type LogDet, solveEntries } from './solve.js';
import { rank } from './svd.js';

/**
 * What follows from factoring a complex matrix A. It owns its data: later changes to A do not reach it. Through
 * `postMessage`, JSON or spreading it becomes a plain object of its factors, without the methods.
 */
export abstract class Factorization {
  readonly #a: ComplexMatrix;
  #rcond: number | undefined;

  /** @internal */
  constructor({ re, im }: ComplexEntries) {
    this.#a = { re: copyOf(re), im: copyOf(im) };
  }

  /** @internal */
  protected get a(): ComplexMatrix {
    return this.#a;
  }

  /** @internal It may load one matrix of A's size. */
  protected abstract loadSolver(ws: Workspace): ComplexSolver;

  /** @internal */
  protected determinant(): LongComplexProduct {
    requireSquare('a determinant', this.#a.re);
    return determinantOf(this.#a);
  }

  /**
   * Solves A·x = b.
   *
   * @throws {@link SingularMatrixError} where A is singular to working precision.
   */
  solve<B extends ComplexMatrixLike | ComplexVectorLike>(b: B): ShapedLike<B> {
    return shapedLike(b, this.solveSystem(complexRightHandSide(b, this.#a.re.rows), false));
  }

  /** Solves Aᴴ·x = b. */
  solveConjugateTransposed<B extends ComplexMatrixLike | ComplexVectorLike>(b: B): ShapedLike<B> {
    return shapedLike(b, this.solveSystem(complexRightHandSide(b, this.#a.re.cols), true));
  }

  /** Solves Aᵀ·x = b, with no conjugate. */
  solveTransposed<B extends ComplexMatrixLike | ComplexVectorLike>(b: B): ShapedLike<B> {
    const right = complexRightHandSide(conjugate(b), this.#a.re.cols);
    return shapedLike(b, conjugate(this.solveSystem(right, true)));
  }

  /** It is exactly Hermitian where A is. */
  inverse(): ComplexMatrix {
    requireSquare('inverse', this.#a.re);
    return inverseOf(this.#a);
  }

  det(): Complex {
    return this.determinant().value;
  }

  logDet(): LogDet {
    return this.determinant().log;
  }

  /** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁): near 1 for a well-conditioned matrix, and 0 for a singular one. */
  rcond(): number {
    return (this.#rcond ??= this.estimateCondition());
  }

  /** The numerical rank, as `rank` gives it. */
  rank(options: RankOptions = {}): number {
    return rank(this.#a, options);
  }

  /** @internal */
  protected estimateCondition(): number {
    const n = requireSquare('a condition estimate', this.#a.re).rows;
    return withComplexWorkspace([[n, n]], (ws) =>
      conditionOf(
        ws,
        n,
        ws.scope(() => norm1(ComplexView.load(ws, this.#a))),
        this.loadSolver(ws),
      ),
    );
  }

  /** @internal */
  protected solveSystem(b: ComplexEntries, adjoint: boolean): ComplexMatrix {
    const n = requireSquare('solve', this.#a.re).rows;
    // The factors cannot tell a singular matrix from a badly scaled one.
    if (this.rcond() < EPSILON) return solveEntries(this.#a, b, adjoint);
    return withComplexWorkspace(
      [
        [n, n],
        [n, b.re.cols],
      ],
      (ws) => {
        const x = ComplexView.load(ws, b);
        this.loadSolver(ws)(x, adjoint);
        return toComplexMatrix(x, 'solution');
      },
    );
  }
}

/** One triangle of packed factors, as a matrix of this size. */
export function triangleOf(
  packed: ComplexMatrix,
  rows: number,
  cols: number,
  side: 'lower' | 'unit lower' | 'upper',
): ComplexMatrix {
  const [re, im] = [packed.re, packed.im].map((part) => {
    const result = Matrix.zeros(rows, cols);
    for (let i = 0; i < rows; i++) {
      const [from, to] = side === 'upper' ? [i, cols] : [0, Math.min(cols, side === 'lower' ? i + 1 : i)];
      if (from < to)
        result.data.set(part.data.subarray(i * part.cols + from, i * part.cols + to), i * cols + from);
    }
    return result;
  });
  for (let i = 0; side === 'unit lower' && i < cols; i++) re.setAt(i, i, 1);
  return { re, im };
}
