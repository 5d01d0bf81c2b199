import { BoundsError, Grid, type GridData, type NumericArray, type Region, type Size } from '@grid/core';
import { createArray, describeShape, dtypeOf, requireObject } from '@grid/core/kernel';

/** A list of changed regions holds no more than this; past it, the nearest two become one. */
const MAX_REGIONS = 32;

export const wholeOf = ({ width, height }: Size): Region => ({ x: 0, y: 0, width, height });
export const areaOf = ({ width, height }: Size): number => width * height;

/** The part of a region, widened by `margin`, that lies on a grid. It may be empty. */
export function clip(region: Region, size: Size, margin = 0): Region {
  const { x, y, width, height } = requireObject('a region', region);
  if (![x, y, width, height].every(Number.isInteger) || width < 0 || height < 0) {
    throw new BoundsError(
      `a region needs whole numbers and no negative size, not ${width}×${height} at (${x}, ${y})`,
    );
  }
  const left = Math.min(Math.max(0, x - margin), size.width);
  const top = Math.min(Math.max(0, y - margin), size.height);
  return {
    x: left,
    y: top,
    width: Math.max(0, Math.min(size.width, x + width + margin) - left),
    height: Math.max(0, Math.min(size.height, y + height + margin) - top),
  };
}

export function requireInside(region: Region, size: Size): Region {
  const inside = clip(region, size);
  const { x, y, width, height } = region;
  if (inside.x === x && inside.y === y && inside.width === width && inside.height === height) return inside;
  throw new BoundsError(
    `${width}×${height} at (${x}, ${y}) does not fit in a grid of ${describeShape(size)}`,
  );
}

function bounds(a: Region, b: Region): Region {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

function touch(a: Region, b: Region): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** Adds to a list of regions that lie apart. Those that touch become their bounding box. */
export function addRegion(regions: Region[], added: Region): void {
  for (let region = added; ;) {
    let index = regions.findIndex((other) => touch(other, region));
    if (index < 0) {
      if (regions.length < MAX_REGIONS) return void regions.push(region);
      const growth = regions.map((other) => areaOf(bounds(other, region)) - areaOf(other));
      index = growth.indexOf(Math.min(...growth));
    }
    region = bounds(region, regions.splice(index, 1)[0]);
  }
}

/** Copies the cells that two grids have in common, where each lies at its own position on one plane. */
export function copyOverlap<D extends GridData>(
  from: Grid<D>,
  fromAt: Region,
  to: Grid<D>,
  toAt: Region,
): void {
  const { x, y, width, height } = clip({ ...fromAt, x: fromAt.x - toAt.x, y: fromAt.y - toAt.y }, to);
  const { channels } = to;
  const length = width * channels;
  const [source, target]: GridData[] = [from.data, to.data];
  for (let row = y; row < y + height; row++) {
    const start = ((row + toAt.y - fromAt.y) * from.width + x + toAt.x - fromAt.x) * channels;
    const offset = (row * to.width + x) * channels;
    if (Array.isArray(target) || length < 16)
      for (let i = 0; i < length; i++) target[offset + i] = source[start + i];
    else target.set((source as NumericArray).subarray(start, start + length), offset);
  }
}

export function copyRegion<D extends GridData>(grid: Grid<D>, region: Region = wholeOf(grid)): Grid<D> {
  const { width, height } = region;
  const { channels } = grid;
  const [dtype, length] = [dtypeOf(grid.data as unknown), width * height * channels];
  const data = (dtype ? createArray(dtype, length) : new Array<unknown>(length)) as D;
  const copy = Grid.wrap({ width, height, channels, data });
  copyOverlap(grid, wholeOf(grid), copy, region);
  return copy;
}

export function sameLayout(a: Grid<GridData>, b: Grid<GridData>): boolean {
  return a.width === b.width && a.height === b.height && a.channels === b.channels && a.dtype === b.dtype;
}

export function sameCells(a: Grid<GridData>, b: Grid<GridData>): boolean {
  if (!sameLayout(a, b)) return false;
  const [first, second] = [a.data, b.data];
  for (let i = 0; i < first.length; i++) if (!Object.is(first[i], second[i])) return false;
  return true;
}
