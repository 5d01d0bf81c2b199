import { NotPositiveDefiniteError } from '@grid/core';
import type { View } from '../kernels/workspace/view.js';
import type { Apply } from './operator.js';
import { roomFor, type Space } from './vectors.js';

const MAX_PASSES = 4;

/** Vectors that are orthonormal in the inner product xᵀ·M·y, where M is `metric` or else the identity. */
export class Basis {
  readonly vectors: View;
  readonly #amounts: number;
  readonly #weighted: number;

  static room(n: number, size: number): number {
    return roomFor(n, size + 1) + roomFor(size, 1);
  }

  constructor(
    readonly space: Space,
    size: number,
    readonly metric?: Apply,
  ) {
    this.vectors = space.ws.matrix(space.n, size);
    this.#amounts = space.ws.vector(size);
    this.#weighted = space.ws.vector(space.n);
  }

  at(j: number): number {
    return this.vectors.index(0, j);
  }

  /** M·x, until the next call. */
  weighted(x: number): number {
    this.metric?.(x, this.#weighted);
    return this.metric ? this.#weighted : x;
  }

  length(x: number): number {
    const { space } = this,
      plain = space.length(x);
    if (!this.metric || plain === 0) return plain;
    const squares = space.dot(x, space.divide(this.weighted(x), plain)) / plain;
    if (squares < 0) throw new NotPositiveDefiniteError('b is not positive definite');
    return plain * Math.sqrt(squares);
  }

  /**
   * Takes the vectors before it out of vector j, adds how much of each it held to `amounts`, and brings it to
   * length 1. Gives the length that was left, or 0 where that was only rounding.
   */
  orthonormalize(j: number, amounts: Float64Array): number {
    const w = this.at(j);
    // Most of a Krylov vector lies along the last two. With those gone, one pass over all is usually enough.
    this.#subtract(Math.max(0, j - 2), j, amounts);
    let before = this.length(w);
    for (let pass = 0; pass < MAX_PASSES && before !== 0; pass++) {
      this.#subtract(0, j, amounts);
      const after = this.length(w);
      // Little cancelled, so little rounding is left (Daniel, Gragg, Kaufman and Stewart).
      if (!(after <= Math.SQRT1_2 * before)) {
        this.space.divide(w, after);
        return after;
      }
      before = after;
    }
    return 0;
  }

  #subtract(first: number, j: number, amounts: Float64Array): void {
    const { n, ws } = this.space,
      { ld } = this.vectors;
    ws.kernels.dotColumns(n, j - first, 1, this.at(first), ld, this.weighted(this.at(j)), this.#amounts);
    ws.kernels.addColumns(n, j - first, -1, this.at(first), ld, this.#amounts, 1, this.at(j));
    for (let i = first; i < j; i++) amounts[i] += ws.h[this.#amounts + i - first];
  }
}
