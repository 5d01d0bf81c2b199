import { SingularMatrixError } from '@grid/core';
import { divideBy, lengthOf } from '../../iterative/vectors.js';
import { EPSILON } from '../../kernels/scalar/float.js';

/** A matrix whose rows and columns have been brought to like sizes. */
export interface ScaledSystem {
  readonly n: number;
  readonly norm: number;
  /** x = A⁻¹·x, or A⁻ᵀ·x. */
  readonly solve: (x: Float64Array, transposed: boolean) => void;
}

export interface Condition {
  /** An estimate of the smallest singular value over the norm. */
  readonly reciprocal: number;
  /** The row that takes the largest part in the combination of rows that is nearest to 0. */
  readonly row: number;
}

/** A fixed vector with no pattern that a structured matrix could be blind to. */
export function irregular(n: number, seed = 1): Float64Array {
  const x = new Float64Array(n);
  for (let i = 0, state = seed; i < n; i++) {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x3779b97f) | 0;
    x[i] = state / 2 ** 31;
  }
  return x;
}

/** Inverse iteration on A·Aᵀ. One round is enough unless the matrix comes near to being singular. */
export function probeCondition({ n, norm, solve }: ScaledSystem): Condition {
  const x = irregular(n);
  let reciprocal = 1;
  for (let round = 0; round < 2 && n > 0; round++) {
    solve(x, false);
    solve(divideBy(x, lengthOf(x)), true);
    const growth = lengthOf(x);
    reciprocal = 1 / (norm * growth) || 0;
    if (reciprocal > 1e4 * EPSILON || reciprocal === 0) break;
    divideBy(x, growth);
  }
  let row = 0;
  for (let i = 0; i < n; i++) if (!(Math.abs(x[i]) <= Math.abs(x[row]))) row = i;
  return { reciprocal, row };
}

export function requireRegular({ reciprocal, row }: Condition): void {
  if (reciprocal < EPSILON)
    throw singular(
      `row ${row} depends on the others to working precision (reciprocal condition ${reciprocal.toPrecision(2)})`,
    );
}

export function singular(cause: string): SingularMatrixError {
  return new SingularMatrixError(`the matrix is singular: ${cause}; lstsq gives the least-squares solution`);
}
