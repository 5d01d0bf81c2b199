import { requireFiniteNumber, requireOptions } from '../errors/checks.js';
import { Grid } from '../grid/grid.js';
import { type GridData, type GridLike, sameShape } from '../grid/shape.js';
import { forEachStrip } from '../kernel/transfer.js';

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

function largestMagnitude({ data }: Grid<GridData>): number {
  if (Array.isArray(data)) {
    return data.reduce<number>(
      (most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value as number)) : most),
      0,
    );
  }
  let largest = 0;
  forEachStrip([data], ([values], length) => {
    let most = largest;
    for (let i = 0; i < length; i++) {
      const size = Math.abs(values[i]);
      if (size > most && size < Infinity) most = size;
    }
    largest = most;
  });
  return largest;
}

/** Whether two values are the same, or numbers no more than `slack` apart. */
export function isNear(a: unknown, b: unknown, slack: number): boolean {
  return isSame(a, b) || (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= slack);
}

/** Whether two grids have the same shape and values, whatever their dtypes. No-data equals no-data. */
export function equals(a: GridLike<GridData>, b: GridLike<GridData>, options: EqualsOptions = {}): boolean {
  const { tolerance = 0, absoluteTolerance = 0 } = requireOptions(options, [
    'tolerance',
    'absoluteTolerance',
  ]);
  const [first, second] = [Grid.wrap(a), Grid.wrap(b)];
  requireFiniteNumber('tolerance', tolerance, 0);
  requireFiniteNumber('absoluteTolerance', absoluteTolerance, 0);
  if (!sameShape(first, second)) return false;
  const scale = tolerance && Math.max(largestMagnitude(first), largestMagnitude(second));
  const slack = absoluteTolerance + tolerance * scale;
  const [p, q] = [first.data, second.data];
  if (Array.isArray(p) || Array.isArray(q)) {
    for (let i = 0; i < p.length; i++) if (!isNear(p[i], q[i], slack)) return false;
    return true;
  }
  return !forEachStrip([p, q], ([ours, theirs], length) => {
    for (let i = 0; i < length; i++)
      if (ours[i] !== theirs[i] && !isNear(ours[i], theirs[i], slack)) return true;
    return false;
  });
}
