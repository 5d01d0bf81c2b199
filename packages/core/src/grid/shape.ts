import { describeValue, requireSize } from '../errors/checks.js';
import { LimitError, ShapeError, ValidationError } from '../errors/errors.js';
import { dtypeOf, type NumericArray } from './dtype.js';

/** A numeric typed array, or a plain array of any values. */
export type GridData = NumericArray | unknown[];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A point as `{ x, y }` or as `[x, y]`. Anything after those, such as a height, is ignored. */
export type PointLike = Point | readonly number[];

/** Either form as `{ x, y }`. It checks nothing. */
export function pointOf(point: PointLike): Point {
  const list = point as readonly number[] | undefined;
  return typeof list === 'object' && list?.length ? { x: list[0], y: list[1] } : (point as Point);
}

/** Where one value is. */
export interface Position extends Point {
  readonly channel: number;
}

export interface Region extends Point, Size {}

export interface Shape extends Size {
  /** Values in each cell. */
  readonly channels?: number;
}

/**
 * Row-major data with interleaved channels: a `Grid`, an `ImageData`, or a plain object.
 * Without `channels`, the length of `data` decides between 1, 2, 3 and 4.
 */
export interface GridLike<D extends GridData = NumericArray> extends Shape {
  readonly data: D;
}

/** The most values (width × height × channels) that one grid may hold. */
export const MAX_GRID_VALUES = 2_147_483_647;

/** The most values that a new grid in a plain array may hold. Engines turn larger arrays into hash tables. */
export const MAX_PLAIN_VALUES = 33_554_432;

export function createPlainArray(length: number): unknown[] {
  if (length > MAX_PLAIN_VALUES) {
    throw new LimitError(`${length} values are past the limit of ${MAX_PLAIN_VALUES} for a plain array`);
  }
  return new Array<unknown>(length).fill(undefined);
}

export function sameShape(a: Required<Shape>, b: Required<Shape>): boolean {
  return a.width === b.width && a.height === b.height && a.channels === b.channels;
}

/** The position of the value at `index` of a grid's data. */
export function positionAt({ width, channels }: Required<Shape>, index: number): Position {
  const cell = Math.floor(index / channels);
  return { x: cell % width, y: Math.floor(cell / width), channel: index % channels };
}

export function describeShape({ width, height, channels = 1 }: Shape): string {
  return `${width}×${height}${channels === 1 ? '' : ` with ${channels} channels`}`;
}

/** Checks a shape, and gives the number of values in it. */
export function countValues(shape: Shape): number {
  const { width, height, channels = 1 } = shape;
  const count =
    requireSize('width', width) * requireSize('height', height) * requireSize('channels', channels, 1);
  if (Math.max(count, width, height) > MAX_GRID_VALUES) {
    throw new LimitError(`a grid of ${describeShape(shape)} is past the limit of ${MAX_GRID_VALUES} values`);
  }
  return count;
}

/** Checks that a grid's data fits its sizes, and gives its number of channels. */
export function checkLayout(grid: GridLike<GridData>): number {
  const data = (grid as Partial<GridLike<GridData>> | undefined)?.data;
  if (!data || !(Array.isArray(data) || dtypeOf(data))) {
    throw new ValidationError(
      `expected a grid, { width, height, data } with data in an array or a numeric typed array, not ${describeValue(grid)}`,
    );
  }
  const { width, height } = grid;
  if (width === undefined && 'cols' in grid)
    throw new ShapeError('expected a grid, not a matrix; asGrid(matrix) gives one that shares its memory');
  const ratio = data.length / (width * height);
  const channels = grid.channels ?? (ratio === 2 || ratio === 3 || ratio === 4 ? ratio : 1);
  const count = countValues({ width, height, channels });
  if (data.length !== count) {
    const shape = describeShape({ width, height, channels });
    throw new ShapeError(`a grid of ${shape} needs ${count} values, but the data has ${data.length}`);
  }
  return channels;
}
