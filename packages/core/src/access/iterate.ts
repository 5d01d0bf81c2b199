import { requireChoice } from '../errors/checks.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike, Point, Position } from '../grid/shape.js';

export interface OrderOption {
  /** Row after row, or column after column. A cell's channels always come together. @defaultValue `'row'` */
  readonly order?: 'row' | 'column';
}

/** A value and where it is. */
export interface Entry<V> extends Position {
  readonly value: V;
}

export function isByColumn({ order = 'row' }: OrderOption = {}): boolean {
  return requireChoice('order', order, ['row', 'column']) === 'column';
}

/** The position of each cell. */
export function* points(grid: GridLike<GridData>, options?: OrderOption): IterableIterator<Point> {
  const { width, height } = Grid.wrap(grid);
  if (isByColumn(options)) for (let x = 0; x < width; x++) for (let y = 0; y < height; y++) yield { x, y };
  else for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) yield { x, y };
}

/** Each value with its position. */
export function* entries<D extends GridData>(
  grid: GridLike<D>,
  options?: OrderOption,
): IterableIterator<Entry<D[number]>> {
  const { width, channels, data } = Grid.wrap(grid);
  for (const { x, y } of points(grid, options)) {
    for (let channel = 0; channel < channels; channel++)
      yield { x, y, channel, value: data[(y * width + x) * channels + channel] };
  }
}

/** Each value. */
export function* values<D extends GridData>(
  grid: GridLike<D>,
  options?: OrderOption,
): IterableIterator<D[number]> {
  if (!isByColumn(options)) yield* Grid.wrap(grid).data;
  else for (const { value } of entries(grid, options)) yield value;
}
