import { requireFiniteNumber } from '../errors/checks.js';
import { integerRange } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import { fold } from './fold.js';
import { groupsOf } from './groups.js';

export interface ValueRange {
  readonly min: number;
  readonly max: number;
}

export function requireRange({ min, max }: ValueRange): ValueRange {
  return { min: requireFiniteNumber('min', min), max: requireFiniteNumber('max', max, min) };
}

export function hasNoData(grid: Grid): boolean {
  if (integerRange(grid.dtype)) return false;
  const [[, , [count]]] = fold(grid, groupsOf(grid, undefined), ['extremes']);
  return count < grid.data.length;
}

/** The least and greatest finite value; both 0 where there is none. */
export function valueRange(grid: Grid): ValueRange {
  let [[[min], [max]]] = fold(grid, groupsOf(grid, undefined), ['extremes']);
  if (min === -Infinity || max === Infinity) {
    [min, max] = [Infinity, -Infinity];
    for (const value of grid.data) {
      if (!Number.isFinite(value)) continue;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }
  return min <= max ? { min, max } : { min: 0, max: 0 };
}
