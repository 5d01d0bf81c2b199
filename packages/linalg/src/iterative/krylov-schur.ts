import { ConvergenceError, DomainError } from '@grid/core';
import { matmul } from '../dense/products/matmul.js';
import { EPSILON, hypot } from '../kernels/scalar/float.js';
import { copyIn } from '../kernels/workspace/transfer.js';
import { Matrix } from '../matrix/matrix.js';
import { multiply } from '../routines/blas/multiply.js';
import { Basis } from './basis.js';
import type { Apply } from './operator.js';
import type { Progress } from './progress.js';
import { relativeResidual } from './residual.js';
import { type Merit, type RitzForm, wholeBlocks } from './ritz.js';
import { lengthOf, roomFor } from './vectors.js';

/** Rows of the basis that a restart turns at a time, so that it needs no second basis. */
const STRIP = 1024;
/** From this length on, a product costs more than a look at the small eigenproblem. */
const LONG_VECTORS = 20_000;
/** A value counts as below the bar once its residual is this share of the distance. It is about the chance of a miss. */
const CLEARANCE = 1e-6;
const MAX_STARTS = 20;

export interface EigenProblem {
  readonly apply: Apply;
  readonly symmetric: boolean;
  readonly merit: Merit;
  readonly ritzForm: (h: Matrix, merit: Merit) => RitzForm;
  readonly fresh: () => Float64Array;
  /** The values that are sought. */
  readonly count: number;
  /** The most vectors that one search holds. */
  readonly width: number;
  /** The rounding in a product, where it is known to be less than the matrix's norm suggests. */
  readonly noise: number | undefined;
}

/** How a search stands: its Ritz values, how many of them it is after, and their worst residual. */
export interface Standing {
  readonly form: RitzForm;
  readonly wanted: number;
  readonly residual: number;
}

/**
 * Stewart's Krylov–Schur method: A·V = V·H + v·bᵀ, where v is the vector after V, and bᵀ the row under H. The
 * first `locked` vectors span an invariant subspace, and each search runs in what is orthogonal to them.
 */
export class KrylovSchur {
  locked = 0;
  size = 0;
  restarts = 0;
  /** The longest image so far, which estimates ‖A‖. */
  norm = 0;
  /** The size that a third of the first search's Ritz values do not pass. */
  usualSize = 0;
  lockedValues: Pick<RitzForm, 're' | 'im'> = { re: [], im: [] };
  #lockedMerits: number[] = [];
  readonly #h: Matrix;

  /** The basis vectors that a problem needs. */
  static capacity(n: number, count: number, width: number): number {
    return Math.min(n, count + 1 + width) + 1;
  }

  static room(n: number, capacity: number): number {
    return Basis.room(n, capacity) + roomFor(STRIP + capacity, capacity);
  }

  constructor(
    readonly basis: Basis,
    readonly problem: EigenProblem,
  ) {
    this.#h = Matrix.zeros(basis.vectors.cols, basis.vectors.cols);
  }

  /** The part of H from row and column `first` on. */
  projection(first = 0): Matrix {
    const h = this.#h,
      m = this.size - first;
    return Matrix.generate(m, m, (i, j) =>
      this.problem.symmetric && i < j ? h.at(first + j, first + i) : h.at(first + i, first + j),
    );
  }

  /** Searches from a fresh vector: at first for `count` values, and later for any that beat the locked ones. */
  search(progress: Progress): Standing {
    const { locked, problem } = this,
      { n } = this.basis.space;
    const end = Math.min(n, locked + problem.width);
    this.size = locked;
    this.#startChain();
    // Beside huge values, the first few steps see nothing else and would seem to have converged.
    const firstCheck = problem.noise === undefined ? locked + (locked === 0 ? problem.count : 1) : end;
    for (let nextCheck = firstCheck; ;) {
      this.#extend();
      if (++progress.iterations < progress.cap && this.size < Math.min(end, nextCheck)) continue;
      const standing = this.#assess(progress.tolerance);
      if (progress.isDone(standing.residual)) return standing;
      if (this.size === end) {
        const { form, wanted } = standing,
          keep = Math.max(wanted, Math.floor(wanted + 0.4 * (problem.width - wanted)));
        this.#compress(locked, form, wholeBlocks(form, Math.min(keep, problem.width - 2)));
        this.restarts++;
      }
      const active = this.size - locked;
      nextCheck =
        this.size + Math.ceil(n >= LONG_VECTORS ? active / 16 : this.restarts > 0 ? end : active / 4);
    }
  }

  /** Locks what a search has found, and lets go of what that displaces. */
  lock({ form, wanted }: Standing): void {
    const { count, merit, ritzForm } = this.problem;
    if (this.locked === 0)
      this.usualSize = Float64Array.from(form.re, (re, i) => hypot(re, form.im[i])).sort()[
        Math.floor(form.re.length / 3)
      ];
    this.#compress(this.locked, form, wanted);
    if (this.locked > 0) {
      form = ritzForm(this.projection(), merit);
      this.#compress(0, form, wholeBlocks(form, count));
    }
    this.locked = this.size;
    this.lockedValues = form;
    this.#lockedMerits = form.re.slice(0, count).map((re, i) => merit(re, form.im[i]));
    for (let j = 0; j < this.size; j++) this.#h.setAt(this.size, j, 0);
  }

