import { requireOptions } from '@grid/core/kernel';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { LogDet, LongProduct } from '../../kernels/scalar/long-product.js';
import { type Entries, type MatrixSize, requireSquare } from '../../kernels/workspace/entries.js';
import { type Snapshot, snapshot } from '../../kernels/workspace/snapshot.js';
import { load, norm1 } from '../../kernels/workspace/transfer.js';
import { type Footprint, withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { rightHandSide, type VectorLike } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite, shapedLike, type Solution } from '../../matrix/results.js';
import { averageMirrored, isExactlySymmetric } from '../../matrix/symmetric.js';
import { reciprocalCondition, type Solver } from '../../routines/solve/condition.js';
import { factorRegular, regularSolver, type ScaledLu } from '../../routines/solve/scaled-lu.js';
import { inverse } from '../solve/solve.js';
import { rank, type RankOptions } from '../subspaces/rank.js';
import { Stored } from './stored.js';

/** Loads stored factors into a workspace, and solves with them there. */
export type SolverLoader = (ws: Workspace) => Solver;

/**
 * What follows from factoring a matrix A. It owns its data: later changes to A do not reach it. Through
 * `postMessage`, JSON or spreading it becomes a plain object of its factors, without the methods.
 */
export abstract class Factorization {
  readonly #rows: number;
  readonly #cols: number;
  #entries: Snapshot | undefined;
  #rcond: number | undefined;
  #rescaled: SolverLoader | undefined;

  /** @internal Without `keep`, the subclass supplies `a` and `norm`. */
  constructor({ rows, cols, data }: Entries, keep = true) {
    this.#rows = rows;
    this.#cols = cols;
    this.#entries = keep ? snapshot(data, 0, data.length) : undefined;
  }

  /** @internal */
  protected get size(): MatrixSize {
    return { rows: this.#rows, cols: this.#cols };
  }

  /** @internal A itself, for the questions that the factors of a badly scaled matrix cannot answer. */
  protected get a(): Matrix {
    if (Array.isArray(this.#entries)) this.#entries = Float64Array.from(this.#entries);
    return Matrix.wrap({ ...this.size, data: this.#entries as Float64Array });
  }

  /** @internal ‖A‖₁ */
  protected norm(ws: Workspace): number {
    return ws.scope(() => norm1(load(ws, this.a)));
  }

  /** @internal */
  protected abstract loadSolver(ws: Workspace): Solver;
  /** @internal */
  protected abstract determinant(): LongProduct;

  /**
   * Solves A·x = b.
   *
   * @throws {@link SingularMatrixError} where A is singular to working precision.
   */
  solve<B extends MatrixLike | VectorLike>(b: B): Solution<B> {
    return shapedLike(b, this.solveSystem(rightHandSide(b, this.size.rows), false));
  }

  /** Solves Aᵀ·x = b. */
  solveTransposed<B extends MatrixLike | VectorLike>(b: B): Solution<B> {
    return shapedLike(b, this.solveSystem(rightHandSide(b, this.size.cols), true));
  }

  /** It is exactly symmetric where A is. */
  inverse(): Matrix {
    const n = requireSquare('inverse', this.size).rows;
    if (this.hasSymmetricFactors()) {
      return this.rcond() >= EPSILON
        ? averageMirrored(this.solveSystem(Matrix.identity(n), false))
        : inverse(averageMirrored(this.a.clone()));
    }
    return isExactlySymmetric(this.a) ? inverse(this.a) : this.solveSystem(Matrix.identity(n), false);
  }

  /** @internal Only such factors give an inverse whose mirrored entries may be averaged. */
  protected hasSymmetricFactors(): boolean {
    return false;
  }

  det(): number {
    requireSquare('a determinant', this.size);
    return this.determinant().value;
  }

  logDet(): LogDet {
    requireSquare('a determinant', this.size);
    return this.determinant().log;
  }

  /** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁): near 1 for a well-conditioned matrix, and 0 for a singular one. */
  rcond(): number {
    return (this.#rcond ??= this.estimateCondition());
  }

  /** The numerical rank, as `rank` gives it. Pivots can hide a loss of rank, so a doubtful case takes an SVD. */
  rank(options: RankOptions = {}): number {
    requireOptions(options, ['tolerance']);
    const { rows, cols } = this.size;
    // The estimate can be off by a small factor, and the 1-norm from the 2-norm by a factor of n.
    const surelyFull =
      rows === cols && options.tolerance === undefined && this.rcond() > 100 * rows * rows * EPSILON;
    return surelyFull ? rows : rank(this.a, options);
  }

  /** @internal */
  protected estimateCondition(): number {
    const n = requireSquare('a condition estimate', this.size).rows;
    return withWorkspace([[n, n]], (ws) => reciprocalCondition(ws, n, this.norm(ws), this.loadSolver(ws)));
  }

  /** @internal */
  protected solveSystem(b: Entries, transposed: boolean): Matrix {
    const n = requireSquare('solve', this.size).rows;
    const rescaled = this.rcond() >= EPSILON ? undefined : (this.#rescaled ??= factorAgain(this.a));
    const footprint: Footprint = [
      [n, n],
      [n, rescaled ? n : 0],
      [n, b.cols],
    ];
    return withWorkspace(footprint, (ws) => {
      const x = load(ws, b);
      (rescaled ? rescaled(ws) : this.loadSolver(ws))(x, transposed);
      return copyOutFinite('solution', x);
    });
  }
}

/** Tells a singular matrix, which it refuses, from a badly scaled one, which it factors as `solve` would. */
function factorAgain(a: Matrix): SolverLoader {
  return withWorkspace(
    [
      [a.rows, a.rows],
      [a.rows, a.rows],
    ],
    (ws) => {
      const factors = factorRegular(ws, a);
      return storedLuSolver(a, Stored.of(factors.lu), { ...factors, lu: undefined });
    },
  );
}

// A function of its own, so that the closure cannot hold on to the arena in which the factors were made.
function storedLuSolver(a: Matrix, lu: Stored, rest: Omit<ScaledLu, 'lu'> & { lu: undefined }): SolverLoader {
  return (ws) => regularSolver(a, { ...rest, lu: lu.load(ws) });
}
