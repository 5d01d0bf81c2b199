import { describeValue } from '../errors/checks.js';
import { DomainError, ShapeError, ValidationError } from '../errors/errors.js';
import type { ArrayOfDtype, Dtype, NumericArray } from './dtype.js';
import { Grid } from './grid.js';
import { describeShape, type GridData, type GridLike, type Shape } from './shape.js';

/** Numbers in a typed array, or in a plain one. */
export type NumericData = NumericArray | number[];

/** The array of a result that keeps its input's dtype. Plain numbers become float64. */
export type SameDtype<D extends NumericData> = D extends NumericArray ? D : Float64Array;

export interface OutOption<D extends NumericArray = NumericArray> {
  /** Receives the result, in its own dtype. It may be the input. */
  readonly out?: GridLike<D>;
}

/** Chooses where a computed result goes. An integer dtype rounds and saturates, and refuses NaN. */
export interface ResultOptions extends OutOption {
  readonly dtype?: Dtype;
}

export const RESULT_OPTIONS = ['dtype', 'out'];

/** The array that options of type `O` ask for, or else `Default`. */
export type Chosen<O, Default> = O extends { out: { data: infer D extends NumericArray } }
  ? D
  : O extends { dtype: infer T extends Dtype }
    ? ArrayOfDtype[T]
    : [keyof O & ('out' | 'dtype')] extends [never]
      ? Default
      : NumericArray;

/** Checks a grid argument. It shares a typed array, and copies plain numbers to float64. */
export function numericGrid(input: GridLike<NumericData>): Grid {
  const grid = Grid.wrap(input);
  const { width, height, channels, data } = grid;
  if (!Array.isArray(data)) return grid as Grid;
  const stranger = data.findIndex((value) => typeof value !== 'number');
  if (stranger >= 0) {
    const cell = Math.floor(stranger / channels);
    const position = `(${cell % width}, ${Math.floor(cell / width)})`;
    throw new DomainError(
      `expected a grid of numbers, but ${position} holds ${describeValue(data[stranger])}`,
    );
  }
  return Grid.wrap({ width, height, channels, data: Float64Array.from(data) });
}

export function requireOneChannel(operation: string, grid: Grid): Grid {
  if (grid.channels === 1) return grid;
  throw new ShapeError(`${operation} needs a grid with one channel, not ${grid.channels}`);
}

/** The caller's `out`, checked against the result's shape, or else a new grid. */
export function resultGrid(shape: Shape, dtype: Dtype, out: GridLike | undefined): Grid {
  const { width, height, channels = 1 } = shape;
  if (out === undefined) return Grid.create({ width, height, channels, dtype });
  const grid = Grid.wrap(out);
  if (Array.isArray(out.data)) throw new DomainError('out must hold a typed array');
  if (grid.width !== width || grid.height !== height || grid.channels !== channels) {
    throw new ShapeError(`out is ${describeShape(grid)}, but the result is ${describeShape(shape)}`);
  }
  return out instanceof Grid ? (out as Grid) : grid;
}

/** Like `resultGrid`, for options that may name a dtype too. */
export function chosenGrid(shape: Shape, defaultDtype: Dtype, { dtype, out }: ResultOptions): Grid {
  const grid = resultGrid(shape, dtype ?? defaultDtype, out);
  if (dtype && dtype !== grid.dtype) throw new ValidationError(`dtype is ${dtype}, but out is ${grid.dtype}`);
  return grid;
}

/** The source, or a copy of it where writing to `target` would change it midway. */
export function apartFrom(source: Grid, target: Grid): Grid {
  const [a, b] = [source.data, target.data];
  const overlaps =
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength;
  if (!overlaps) return source;
  const copy = resultGrid(source, source.dtype, undefined);
  copy.data.set(a);
  return copy;
}

/** The dtype of arithmetic on one grid. */
export function floatDtype(grid: Grid<GridData>): 'float32' | 'float64' {
  return grid.dtype === 'float32' ? 'float32' : 'float64';
}