  #startChain(): void {
    const { basis, size } = this;
    for (let start = 0; start < MAX_STARTS; start++) {
      basis.space.ws.h.set(this.problem.fresh(), basis.at(size));
      if (basis.orthonormalize(size, new Float64Array(size)) !== 0) return;
    }
    throw new ConvergenceError(`${MAX_STARTS} random vectors all lay in the span of the ${size} before them`);
  }

  #extend(): void {
    const { basis } = this,
      j = this.size++;
    this.problem.apply(basis.at(j), basis.at(j + 1));
    const column = new Float64Array(this.#h.rows),
      rest = basis.orthonormalize(j + 1, column),
      length = hypot(lengthOf(column), rest);
    if (!Number.isFinite(length)) throw new DomainError('a product with the matrix overflows float64');
    this.norm = Math.max(this.norm, length);
    const hasRoom = this.size < basis.space.n;
    if (hasRoom && rest > (this.problem.noise ?? EPSILON * length)) column[j + 1] = rest;
    // An invariant subspace has ended this chain, so another starts outside it.
    else if (hasRoom) this.#startChain();
    this.#h.setColumn(j, column);
  }

  #assess(tolerance: number): Standing {
    const { locked, size } = this,
      { count, merit, ritzForm, symmetric } = this.problem;
    const form = ritzForm(this.projection(locked), merit),
      { re, im, z } = form;
    const link = Math.abs(this.#h.at(size, size - 1)),
      noise = this.problem.noise ?? EPSILON * this.norm;
    const errorOf = (i: number): number => link * Math.abs(z.at(size - locked - 1, i)),
      meritOf = (i: number): number => merit(re[i], im[i]),
      modulusOf = (i: number): number => hypot(re[i], im[i]);

    let wanted = count;
    if (locked > 0) {
      // Each newcomer must beat the locked value that it would displace. A tie changes nothing.
      const beats = (i: number): boolean =>
        meritOf(i) >
        this.#lockedMerits[count - 1 - i] + 8 * noise + Math.max(tolerance, 64 * EPSILON) * modulusOf(i);
      for (wanted = 0; wanted < Math.min(count, re.length) && beats(wanted);) wanted++;
    }
    wanted = wholeBlocks(form, wanted);

    let residual = 0;
    if (wanted > 0) {
      // An unsymmetric matrix's eigenvectors mix the Schur vectors, so all must suit the smallest value.
      let least = Infinity;
      for (let i = wanted - 1; i >= 0; i--) {
        least = symmetric ? modulusOf(i) : Math.min(least, modulusOf(i));
        residual = Math.max(residual, relativeResidual(errorOf(i), least, noise));
      }
      return { form, wanted, residual };
    }
    const bar = this.#lockedMerits[count - 1];
    for (let i = wholeBlocks(form, 1) - 1; i >= 0; i--) {
      const allowed = Math.max(noise, CLEARANCE * (bar - meritOf(i)));
      residual = Math.max(residual, relativeResidual(errorOf(i), modulusOf(i), allowed));
    }
    // By modulus, the other end of a real spectrum may still be on its way past the bar.
    const other = symmetric && merit(-1, 0) === merit(1, 0) ? re.findIndex((value) => value * re[0] < 0) : -1;
    if (other >= 0 && meritOf(other) + 2 * errorOf(other) > bar)
      residual = Math.max(residual, relativeResidual(errorOf(other), modulusOf(other), noise));
    return { form, wanted, residual };
  }

  /** Replaces the vectors from `first` on by the leading `keep` Schur vectors of their part of H. */
  #compress(first: number, { t, z }: RitzForm, keep: number): void {
    const { size, basis } = this,
      { ws, n } = basis.space,
      h = this.#h;
    const turn = Matrix.generate(size - first, keep, (i, j) => z.at(i, j));
    ws.scope(() => {
      const factor = copyIn(ws.matrix(turn.rows, keep), turn),
        strip = ws.matrix(STRIP, keep);
      for (let row = 0; row < n; row += STRIP) {
        const part = basis.vectors.block(row, first, Math.min(STRIP, n - row), turn.rows);
        part.columns(0, keep).assign(multiply(part, factor, strip.block(0, 0, part.rows)));
      }
    });
    basis.space.copy(basis.at(size), basis.at(first + keep));

    // The rows of the locked vectors, and then b, turn with the columns.
    const edges = matmul(
      Matrix.generate(first + 1, turn.rows, (i, j) => h.at(i < first ? i : size, first + j)),
      turn,
    );
    for (let j = 0; j < keep; j++) {
      const column = new Float64Array(h.rows);
      for (let i = 0; i < first; i++) column[i] = edges.at(i, j);
      for (let i = 0; i < keep; i++) column[first + i] = t.at(i, j);
      column[first + keep] = edges.at(first, j);
      h.setColumn(first + j, column);
    }
    this.size = first + keep;
  }
}
