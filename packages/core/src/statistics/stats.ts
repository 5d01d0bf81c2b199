import { type NumericData, numericGrid } from '../grid/arguments.js';
import type { GridLike } from '../grid/shape.js';

export interface Stats {
  /** Values that are not NaN. Where there are none, `sum` is 0 and the rest are NaN. */
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly sum: number;
  readonly mean: number;
  /** The population standard deviation. */
  readonly std: number;
}

/** Summing in blocks keeps the rounding error near that of a short sum. */
const BLOCK = 2048;

/**
 * Summarises all the values of a grid, skipping no-data.
 *
 * @example
 * stats(Grid.from([[1, NaN, 3]])); // { count: 2, min: 1, max: 3, sum: 4, mean: 2, std: 1 }
 */
export function stats(grid: GridLike<NumericData>): Stats {
  const { data } = numericGrid(grid);
  let [count, min, max, sum] = [0, Infinity, -Infinity, 0];
  for (let start = 0; start < data.length; start += BLOCK) {
    let partial = 0;
    for (let i = start, end = Math.min(start + BLOCK, data.length); i < end; i++) {
      const value = data[i];
      if (Number.isNaN(value)) continue;
      count++;
      partial += value;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    sum += partial;
  }
  if (count === 0) return { count, min: NaN, max: NaN, sum, mean: NaN, std: NaN };

  const mean = sum / count;
  let squares = 0;
  for (let i = 0; i < data.length; i++) {
    const deviation = data[i] - mean;
    if (!Number.isNaN(data[i])) squares += deviation * deviation;
  }
  return { count, min, max, sum, mean, std: Math.sqrt(squares / count) };
}
