import { requireOptions } from '../errors/checks.js';
import { edgeIndex, requireEdge } from '../grid/edge.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike, Point } from '../grid/shape.js';
import { windowOffsets, type WindowOptions } from './window.js';

export interface NeighborOptions extends WindowOptions {
  /** @defaultValue 0 */
  readonly channel?: number;
}

/** `x` and `y` name the cell that was read, which an edge may have brought back onto the grid. */
export interface Neighbor<V> extends Point {
  /** The offset from the centre. */
  readonly dx: number;
  readonly dy: number;
  /** The Euclidean length of the offset. */
  readonly distance: number;
  readonly manhattan: number;
  readonly value: V;
  /** The value less the centre's, where both are numbers. */
  readonly rise: [V] extends [number] ? number : number | undefined;
}

/**
 * The cells around (x, y), row by row. Those off the grid are left out, unless `edge` supplies them.
 *
 * @throws {@link BoundsError} where (x, y) is off the grid.
 * @example
 * neighbors(heights, 4, 2, { shape: 'diamond' }).filter(({ rise }) => rise < 0); // where water can go
 */
export function neighbors<D extends GridData>(
  grid: GridLike<D>,
  x: number,
  y: number,
  options?: NeighborOptions,
): Neighbor<D[number]>[];
export function neighbors(
  grid: GridLike<GridData>,
  x: number,
  y: number,
  options: NeighborOptions = {},
): Neighbor<unknown>[] {
  requireOptions(options, ['channel', 'radius', 'shape', 'center', 'edge']);
  const source = Grid.wrap(grid);
  const { edge = 'none', channel = 0, center = false } = options;
  const centre = source.get(x, y, channel);
  requireEdge(edge);
  const found: Neighbor<unknown>[] = [];
  for (const { x: dx, y: dy } of windowOffsets(options, center)) {
    const column = edgeIndex(x + dx, source.width, edge);
    const row = edgeIndex(y + dy, source.height, edge);
    const isOff = column < 0 || row < 0;
    if (isOff && edge === 'none') continue;
    const value = isOff ? edge : source.get(column, row, channel);
    found.push({
      x: isOff ? x + dx : column,
      y: isOff ? y + dy : row,
      dx,
      dy,
      distance: Math.sqrt(dx * dx + dy * dy),
      manhattan: Math.abs(dx) + Math.abs(dy),
      value,
      rise: typeof value === 'number' && typeof centre === 'number' ? value - centre : undefined,
    });
  }
  return found;
}

/** The values of {@link neighbors}, in the same order. */
export function neighborValues<D extends GridData>(
  grid: GridLike<D>,
  x: number,
  y: number,
  options?: NeighborOptions,
): D[number][] {
  requireOptions(options, ['channel', 'radius', 'shape', 'center', 'edge']);
  return neighbors(grid, x, y, options).map(({ value }) => value);
}
