import { storable } from '../grid/dtype.js';
import type { Grid, ValueAt } from '../grid/grid.js';
import type { GridData, Region } from '../grid/shape.js';

/** One value for every position, or a function of the position. */
export type Fill<V> = V | ValueAt<V>;

/** Fills a region in place. A function may throw midway, so give it only a grid that is not the caller's. */
export function paint(target: Grid<GridData>, region: Region, fill: unknown): void {
  const { channels, data, dtype } = target;
  const constant = typeof fill === 'function' ? undefined : storable(fill, dtype);
  for (let y = region.y; y < region.y + region.height; y++) {
    let i = (y * target.width + region.x) * channels;
    if (typeof fill !== 'function') {
      (data as unknown[]).fill(constant, i, i + region.width * channels);
      continue;
    }
    for (let x = region.x; x < region.x + region.width; x++) {
      for (let c = 0; c < channels; c++) data[i++] = storable((fill as ValueAt<unknown>)(x, y, c), dtype);
    }
  }
}

/** Fills all that lies outside a region, which may overhang the grid. */
export function paintAround(target: Grid<GridData>, hole: Region, fill: unknown): void {
  const { width, height } = target;
  const within = (value: number, size: number): number => Math.max(0, Math.min(size, value));
  const [left, right] = [within(hole.x, width), within(hole.x + hole.width, width)];
  const [top, bottom] = [within(hole.y, height), within(hole.y + hole.height, height)];
  paint(target, { x: 0, y: 0, width, height: top }, fill);
  paint(target, { x: 0, y: top, width: left, height: bottom - top }, fill);
  paint(target, { x: right, y: top, width: width - right, height: bottom - top }, fill);
  paint(target, { x: 0, y: bottom, width, height: height - bottom }, fill);
}
