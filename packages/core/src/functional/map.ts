import { isByColumn, type OrderOption } from '../access/iterate.js';
import { describeValue, requireFunction, requireOptions } from '../errors/checks.js';
import { ShapeError } from '../errors/errors.js';
import type { Chosen } from '../grid/arguments.js';
import { collect, type DataFor, type StorageOptions } from '../grid/collect.js';
import { Grid, type ValueAt } from '../grid/grid.js';
import { describeShape, type GridData, type GridLike, sameShape, type Shape } from '../grid/shape.js';
import { arrayLike, deliver, type IntoOption, requireOut } from '../grid/storage.js';
import { transpose } from '../reshape/orient.js';
import type { Visitor } from './visit.js';

/**
 * Where the values from a callback go. Left to themselves, numbers go into float32 if the input is float32 and
 * otherwise float64, and anything else into a plain array.
 */
export interface MapOptions extends StorageOptions, IntoOption<GridData> {}

/** The array that results from mapping data `D` to values `R` with options `O`. */
export type MappedData<D extends GridData, R, O> = O extends { out: { data: infer Out extends GridData } }
  ? Out
  : O extends { plain: true }
    ? R[]
    : Chosen<O, DataFor<R, D extends Float32Array ? Float32Array : Float64Array>>;

/** Collects the values for a result of `shape`, computed from `sources`. `out` is written only at the end. */
export function mapped<D extends GridData>(
  sources: readonly Grid<GridData>[],
  shape: Required<Shape>,
  options: MapOptions & OrderOption = {},
  valueAt: ValueAt<unknown>,
): Grid<D> {
  const { width, height, channels } = shape;
  const target = options.out && requireOut(shape, options.out);
  const storage = target ? { dtype: target.dtype, plain: !target.dtype } : options;
  const byColumn = isByColumn(options);
  const walk = byColumn ? { width: height, height: width, channels } : { width, height, channels };
  const numbers = sources.every(({ dtype }) => dtype === 'float32') ? 'float32' : 'float64';
  const data = collect(
    walk,
    storage,
    byColumn ? (y, x, channel) => valueAt(x, y, channel) : valueAt,
    numbers,
  );
  const result = Grid.wrap({ ...walk, data });
  return deliver(byColumn ? transpose(result) : result, target && options.out) as Grid<D>;
}

/**
 * A grid of what `transform` makes of each value, no-data included.
 *
 * @example
 * map(heights, (z) => (z > 0 ? 'land' : 'sea'));
 */
export function map<D extends GridData, R, O extends MapOptions & OrderOption = object>(
  grid: GridLike<D>,
  transform: Visitor<D[number], R>,
  options?: O,
): Grid<MappedData<D, R, O>> {
  requireOptions(options, ['dtype', 'plain', 'out', 'order']);
  requireFunction('transform', transform);
  const source = Grid.wrap(grid);
  const { width, channels, data } = source;
  return mapped([source], source, options, (x, y, c) =>
    transform(data[(y * width + x) * channels + c], x, y, c),
  );
}

/** A grid of what `combine` makes of each pair of values from two grids of one shape. */
export function zip<A extends GridData, B extends GridData, R, O extends MapOptions & OrderOption = object>(
  a: GridLike<A>,
  b: GridLike<B>,
  combine: (a: A[number], b: B[number], x: number, y: number, channel: number) => R,
  options?: O,
): Grid<MappedData<A extends Float32Array ? B : A, R, O>> {
  requireOptions(options, ['dtype', 'plain', 'out', 'order']);
  requireFunction('combine', combine);
  const [first, second] = [Grid.wrap(a), Grid.wrap(b)];
  if (!sameShape(first, second))
    throw new ShapeError(`cannot zip ${describeShape(first)} and ${describeShape(second)}`);
  return mapped([first, second], first, options, (x, y, channel) => {
    const i = (y * first.width + x) * first.channels + channel;
    return combine(first.data[i], second.data[i], x, y, channel);
  });
}

export interface MapCellsOptions extends MapOptions {
  /** With it, the callback gives a list of this many values for each cell. Without it, one value. */
  readonly channels?: number;
}

/**
 * Like {@link map}, a whole cell at a time. The callback gets all its channels, in an array that is reused.
 *
 * @example
 * mapCells(image, ([r, g, b]) => (r + g + b) / 3, { dtype: 'uint8' });
 */
export function mapCells<D extends GridData, R, O extends MapCellsOptions = object>(
  grid: GridLike<D>,
  transform: (cell: D, x: number, y: number) => R,
  options?: O,
): Grid<MappedData<D, O extends { channels: number } ? (R extends ArrayLike<infer V> ? V : never) : R, O>> {
  requireOptions(options, ['channels', 'dtype', 'plain', 'out']);
  requireFunction('transform', transform);
  const source = Grid.wrap(grid);
  const { width, height, data } = source;
  const cell: GridData = arrayLike(data, source.channels);
  const channels = options?.channels;
  let result: unknown;
  return mapped([source], { width, height, channels: channels ?? 1 }, options, (x, y, channel) => {
    if (channel === 0) {
      for (let c = 0; c < cell.length; c++) cell[c] = data[(y * width + x) * cell.length + c];
      result = transform(cell as D, x, y);
    }
    if (channels === undefined) return result;
    const list = result as ArrayLike<unknown> | undefined;
    if (list?.length === channels) return list[channel];
    throw new ShapeError(
      `the callback must give ${channels} values, but gave ${describeValue(list?.length ?? list)} at (${x}, ${y})`,
    );
  });
}
