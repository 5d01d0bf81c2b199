import {
  type Grid,
  type GridLike,
  type NumericData,
  type SameDtype,
  ShapeError,
  type Size,
} from '@grid/core';
import { numericGrid, requireChoice, resultGrid, storeValues, withArena } from '@grid/core/kernel';
import { resizeKernels } from './kernels.js';
import { type ResizeFilter, tapsAlong } from './taps.js';

export interface ResizeOptions extends Size {
  /** @defaultValue `'bilinear'` */
  readonly filter?: ResizeFilter;
}

/** Resamples a grid to another size, keeping its dtype. A cell that draws on no-data is no-data. */
export function resize<D extends NumericData>(grid: GridLike<D>, options: ResizeOptions): Grid<SameDtype<D>> {
  const source = numericGrid(grid);
  const { width, height, filter = 'bilinear' } = options;
  requireChoice('filter', filter, ['nearest', 'area', 'bilinear', 'bicubic', 'lanczos3']);
  const { channels } = source;
  const target = resultGrid({ width, height, channels }, source.dtype, undefined);
  if (source.data.length === 0 && target.data.length > 0) {
    throw new ShapeError(`cannot resize an empty grid to ${width}×${height}`);
  }
  const across = tapsAlong(source.width, width, filter);
  const length = source.width * channels;

  withArena(8 * (2 * length + width * channels), (arena) => {
    const kernels = arena.kernels(resizeKernels);
    const row = arena.array(Float64Array, length),
      sums = arena.array(Float64Array, length);
    const result = arena.array(Float64Array, width * channels);
    tapsAlong(source.height, height, filter).forEach((down, y) => {
      sums.fill(0);
      down.weights.forEach((weight, k) => {
        if (weight === 0) return;
        row.set(source.data.subarray((down.first + k) * length, (down.first + k + 1) * length));
        kernels.addRow(sums.byteOffset, row.byteOffset, weight, length);
      });
      for (let i = 0; i < result.length; i++) {
        const { first, weights } = across[Math.floor(i / channels)];
        const start = first * channels + (i % channels);
        result[i] = weights.reduce(
          (sum, weight, k) => (weight === 0 ? sum : sum + weight * sums[start + k * channels]),
          0,
        );
      }
      storeValues(target.data, y * result.length, result);
    });
  });
  return target as Grid<SameDtype<D>>;
}
