import { requireFiniteNumber } from '../errors/checks.js';
import { Grid } from '../grid/grid.js';
import { type GridData, type GridLike, sameShape } from '../grid/shape.js';

export interface EqualsOptions {
  /** Numbers may differ by this share of the largest finite magnitude in either grid. @defaultValue 0 */
  readonly tolerance?: number;
  /** And by this much more. @defaultValue 0 */
  readonly absoluteTolerance?: number;
}

/** Strict equality, but NaN equals NaN. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

function largestMagnitude(data: GridData): number {
  let largest = 0;
  for (const value of data)
    if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value as number));
  return largest;
}

/** Whether two grids have the same shape and values, whatever their dtypes. No-data equals no-data. */
export function equals(
  a: GridLike<GridData>,
  b: GridLike<GridData>,
  { tolerance = 0, absoluteTolerance = 0 }: EqualsOptions = {},
): boolean {
  const [first, second] = [Grid.wrap(a), Grid.wrap(b)];
  requireFiniteNumber('tolerance', tolerance, 0);
  requireFiniteNumber('absoluteTolerance', absoluteTolerance, 0);
  if (!sameShape(first, second)) return false;
  const scale = tolerance && Math.max(largestMagnitude(first.data), largestMagnitude(second.data));
  const slack = absoluteTolerance + tolerance * scale;
  for (let i = 0; i < first.data.length; i++) {
    const p = first.data[i];
    const q = second.data[i];
    if (!isSame(p, q) && !(typeof p === 'number' && typeof q === 'number' && Math.abs(p - q) <= slack))
      return false;
  }
  return true;
}
