import { describeValue, requireFunction, requireGivenOptions, requireOptions } from '../errors/checks.js';
import { BoundsError, ShapeError, ValidationError } from '../errors/errors.js';
import { collect, type DataFor, type PlainOption, type StorageOptions } from './collect.js';
import { type ArrayOfDtype, createArray, type Dtype, dtypeOf, type NumericArray, storable } from './dtype.js';
import { formatCells } from './format.js';
import { encodeJson, type GridJson } from './json.js';
import {
  checkLayout,
  countValues,
  createPlainArray,
  describeShape,
  type GridData,
  type GridLike,
  type Shape,
} from './shape.js';

export interface CreateOptions<T extends Dtype = Dtype> extends Shape {
  /** @defaultValue `'float64'` */
  readonly dtype?: T;
  /** @defaultValue 0 */
  readonly fill?: number;
}

export interface FromOptions<V> {
  /** @defaultValue 1 */
  readonly channels?: number;
  /** Completes rows that are shorter than the longest. It may be `undefined`, if you say so. */
  readonly fill?: V;
}

/** Gives the value for a position. */
export type ValueAt<V> = (x: number, y: number, channel: number) => V;

/**
 * A rectangle of cells in one flat array: row-major, channels interleaved, origin top left.
 * NaN means no data.
 */
export class Grid<D extends GridData = NumericArray> implements GridLike<D> {
  private constructor(
    readonly width: number,
    readonly height: number,
    readonly channels: number,
    readonly data: D,
  ) {}

  /**
   * A grid with one value in every cell.
   *
   * @example
   * Grid.create({ width: 3, height: 2, dtype: 'uint8', fill: 255 });
   */
  static create<V>(options: Shape & { readonly plain: true; readonly fill?: V }): Grid<V[]>;
  static create<T extends Dtype = 'float64'>(options: CreateOptions<T>): Grid<ArrayOfDtype[T]>;
  static create<V>(options: Shape & { readonly fill: V; readonly dtype?: undefined }): Grid<DataFor<V>>;
  static create(options: Shape & StorageOptions & { readonly fill?: unknown }): Grid<GridData> {
    requireGivenOptions(options, ['channels', 'width', 'height', 'plain', 'fill', 'dtype']);
    const count = countValues(options);
    const { width, height, channels = 1, dtype, fill } = options;
    const { plain = dtype === undefined && fill !== undefined && typeof fill !== 'number' } = options;
    if (plain) return new Grid(width, height, channels, createPlainArray(count).fill(fill));
    const data = createArray(dtype ?? 'float64', count);
    if (fill !== undefined) data.fill(storable(fill as number, dtype ?? 'float64'));
    return new Grid(width, height, channels, data);
  }

  /**
   * A grid whose values come from a function of the position, called in storage order. Without a `dtype`,
   * numbers go into float64 and anything else into a plain array.
   */
  static generate<V>(options: Shape & { readonly plain: true }, valueAt: ValueAt<V>): Grid<V[]>;
  static generate<T extends Dtype = 'float64'>(
    options: Omit<CreateOptions<T>, 'fill'>,
    valueAt: ValueAt<number>,
  ): Grid<ArrayOfDtype[T]>;
  static generate<V>(options: Shape & PlainOption, valueAt: ValueAt<V>): Grid<DataFor<V>>;
  static generate(options: Shape & StorageOptions, valueAt: ValueAt<unknown>): Grid<GridData> {
    requireGivenOptions(options, ['channels', 'width', 'height', 'plain', 'dtype']);
    requireFunction('valueAt', valueAt);
    return new Grid(options.width, options.height, options.channels ?? 1, collect(options, options, valueAt));
  }

