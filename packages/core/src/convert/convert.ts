import { elementwise } from '../arithmetic/elementwise.js';
import { Operation } from '../arithmetic/operation.js';
import { describeValue, requireGivenOptions, requireOptions } from '../errors/checks.js';
import { GridError, ShapeError, ValidationError } from '../errors/errors.js';
import type { Chosen } from '../grid/arguments.js';
import type { DataFor, StorageOptions } from '../grid/collect.js';
import type { ArrayOfDtype, Dtype } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import {
  checkLayout,
  countValues,
  createPlainArray,
  describeShape,
  type GridData,
  type GridLike,
  type Shape,
} from '../grid/shape.js';

/** Whether a value can be given as a grid: its data fits its sizes, and every value passes `guard`. */
export function isGrid(value: unknown): value is GridLike<GridData>;
export function isGrid<V>(
  value: unknown,
  guard: (item: unknown) => item is V,
): value is GridLike<V[] | (number extends V ? ArrayOfDtype[Dtype] : never)>;
export function isGrid(value: unknown, guard?: (item: unknown) => boolean): boolean {
  try {
    checkLayout(value as GridLike<GridData>);
  } catch (error) {
    if (error instanceof GridError) return false;
    throw error;
  }
  // As a callback of `filter`, it gets an index for a guard.
  return typeof guard !== 'function' || (value as GridLike<unknown[]>).data.every((item) => guard(item));
}

/** Copies values that come row after row. Without a `height`, their number decides it. `Grid.wrap` shares. */
export function fromFlat<V, O extends Partial<Shape> & StorageOptions & { readonly width: number }>(
  values: ArrayLike<V>,
  options: O,
): Grid<O extends { plain: true } ? V[] : Chosen<O, DataFor<V>>>;
export function fromFlat(
  values: ArrayLike<unknown>,
  options: Partial<Shape> & StorageOptions & { readonly width: number },
): Grid<GridData> {
  requireGivenOptions(options, ['channels', 'width', 'height', 'dtype', 'plain']);
  const length = (values as Partial<ArrayLike<unknown>> | undefined)?.length;
  if (length === undefined)
    throw new ValidationError(`expected a list of values, not ${describeValue(values)}`);
  const { width, channels = 1, height = Math.ceil(length / (width * channels || 1)) } = options;
  const count = countValues({ width, height, channels });
  if (count !== length) {
    throw new ShapeError(
      `a grid of ${describeShape({ width, height, channels })} needs ${count} values, but there are ${length}`,
    );
  }
  let i = 0;
  return Grid.generate({ ...options, height } as Shape, () => values[i++]);
}

/** A copy of the values in a plain array, row after row. */
export function toFlat<D extends GridData>(grid: GridLike<D>): D[number][] {
  const { data } = Grid.wrap(grid);
  const values = createPlainArray(data.length);
  for (let i = 0; i < values.length; i++) values[i] = data[i];
  return values;
}

/** A copy in a plain array, which takes values of any kind. */
export function toPlain<D extends GridData>(grid: GridLike<D>): Grid<D[number][]> {
  const { width, height, channels } = Grid.wrap(grid);
  return Grid.wrap({ width, height, channels, data: toFlat(grid) });
}

/**
 * A copy in another dtype. Values are not rescaled: integers round halves up, and saturate.
 *
 * @throws {@link DomainError} where an integer dtype meets no-data and `noData` gives it no value.
 */
export function toDtype<T extends Dtype>(
  grid: GridLike<ArrayOfDtype[Dtype] | number[]>,
  dtype: T,
  options: { readonly noData?: number } = {},
): Grid<ArrayOfDtype[T]> {
  const { noData } = requireOptions(options, ['noData']);
  if (typeof dtype !== 'string') throw new ValidationError(`expected a dtype, not ${describeValue(dtype)}`);
  return noData === undefined
    ? elementwise(Operation.copy, [grid], { dtype })
    : elementwise(Operation.fillNaN, [grid, noData], { dtype });
}

/**
 * What to hand over with a grid so that `postMessage` moves its data in place of copying it. The receiver gets
 * a `GridLike`. A grid over part of a buffer is not moved, as that would take the rest along.
 *
 * @example
 * worker.postMessage(grid, transferList(grid));
 */
export function transferList(...grids: readonly GridLike<GridData>[]): ArrayBuffer[] {
  const buffers = grids.flatMap((grid) => {
    const { data } = Grid.wrap(grid);
    const isMovable =
      !Array.isArray(data) &&
      data.buffer[Symbol.toStringTag] === 'ArrayBuffer' &&
      data.byteLength === data.buffer.byteLength;
    return isMovable ? [data.buffer as ArrayBuffer] : [];
  });
  return [...new Set(buffers)];
}
