import type { Grid, Region } from '@grid/core';
import { modulo } from '../rasters/placed.js';
import type { Pair } from '../systems/projection.js';
import { extent, type Patch } from './patches.js';

/** The source cells that a patch draws on. Each cell of the window is the mean of a `block` of the source's. */
export interface Window extends Region {
  readonly block: Pair;
  /** How much the filter is widened, in the window's cells. */
  readonly stretch: Pair;
}

/** Where a result's cell spans twice this many cells, they are first averaged in blocks, to bound the filter's work. */
const WIDEST_STRETCH = 8;
/** Like GDAL, shrinking by less than this counts as none. */
const LEAST_STRETCH = 1 / 0.95;

export function windowOf(source: Grid, { corners, scale }: Patch, radius: number, isArea: boolean): Window {
  const [across, down] = [source.width, source.height].map((size, axis) => {
    const span = Math.min(scale[axis], 2 * size);
    const block = Math.max(1, 2 ** Math.floor(Math.log2(span / WIDEST_STRETCH)));
    const stretch = isArea ? Math.max(span / block, 1e-3) : span < LEAST_STRETCH ? 1 : span / block;
    const [low, high] = extent(corners, axis);
    const reach = radius * stretch + 2;
    const start = Math.floor(low / block - reach);
    return { start, length: Math.ceil(high / block + reach) - start, block, stretch };
  });
  return {
    x: across.start,
    y: down.start,
    // Kernels read four cells at a time, and so up to three past the filter's end.
    width: across.length + 4,
    height: down.length,
    block: [across.block, down.block],
    stretch: [across.stretch, down.stretch],
  };
}

/** Copies one channel of a window. What lies outside the source is no-data, unless its columns repeat. */
export function copyWindow(
  source: Grid,
  around: number | undefined,
  channel: number,
  window: Window,
  cells: Float32Array | Float64Array,
): void {
  const { width, height, channels, data } = source;
  const {
    x: left,
    y: top,
    block: [across, down],
  } = window;
  const isInside = left >= 0 && left + window.width <= width;
  if (across * down * channels === 1 && (isInside || !around)) {
    const [start, end] = [Math.max(0, left), Math.min(width, left + window.width)];
    if (!isInside || top < 0 || top + window.height > height) cells.fill(NaN);
    for (let y = Math.max(0, top); y < Math.min(height, top + window.height) && start < end; y++)
      cells.set(data.subarray(y * width + start, y * width + end), (y - top) * window.width + start - left);
    return;
  }
  for (let j = 0; j < window.height; j++) {
    const [firstRow, endRow] = [Math.max(0, (top + j) * down), Math.min(height, (top + j + 1) * down)];
    for (let i = 0; i < window.width; i++) {
      const start = around ? (left + i) * across : Math.max(0, (left + i) * across);
      const end = Math.min(around ? Infinity : width, (left + i + 1) * across);
      let sum = 0;
      let count = 0;
      for (let y = firstRow; y < endRow; y++) {
        for (let x = start; x < end; x++) {
          const value =
            data[
              (y * width + (around && (x < 0 || x >= width) ? modulo(x, around) : x)) * channels + channel
            ];
          if (value !== value) continue;
          sum += value;
          count++;
        }
      }
      cells[j * window.width + i] = count > 0 ? sum / count : NaN;
    }
  }
}