  /**
   * Copies a list of rows, which have their `channels` interleaved. `fill` completes the short ones.
   *
   * @throws {@link ShapeError} where the rows differ in length and there is no `fill`.
   */
  static from<V>(
    rows: readonly ArrayLike<V>[],
    options: FromOptions<V> & { readonly plain: true },
  ): Grid<V[]>;
  static from<V>(
    rows: readonly ArrayLike<V>[],
    options: FromOptions<undefined> & PlainOption & { readonly fill: undefined },
  ): Grid<DataFor<V | undefined>>;
  static from<T extends Dtype = 'float64'>(
    rows: readonly ArrayLike<number>[],
    options?: FromOptions<number> & { readonly dtype?: T },
  ): Grid<ArrayOfDtype[T]>;
  static from<V, F = never>(
    rows: readonly ArrayLike<V>[],
    options?: FromOptions<F> & PlainOption,
  ): Grid<DataFor<V | F>>;
  static from(
    rows: readonly ArrayLike<unknown>[],
    options: FromOptions<unknown> & StorageOptions = {},
  ): Grid<GridData> {
    requireOptions(options, ['channels', 'fill', 'plain', 'dtype']);
    const { channels = 1, fill } = options;
    const length = rowLength(rows, 'fill' in options);
    if (length % channels)
      throw new ShapeError(`rows of ${length} values do not divide into ${channels} channels`);
    const shape = { width: length / channels, height: rows.length, channels };
    const data = collect(shape, options, (x, y, channel) => {
      const i = x * channels + channel;
      return i < rows[y].length ? rows[y][i] : fill;
    });
    return new Grid(shape.width, shape.height, channels, data);
  }

  /** A grid over existing data, which it shares. */
  static wrap<D extends GridData>(grid: GridLike<D>): Grid<D> {
    const channels = checkLayout(grid);
    return new Grid(grid.width, grid.height, channels, grid.data);
  }

  /** `undefined` for a grid of plain values. */
  get dtype(): D extends NumericArray ? Dtype : undefined {
    return dtypeOf(this.data) as D extends NumericArray ? Dtype : undefined;
  }

  /** @throws {@link BoundsError} off the grid. */
  get(x: number, y: number, channel = 0): D[number] {
    return this.data[checkedIndex(this, x, y, channel)];
  }

  /**
   * Writes one value. An integer grid rounds and saturates it.
   *
   * @throws {@link BoundsError} off the grid.
   */
  set(x: number, y: number, value: D[number], channel = 0): void {
    this.data[checkedIndex(this, x, y, channel)] = storable(value, this.dtype);
  }

  /** Copies the values into a list of rows, each with its channels interleaved. */
  toRows(): D[number][][] {
    const length = this.width * this.channels;
    return Array.from({ length: this.height }, (_, y) =>
      Array.from(this.data.slice(y * length, (y + 1) * length)),
    );
  }

  /** A heading and aligned rows. A large grid shows only its corners. */
  toString(): string {
    return `Grid ${describeShape(this)}, ${this.dtype ?? 'plain'}\n${formatCells(this)}`.trimEnd();
  }

  /** What `JSON.stringify` writes and `fromJson` reads. It keeps the dtype, NaN, ±Infinity and −0. */
  toJSON(): GridJson {
    return encodeJson(this);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

function rowLength(rows: readonly ArrayLike<unknown>[], mayBeRagged: boolean): number {
  const given: unknown = rows;
  if (!Array.isArray(given)) throw new ValidationError(`expected a list of rows, not ${describeValue(rows)}`);
  let longest = 0;
  for (let y = 0; y < rows.length; y++) {
    const length = (rows[y] as ArrayLike<unknown> | undefined)?.length;
    if (length === undefined)
      throw new ValidationError(`row ${y} must be a list, not ${describeValue(rows[y])}`);
    if (length !== rows[0].length && !mayBeRagged) {
      throw new ShapeError(`row ${y} has ${length} values, but row 0 has ${rows[0].length}`);
    }
    longest = Math.max(longest, length);
  }
  return longest;
}

export function checkedIndex(grid: Required<Shape>, x: number, y: number, channel: number): number {
  const { width, height, channels } = grid;
  if (!(x >>> 0 === x && x < width && y >>> 0 === y && y < height)) {
    throw new BoundsError(`(${x}, ${y}) is not a cell of a grid of ${describeShape(grid)}`);
  }
  if (!(channel >>> 0 === channel && channel < channels)) {
    throw new BoundsError(`there is no channel ${channel} in a grid with ${channels}`);
  }
  return (y * width + x) * channels + channel;
}
