import { EPSILON } from '../../kernels/scalar/float.js';
import { Rotation } from '../../kernels/scalar/rotation.js';
import type { View } from '../../kernels/workspace/view.js';
import { identityOrder } from '../blas/permute.js';

/** Which rows of a column of vectors are not zero. */
export const TOP = 0,
  BOTH = 1,
  BOTTOM = 2;

/** For a problem scaled to norm 1. */
export const NEGLIGIBLE = 4 * EPSILON;

export interface Deflation {
  /** The columns that take part in the secular equation, by ascending d. */
  readonly kept: number[];
  /** For every column. */
  readonly support: number[];
}

/**
 * Sets aside the values that the rank-one change z leaves as they are: those with a negligible z, and one of
 * each close pair, after a rotation that moves its z to the other. Columns before `split` are the top
 * half's. Column `anchor`, if any, has the least d and is always kept.
 */
export function deflate(
  d: Float64Array,
  z: Float64Array,
  split: number,
  anchor: number,
  vectors: readonly View[],
): Deflation {
  const support: number[] = identityOrder(d.length).map((j) =>
    j === anchor ? BOTH : j < split ? TOP : BOTTOM,
  );
  const ascending = identityOrder(d.length)
    .filter((j) => j !== anchor && Math.abs(z[j]) > NEGLIGIBLE)
    .sort((i, j) => d[i] - d[j]);
  const kept = anchor < 0 ? [] : [anchor];
  const turn = new Rotation();
  for (const j of ascending) {
    const i = kept.at(-1) ?? anchor;
    if (i !== anchor) {
      const length = turn.annihilate(z[j], z[i]);
      const { c, s } = turn,
        gap = d[j] - d[i];
      if (Math.abs(gap * c * s) <= NEGLIGIBLE) {
        for (const v of vectors) v.ws.kernels.rotate(v.rows, v.index(0, j), v.index(0, i), c, s);
        z[j] = length;
        d[i] += s * s * gap;
        d[j] -= s * s * gap;
        if (support[i] !== support[j]) support[j] = BOTH;
        kept.pop();
      }
    }
    kept.push(j);
  }
  return { kept, support };
}
