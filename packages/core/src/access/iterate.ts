import { requireChoice, requireOptions } from '../errors/checks.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike, Point, Position } from '../grid/shape.js';

export interface OrderOption {
  /** Row after row, or column after column. A cell's channels always come together. @defaultValue `'row'` */
  readonly order?: 'row' | 'column';
}

export const ORDER_OPTION = ['order'];

/** A value and where it is. */
export interface Entry<V> extends Position {
  readonly value: V;
}

export function isByColumn({ order = 'row' }: OrderOption = {}): boolean {
  return requireChoice('order', order, ['row', 'column']) === 'column';
}

/** The position of each cell. */
export function points(grid: GridLike<GridData>, options?: OrderOption): IterableIterator<Point> {
  return eachPoint(Grid.wrap(grid), isByColumn(requireOptions(options, ORDER_OPTION)));
}

/** Each value with its position. */
export function entries<D extends GridData>(
  grid: GridLike<D>,
  options?: OrderOption,
): IterableIterator<Entry<D[number]>> {
  return eachEntry(Grid.wrap(grid), isByColumn(requireOptions(options, ORDER_OPTION)));
}

/** Each value. */
export function values<D extends GridData>(
  grid: GridLike<D>,
  options?: OrderOption,
): IterableIterator<D[number]> {
  return eachValue(Grid.wrap(grid), isByColumn(requireOptions(options, ORDER_OPTION)));
}

// The generators stand apart, so that bad arguments are refused at the call and not at the first step.

function* eachPoint({ width, height }: Grid<GridData>, byColumn: boolean): IterableIterator<Point> {
  if (byColumn) for (let x = 0; x < width; x++) for (let y = 0; y < height; y++) yield { x, y };
  else for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) yield { x, y };
}

function* eachEntry<D extends GridData>(
  grid: Grid<D>,
  byColumn: boolean,
): IterableIterator<Entry<D[number]>> {
  const { width, channels, data } = grid;
  for (const { x, y } of eachPoint(grid, byColumn)) {
    for (let channel = 0; channel < channels; channel++)
      yield { x, y, channel, value: data[(y * width + x) * channels + channel] };
  }
}

function* eachValue<D extends GridData>(grid: Grid<D>, byColumn: boolean): IterableIterator<D[number]> {
  if (!byColumn) yield* grid.data;
  else for (const { value } of eachEntry(grid, byColumn)) yield value;
}
