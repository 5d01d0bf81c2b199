import {
  type Grid,
  type GridLike,
  type NumericData,
  ShapeError,
  type Size,
  ValidationError,
} from '@grid/core';
import { describeShape, describeValue, numericGrid } from '@grid/core/kernel';

export function halved({ width, height }: Size): Size {
  return { width: Math.max(1, Math.floor(width / 2)), height: Math.max(1, Math.floor(height / 2)) };
}

/** Checks that each grid is the next level of the one before. The chain may stop early. */
export function requireLevels(levels: readonly GridLike<NumericData>[]): Grid[] {
  const given: unknown = levels;
  if (!Array.isArray(given) || levels.length === 0) {
    throw new ValidationError(`expected the list of grids that mipmaps gives, not ${describeValue(levels)}`);
  }
  const grids = levels.map(numericGrid);
  const { channels, dtype } = grids[0];
  for (let i = 1; i < grids.length; i++) {
    const wanted = `${describeShape({ ...halved(grids[i - 1]), channels })} of ${dtype}`;
    const found = `${describeShape(grids[i])} of ${grids[i].dtype}`;
    if (found !== wanted) throw new ShapeError(`level ${i} must be ${wanted}, not ${found}`);
  }
  return grids;
}
