import { isByColumn, ORDER_OPTION, type OrderOption } from '../access/iterate.js';
import { requireFunction, requireOptions } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike } from '../grid/shape.js';
import { Lines } from '../lines/axis.js';

/** Is called with a value and its position. */
export type Visitor<V, R = unknown> = (value: V, x: number, y: number, channel: number) => R;

/** Gives the next total from the one so far and a value. */
export type Reducer<V, T> = (total: T, value: V, x: number, y: number, channel: number) => T;

/** Visits the values as they are at that moment, until `visit` gives a true value if `stops`. Says if it did. */
export function scan<D extends GridData>(
  grid: GridLike<D>,
  options: OrderOption | undefined,
  visit: Visitor<D[number]>,
  stops: boolean,
): boolean {
  const { width, height, channels, data } = Grid.wrap(grid);
  const byColumn = isByColumn(options);
  const [lines, cells] = byColumn ? [width, height] : [height, width];
  for (let line = 0; line < lines; line++) {
    for (let cell = 0; cell < cells; cell++) {
      const x = byColumn ? line : cell;
      const y = byColumn ? cell : line;
      for (let c = 0; c < channels; c++)
        if (visit(data[(y * width + x) * channels + c], x, y, c) && stops) return true;
    }
  }
  return false;
}

/** Calls `visit` for every value, no-data included. */
export function forEach<D extends GridData>(
  grid: GridLike<D>,
  visit: Visitor<D[number]>,
  options?: OrderOption,
): void {
  requireOptions(options, ORDER_OPTION);
  requireFunction('visit', visit);
  scan(grid, options, visit, false);
}

/** Stands for a first total that was left out. `undefined` is a total like any other. */
const NO_TOTAL: unique symbol = Symbol();

const fromFirstValue =
  <V>(reducer: Reducer<V, unknown>): Reducer<V, unknown> =>
  (total, value, x, y, channel) =>
    total === NO_TOTAL ? value : reducer(total, value, x, y, channel);

function requireTotal(total: unknown): unknown {
  if (total !== NO_TOTAL) return total;
  throw new DomainError('there are no values to reduce, and no first total is given');
}

/** Folds all values into one. Without `initial`, the first value is the first total, as for an array. */
export function reduce<D extends GridData>(
  grid: GridLike<D>,
  reducer: Reducer<D[number], D[number]>,
): D[number];
export function reduce<D extends GridData, T>(
  grid: GridLike<D>,
  reducer: Reducer<D[number], T>,
  initial: T,
  options?: OrderOption,
): T;
export function reduce(
  grid: GridLike<GridData>,
  reducer: Reducer<unknown, unknown>,
  initial?: unknown,
  options?: OrderOption,
): unknown {
  requireOptions(options, ORDER_OPTION);
  requireFunction('reducer', reducer);
  let total = arguments.length > 2 ? initial : NO_TOTAL;
  const step = total === NO_TOTAL ? fromFirstValue(reducer) : reducer;
  forEach(grid, (value, x, y, channel) => void (total = step(total, value, x, y, channel)), options);
  return requireTotal(total);
}

/** The first total of each row or column: one for all, or a function of its index. */
export type Initial<T> = T | ((index: number) => T);

function reduceLines(
  lines: Lines<GridData>,
  reducer: Reducer<unknown, unknown>,
  initial: unknown,
): unknown[] {
  requireFunction('reducer', reducer);
  const totals = lines
    .indices()
    .map((i) => (typeof initial === 'function' ? (initial as (index: number) => unknown)(i) : initial));
  const step = initial === NO_TOTAL ? fromFirstValue(reducer) : reducer;
  forEach(
    lines.grid,
    (value, x, y, channel) => {
      const i = lines.kind === 'row' ? y : x;
      totals[i] = step(totals[i], value, x, y, channel);
    },
    { order: lines.kind },
  );
  return totals.map(requireTotal);
}

function mapLines<D extends GridData, R>(lines: Lines<D>, transform: (line: D, index: number) => R): R[] {
  return lines.indices().map((i) => transform(lines.read(i), i));
}

/** Calls `visit` with a copy of each row. */
export function forEachRow<D extends GridData>(
  grid: GridLike<D>,
  visit: (row: D, y: number) => unknown,
): void {
  requireFunction('visit', visit);
  mapLines(new Lines(grid, 'row'), (line, i) => void visit(line, i));
}

/** The list of what `transform` makes of a copy of each row. */
export function mapRows<D extends GridData, R>(grid: GridLike<D>, transform: (row: D, y: number) => R): R[] {
  requireFunction('transform', transform);
  return mapLines(new Lines(grid, 'row'), transform);
}

/** Folds each row into one value. Without `initial`, its first value is the first total. */
export function reduceRows<D extends GridData>(
  grid: GridLike<D>,
  reducer: Reducer<D[number], D[number]>,
): D[number][];
export function reduceRows<D extends GridData, T>(
  grid: GridLike<D>,
  reducer: Reducer<D[number], T>,
  initial: Initial<T>,
): T[];
export function reduceRows(
  grid: GridLike<GridData>,
  reducer: Reducer<unknown, unknown>,
  initial?: unknown,
): unknown[] {
  return reduceLines(new Lines(grid, 'row'), reducer, arguments.length > 2 ? initial : NO_TOTAL);
}

/** Calls `visit` with a copy of each column. */
export function forEachColumn<D extends GridData>(
  grid: GridLike<D>,
  visit: (column: D, x: number) => unknown,
): void {
  requireFunction('visit', visit);
  mapLines(new Lines(grid, 'column'), (line, i) => void visit(line, i));
}

/** The list of what `transform` makes of a copy of each column. */
export function mapColumns<D extends GridData, R>(
  grid: GridLike<D>,
  transform: (column: D, x: number) => R,
): R[] {
  requireFunction('transform', transform);
  return mapLines(new Lines(grid, 'column'), transform);
}

/** Folds each column into one value. Without `initial`, its first value is the first total. */
export function reduceColumns<D extends GridData>(
  grid: GridLike<D>,
  reducer: Reducer<D[number], D[number]>,
): D[number][];
export function reduceColumns<D extends GridData, T>(
  grid: GridLike<D>,
  reducer: Reducer<D[number], T>,
  initial: Initial<T>,
): T[];
export function reduceColumns(
  grid: GridLike<GridData>,
  reducer: Reducer<unknown, unknown>,
  initial?: unknown,
): unknown[] {
  return reduceLines(new Lines(grid, 'column'), reducer, arguments.length > 2 ? initial : NO_TOTAL);
}
