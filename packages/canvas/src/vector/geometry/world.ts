import { DomainError, type Size } from '@grid/core';
import { requireObject, requireSize } from '@grid/core/kernel';
import type { Bounds } from '../../raster/raster.js';
import { requireCoordinate } from './coordinates.js';
import type { Coordinates } from './ring.js';
import type { Affine } from './transform.js';

export interface BoundsOption {
  /**
   * The grid's outer edges in the world, as `readRaster` gives them. Row 0 lies at `maxY`.
   * @defaultValue none: coordinates are in cells, with y down
   */
  readonly bounds?: Bounds;
}

export function requireBounds(bounds: Bounds, name = 'bounds'): Bounds {
  const [minX, minY, maxX, maxY] = (['minX', 'minY', 'maxX', 'maxY'] as const).map((side) =>
    requireCoordinate(`${name}.${side}`, bounds?.[side]),
  );
  if (maxX > minX && maxY > minY) return { minX, minY, maxX, maxY };
  throw new DomainError(
    `${name} must have maxX above minX and maxY above minY, not x from ${minX} to ${maxX} and y from ${minY} to ${maxY}`,
  );
}

/** The transform from a raster's world coordinates to its cells. Without `bounds`, it changes nothing. */
export function worldToCells(raster: Size & BoundsOption): Affine {
  const { width, height, bounds } = requireObject('raster', raster);
  if (bounds === undefined) return [1, 0, 0, 1, 0, 0];
  const { minX, minY, maxX, maxY } = requireBounds(bounds);
  const scaleX = requireSize('width', width, 1) / (maxX - minX);
  const scaleY = requireSize('height', height, 1) / (maxY - minY);
  return [scaleX, 0, 0, -scaleY, -minX * scaleX, maxY * scaleY];
}

/** The transform from a raster's cells to its world coordinates. Without `bounds`, it changes nothing. */
export function cellsToWorld(raster: Size & BoundsOption): Affine {
  const { width, height, bounds } = requireObject('raster', raster);
  if (bounds === undefined) return [1, 0, 0, 1, 0, 0];
  const { minX, minY, maxX, maxY } = requireBounds(bounds);
  const [columns, rows] = [requireSize('width', width, 1), requireSize('height', height, 1)];
  return [(maxX - minX) / columns, 0, 0, (minY - maxY) / rows, minX, maxY];
}

/** Subtracts before it scales, which keeps more digits than the matrix of `worldToCells` can. */
export function moveToCells(rings: Coordinates[], { width, height }: Size, bounds: Bounds): void {
  const { minX, minY, maxX, maxY } = requireBounds(bounds);
  for (const [axis, start, end, cells] of [
    [0, minX, maxX, width],
    [1, maxY, minY, height],
  ]) {
    const scale = cells / (end - start);
    // A point on a cell's border, but for the rounding of world coordinates, must not graze the next cell.
    const rounding = 2 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end)) * Math.abs(scale);
    for (const ring of rings) {
      for (let i = axis; i < ring.length; i += 2) {
        const cell = requireCoordinate('a coordinate in cells', (ring[i] - start) * scale);
        ring[i] = Math.abs(cell - Math.round(cell)) <= rounding ? Math.round(cell) : cell;
      }
    }
  }
}
