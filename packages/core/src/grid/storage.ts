import { describeValue, requireInteger, requireSize } from '../errors/checks.js';
import { BoundsError, ShapeError, ValidationError } from '../errors/errors.js';
import { createArray, dtypeOf, integerRange, type NumericArray, storable, viewAs } from './dtype.js';
import { Grid } from './grid.js';
import {
  countValues,
  createPlainArray,
  describeShape,
  type GridData,
  type GridLike,
  type Region,
  sameShape,
  type Shape,
} from './shape.js';

export interface IntoOption<D extends GridData> {
  /** Receives the result. It may be the input. */
  readonly out?: GridLike<D>;
}

export const INTO_OPTION = ['out'];

/** Zeros, or `undefined`s, in the same kind of array as `like`. */
export function arrayLike<D extends GridData>(like: D, length: number): D {
  const dtype = dtypeOf(like);
  return (dtype ? createArray(dtype, length) : createPlainArray(length)) as D;
}

/** A new grid with the storage of `like`, and by default its channels. */
export function gridLike<D extends GridData>(
  like: Grid<D>,
  { width, height, channels = like.channels }: Shape,
): Grid<D> {
  return Grid.wrap({
    width,
    height,
    channels,
    data: arrayLike(like.data, countValues({ width, height, channels })),
  });
}

/** Never shares memory, as the `slice` of a Node `Buffer` would. */
export function copyOf<D extends GridData>(data: D, start = 0, end = data.length): D {
  if (Array.isArray(data)) return data.slice(start, end) as D;
  const copy = arrayLike(data, end - start);
  copyRun(data, start, copy, 0, end - start);
  return copy;
}

/** The values, checked, rounded and saturated, in the same kind of array as `like`. Shared if they are already. */
export function castLike<D extends GridData>(like: D, values: ArrayLike<unknown>): D {
  const [dtype, given] = [dtypeOf(like), dtypeOf(values)];
  if (!dtype) return (Array.isArray(values) ? values : Array.from(values)) as D;
  if (dtype === given) return values as D;
  const cast = createArray(dtype, values.length);
  if (given && !integerRange(dtype)) cast.set(values as NumericArray);
  else for (let i = 0; i < cast.length; i++) cast[i] = storable(values[i] as number, dtype);
  return cast as D;
}

/** `grid` in the storage of `like`, whose channels it must have. */
export function castGrid<D extends GridData>(like: Grid<D>, grid: GridLike<GridData>): Grid<D> {
  const { width, height, channels, data } = Grid.wrap(grid);
  if (channels !== like.channels) {
    throw new ShapeError(`cannot join grids with ${like.channels} and ${channels} channels`);
  }
  return Grid.wrap({ width, height, channels, data: castLike(like.data, data) });
}

/** Copies between arrays of the same kind. */
export function copyRun(from: GridData, start: number, to: GridData, at: number, length: number): void {
  if (Array.isArray(from)) for (let i = 0; i < length; i++) to[at + i] = from[start + i];
  else (to as NumericArray).set(from.subarray(start, start + length), at);
}

/** Views for moving values between two arrays of a kind. Four kinds in place of nine keep the loops fast. */
export function rawViews(from: GridData, to: GridData): [GridData, GridData] {
  // A view makes the engine move a small array's values out of line, which costs more than it saves.
  if (Array.isArray(from) || Array.isArray(to) || to.length < 256) return [from, to];
  const size = from.BYTES_PER_ELEMENT;
  const dtype = size === 1 ? 'uint8' : size === 2 ? 'uint16' : size === 4 ? 'int32' : 'float64';
  const view = (data: NumericArray): NumericArray => viewAs(dtype, data.buffer, data.byteOffset, data.length);
  return [view(from), view(to)];
}

export function sharesMemory(a: GridData, b: GridData): boolean {
  return Array.isArray(a) || Array.isArray(b) ? a === b : a.buffer === b.buffer;
}

/** Checks the caller's `out` against the shape of a result. */
export function requireOut<D extends GridData>(shape: Required<Shape>, out: GridLike<D>): Grid<D> {
  const grid = Grid.wrap(out);
  if (!sameShape(grid, shape)) {
    throw new ShapeError(`out is ${describeShape(grid)}, but the result is ${describeShape(shape)}`);
  }
  return out instanceof Grid ? (out as Grid<D>) : grid;
}

/** A finished result, or `out` with the result copied in. */
export function deliver<D extends GridData>(result: Grid<D>, out: GridLike<D> | undefined): Grid<D> {
  if (out === undefined) return result;
  const target = requireOut(result, out);
  copyRun(castLike(target.data, result.data), 0, target.data, 0, result.data.length);
  return target;
}

export function requireRegion(grid: Shape, region: Region): Region {
  if (typeof region !== 'object' || region === null) {
    throw new ValidationError(`expected a region, { x, y, width, height }, not ${describeValue(region)}`);
  }
  const [x, y] = [requireInteger('x', region.x), requireInteger('y', region.y)];
  const [width, height] = [requireSize('width', region.width), requireSize('height', region.height)];
  if (x < 0 || y < 0 || x + width > grid.width || y + height > grid.height) {
    throw new BoundsError(
      `a region of ${width}×${height} at (${x}, ${y}) does not fit in a grid of ${describeShape(grid)}`,
    );
  }
  return { x, y, width, height };
}

/** Copies `patch` to (x, y) of a grid with the same storage, leaving out what falls off. */
export function blit(target: Grid<GridData>, patch: Grid<GridData>, x: number, y: number): void {
  const { channels } = target;
  const left = Math.max(0, x);
  const length = (Math.min(target.width, x + patch.width) - left) * channels;
  if (length <= 0) return;
  for (let row = Math.max(0, y); row < Math.min(target.height, y + patch.height); row++) {
    const start = ((row - y) * patch.width + left - x) * channels;
    copyRun(patch.data, start, target.data, (row * target.width + left) * channels, length);
  }
}
