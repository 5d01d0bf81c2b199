import type { NumericArray } from '@grid/core';

/** The values at the two ends of a scale. With `min` above `max`, the scale runs backwards. */
export interface ValueRange {
  readonly min: number;
  readonly max: number;
}

/** The least and greatest finite value, other than `skipped`. Both are 0 where there is none. */
export function finiteRange(data: NumericArray, skipped = NaN): ValueRange {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    if (!Number.isFinite(value) || value === skipped) continue;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return min <= max ? { min, max } : { min: 0, max: 0 };
}
