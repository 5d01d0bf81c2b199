import { describeValue } from '../errors/checks.js';
import { BoundsError, DomainError, ShapeError } from '../errors/errors.js';
import {
  type ArrayOfDtype,
  createArray,
  type Dtype,
  dtypeOf,
  integerRange,
  type NumericArray,
  saturate,
} from './dtype.js';
import {
  checkLayout,
  countValues,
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
  static create<T extends Dtype = 'float64'>(options: CreateOptions<T>): Grid<ArrayOfDtype[T]> {
    const { width, height, channels = 1, dtype = 'float64' as T, fill } = options;
    const data = createArray(dtype, countValues(options));
    if (fill !== undefined) data.fill(storable(fill, dtype));
    return new Grid(width, height, channels, data);
  }

  /** A grid whose values come from a function of the position, called in storage order. */
  static generate<T extends Dtype = 'float64'>(
    options: Omit<CreateOptions<T>, 'fill'>,
    valueAt: (x: number, y: number, channel: number) => number,
  ): Grid<ArrayOfDtype[T]> {
    const grid = Grid.create<T>(options);
    const { width, height, channels, data, dtype } = grid;
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        for (let channel = 0; channel < channels; channel++)
          data[i++] = storable(valueAt(x, y, channel), dtype);
      }
    }
    return grid;
  }

  /**
   * Copies a list of rows.
   *
   * @throws {@link ShapeError} where the rows differ in length.
   */
  static from<T extends Dtype = 'float64'>(
    rows: readonly ArrayLike<number>[],
    { dtype }: { readonly dtype?: T } = {},
  ): Grid<ArrayOfDtype[T]> {
    const width = rows.length > 0 ? rows[0].length : 0;
    const ragged = rows.findIndex((row) => row.length !== width);
    if (ragged >= 0)
      throw new ShapeError(`row ${ragged} has ${rows[ragged].length} values, but row 0 has ${width}`);
    return Grid.generate({ width, height: rows.length, dtype }, (x, y) => rows[y][x]);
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
}

function checkedIndex(grid: Grid<GridData>, x: number, y: number, channel: number): number {
  const { width, height, channels } = grid;
  if (!(x >>> 0 === x && x < width && y >>> 0 === y && y < height)) {
    throw new BoundsError(`(${x}, ${y}) is not a cell of a grid of ${describeShape(grid)}`);
  }
  if (!(channel >>> 0 === channel && channel < channels)) {
    throw new BoundsError(`there is no channel ${channel} in a grid with ${channels}`);
  }
  return (y * width + x) * channels + channel;
}

/** What to write so that a typed array neither wraps a value nor turns it into 0. */
function storable<V>(value: V, dtype: Dtype | undefined): V {
  if (dtype === undefined) return value;
  const range = integerRange(dtype);
  if (typeof value !== 'number' || (range && Number.isNaN(value))) {
    throw new DomainError(`a grid of ${dtype} cannot hold ${describeValue(value)}`);
  }
  return range ? (saturate(value, range[0], range[1]) as V) : value;
}
