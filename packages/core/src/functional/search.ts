import { type Entry, ORDER_OPTION, type OrderOption } from '../access/iterate.js';
import { equalTo, isNoData, where } from '../arithmetic/logic.js';
import { requireOptions } from '../errors/checks.js';
import { integerRange, storable } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike } from '../grid/shape.js';
import { deliver, INTO_OPTION, type IntoOption } from '../grid/storage.js';
import { clone } from '../reshape/extent.js';
import { sum } from '../statistics/stats.js';
import { isSame } from './compare.js';
import { forEach, scan, type Visitor } from './visit.js';

/** A value to look for, or a test. NaN matches NaN, and a number matches its rounding in a float32 grid. */
export type Match<V> = V | Visitor<V>;

function matcher<D extends GridData>(grid: GridLike<D>, match: unknown): Visitor<D[number]> {
  if (typeof match === 'function') return match as Visitor<D[number]>;
  const wanted = asStored(Grid.wrap(grid), match);
  return (value) => isSame(value, wanted);
}

function asStored({ dtype }: Grid<GridData>, value: unknown): unknown {
  return dtype === 'float32' && typeof value === 'number' ? Math.fround(value) : value;
}

function maskOf(grid: Grid, value: number): Grid {
  return Number.isNaN(value) ? isNoData(grid) : equalTo(grid, asStored(grid, value) as number);
}

/** Whether any value matches. */
export function some<D extends GridData>(grid: GridLike<D>, match: Match<D[number]>): boolean {
  return scan(grid, undefined, matcher(grid, match), true);
}

/** Whether all values match. True for an empty grid. */
export function every<D extends GridData>(grid: GridLike<D>, match: Match<D[number]>): boolean {
  const test = matcher(grid, match);
  return !scan(grid, undefined, (value, x, y, channel) => !test(value, x, y, channel), true);
}

/** Whether the grid holds a value. A function is looked for like any other value. */
export function includes<D extends GridData>(grid: GridLike<D>, value: D[number]): boolean {
  const source = Grid.wrap(grid);
  return (source.data as unknown[]).includes(asStored(source, value));
}

/** The first value that matches, with its position. */
export function find<D extends GridData>(
  grid: GridLike<D>,
  match: Match<D[number]>,
  options?: OrderOption,
): Entry<D[number]> | undefined {
  requireOptions(options, ORDER_OPTION);
  const test = matcher(grid, match);
  let found: Entry<D[number]> | undefined;
  scan(
    grid,
    options,
    (value, x, y, channel) => test(value, x, y, channel) && (found = { x, y, channel, value }),
    true,
  );
  return found;
}

/** All values that match, with their positions. */
export function findAll<D extends GridData>(
  grid: GridLike<D>,
  match: Match<D[number]>,
  options?: OrderOption,
): Entry<D[number]>[] {
  requireOptions(options, ORDER_OPTION);
  const test = matcher(grid, match);
  const found: Entry<D[number]>[] = [];
  forEach(
    grid,
    (value, x, y, channel) => test(value, x, y, channel) && found.push({ x, y, channel, value }),
    options,
  );
  return found;
}

/** How many values match. */
export function count<D extends GridData>(grid: GridLike<D>, match: Match<D[number]>): number {
  const source = Grid.wrap(grid);
  if (source.dtype && typeof match === 'number') return sum(maskOf(source as Grid, match));
  const test = matcher(grid, match);
  let total = 0;
  forEach(grid, (value, x, y, channel) => test(value, x, y, channel) && total++);
  return total;
}

/**
 * Puts a value, or a function of the old one, wherever one matches. The dtype is kept.
 *
 * @example
 * replace(heights, -9999, NaN);
 */
export function replace<D extends GridData>(
  grid: GridLike<D>,
  match: Match<D[number]>,
  replacement: D[number] | Visitor<D[number], D[number]>,
  options?: IntoOption<D>,
): Grid<D> {
  requireOptions(options, INTO_OPTION);
  const source = Grid.wrap(grid);
  if (
    source.dtype &&
    typeof match === 'number' &&
    typeof replacement === 'number' &&
    (!Number.isNaN(replacement) || !integerRange(source.dtype))
  ) {
    const numbers = source as Grid;
    const replaced = where(maskOf(numbers, match), replacement, numbers, { dtype: numbers.dtype });
    return deliver(replaced as Grid<D>, options?.out);
  }
  const test = matcher(grid, match);
  const result = clone(grid);
  const { width, channels, dtype } = result;
  const data: GridData = result.data;
  forEach(grid, (value, x, y, c) => {
    if (!test(value, x, y, c)) return;
    const next =
      typeof replacement === 'function' ? (replacement as Visitor<unknown>)(value, x, y, c) : replacement;
    data[(y * width + x) * channels + c] = storable(next, dtype);
  });
  return deliver(result, options?.out);
}
