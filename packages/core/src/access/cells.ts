import { describeValue, requireObject, requireOptions } from '../errors/checks.js';
import { BoundsError } from '../errors/errors.js';
import { type Edge, edgeIndex, requireEdge } from '../grid/edge.js';
import { checkedIndex, Grid } from '../grid/grid.js';
import {
  checkLayout,
  describeShape,
  type GridData,
  type GridLike,
  type Position,
  positionAt,
  type Size,
} from '../grid/shape.js';

/** A `Grid` was checked when it was made, which spares these per-cell functions the work. */
function checked<D extends GridData>(grid: GridLike<D>): Required<GridLike<D>> {
  if (grid instanceof Grid) return grid as Grid<D>;
  const channels = checkLayout(grid);
  return { width: grid.width, height: grid.height, channels, data: grid.data };
}

/** Whether (x, y) is a cell: whole numbers on the grid. */
export function inBounds(size: Size, x: number, y: number): boolean {
  const { width, height } = requireObject('size', size);
  return x >>> 0 === x && x < width && y >>> 0 === y && y < height;
}

export interface PeekOptions {
  /** @defaultValue 0 */
  readonly channel?: number;
  /** @defaultValue `'none'` */
  readonly edge?: Edge;
}

/** A lenient read: off the grid it gives what `edge` puts there, by default `undefined`. */
export function peek<D extends GridData, E extends Edge = 'none'>(
  grid: GridLike<D>,
  x: number,
  y: number,
  options?: PeekOptions & { readonly edge?: E },
): D[number] | Extract<E, number> | undefined;
export function peek(grid: GridLike<GridData>, x: number, y: number, options: PeekOptions = {}): unknown {
  const { channel = 0, edge = 'none' } = requireOptions(options, ['channel', 'edge']);
  const { width, height, channels, data } = checked(grid);
  if (edge !== 'none') requireEdge(edge);
  if (!(Number.isInteger(x) && Number.isInteger(y) && channel >>> 0 === channel && channel < channels))
    return undefined;
  const column = edgeIndex(x, width, edge);
  const row = edgeIndex(y, height, edge);
  if (column >= 0 && row >= 0) return data[(row * width + column) * channels + channel];
  return typeof edge === 'number' ? edge : undefined;
}

/**
 * Where a value lies in `data`.
 *
 * @throws {@link BoundsError} off the grid.
 */
export function pointToIndex(grid: GridLike<GridData>, x: number, y: number, channel = 0): number {
  return checkedIndex(checked(grid), x, y, channel);
}

/**
 * The position of `data[index]`.
 *
 * @throws {@link BoundsError} where there is no such value.
 */
export function indexToPoint(grid: GridLike<GridData>, index: number): Position {
  const source = checked(grid);
  if (index >>> 0 === index && index < source.data.length) return positionAt(source, index);
  throw new BoundsError(`there is no index ${describeValue(index)} in a grid of ${describeShape(source)}`);
}
