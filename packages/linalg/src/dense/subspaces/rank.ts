import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { entriesOf } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import type { MatrixLike } from '../../matrix/matrix.js';
import { singularValuesOf } from '../../routines/svd/decompose.js';

export interface RankOptions {
  /**
   * A singular value counts as zero up to this fraction of the largest.
   * @defaultValue max(rows, cols) × 2.2e-16
   */
  readonly tolerance?: number;
}

export const RANK_OPTIONS = ['tolerance'];

export function rankTolerance({ rows, cols }: Entries, { tolerance }: RankOptions): number {
  return tolerance === undefined
    ? Math.max(rows, cols) * EPSILON
    : requireFiniteNumber('tolerance', tolerance, 0);
}

export function countAbove(descending: Float64Array, tolerance: number): number {
  let count = 0;
  while (count < descending.length && descending[count] > tolerance * descending[0]) count++;
  return count;
}

/** The number of singular values above the tolerance. */
export function rank(input: MatrixLike, options: RankOptions = {}): number {
  requireOptions(options, RANK_OPTIONS);
  const a = entriesOf(input);
  const tolerance = rankTolerance(a, options);
  return countAbove(relativeSingularValues(a), tolerance);
}

/** The largest singular value over the smallest: `Infinity` where that is 0, and 1 for an empty matrix. */
export function cond(a: MatrixLike): number {
  const s = relativeSingularValues(entriesOf(a));
  if (s.length === 0) return 1;
  return s[0] === 0 ? Infinity : s[0] / s[s.length - 1];
}

/** The singular values in some unit, in which the largest does not overflow. */
function relativeSingularValues(a: Entries): Float64Array {
  const values = singularValuesOf(a);
  return values[0] === Infinity ? singularValuesOf(viewOf(a).divide(2 ** 64)) : values;
}
