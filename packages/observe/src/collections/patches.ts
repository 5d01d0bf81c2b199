import type { Grid, GridData, Region } from '@grid/core';
import { copyOverlap, copyRegion, sameCells, sameLayout, wholeOf } from './regions.js';

/** Cells to put at a region; without a region, a grid to put in place of the whole. */
export interface Patch<D extends GridData> {
  readonly region?: Region;
  readonly cells: Grid<D>;
}

/** Roughly what a patch costs beside its cells, so that single cells also count towards the limit. */
const PATCH_OVERHEAD = 256;

export function bytesOf(patches: readonly Patch<GridData>[]): number {
  let bytes = 0;
  for (const { cells } of patches) {
    bytes += PATCH_OVERHEAD + (Array.isArray(cells.data) ? 8 * cells.data.length : cells.data.byteLength);
  }
  return bytes;
}

/** Whether the writes that these patches take back have left `grid` as it was. All lie within `regions`. */
export function cancelOut<D extends GridData>(
  reversals: readonly Patch<D>[],
  grid: Grid<D>,
  regions: readonly Region[],
): boolean {
  if (reversals.length < 2) return false;
  const firstSwap = reversals.findIndex((patch) => !patch.region);
  const original = firstSwap < 0 ? grid : reversals[firstSwap].cells;
  if (!sameLayout(original, grid)) return false;
  const patches = reversals.slice(0, firstSwap < 0 ? undefined : firstSwap).reverse();
  // A region may date from a larger grid, earlier in the batch.
  const fits = ({ x, y, width, height }: Region): boolean =>
    x + width <= grid.width && y + height <= grid.height;
  return (firstSwap < 0 && regions.every(fits) ? regions : [wholeOf(grid)]).every((region) => {
    const before = copyRegion(original, region);
    for (const patch of patches) copyOverlap(patch.cells, patch.region!, before, region);
    return sameCells(before, copyRegion(grid, region));
  });
}
