import { requireGivenOptions, requireInteger, requireOptions, requireSize } from '../errors/checks.js';
import { DomainError, ValidationError } from '../errors/errors.js';
import { type Edge, edgeIndex, requireEdge } from '../grid/edge.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike, Point, Region, Size } from '../grid/shape.js';
import {
  blit,
  castGrid,
  copyOf,
  deliver,
  gridLike,
  INTO_OPTION,
  type IntoOption,
  requireRegion,
  sharesMemory,
} from '../grid/storage.js';
import { gather } from './gather.js';
import { type Fill, paint, paintAround } from './paint.js';

/** A copy with data of its own. The values of a plain grid are not cloned. */
export function clone<D extends GridData>(grid: GridLike<D>): Grid<D> {
  const { width, height, channels, data } = Grid.wrap(grid);
  return Grid.wrap({ width, height, channels, data: copyOf(data) });
}

/**
 * Copies a region out.
 *
 * @throws {@link BoundsError} where the region overhangs the grid; `resizeExtent` allows that.
 */
export function crop<D extends GridData>(
  grid: GridLike<D>,
  region: Region,
  options?: IntoOption<D>,
): Grid<D> {
  requireOptions(options, INTO_OPTION);
  const source = Grid.wrap(grid);
  const { x, y } = requireRegion(source, region);
  return deliver(
    gather(
      source,
      region,
      (i) => x + i,
      (j) => (y + j) * source.width,
    ),
    options?.out,
  );
}

export interface BorderOptions<V> {
  /** Continues the grid into the new cells. `'none'` leaves no-data. */
  readonly edge?: Edge;
  /** The new cells' value, or a function of their position in the result. @defaultValue 0, or `undefined` in a plain grid */
  readonly fill?: Fill<V>;
}

export interface ExtentOptions<V> extends Size, Partial<Point>, BorderOptions<V> {}

/**
 * Gives a grid another size without scaling it. Its top left cell lands at (`x`, `y`) of the result, and what
 * falls outside is cut off.
 */
export function resizeExtent<D extends GridData>(
  grid: GridLike<D>,
  options: ExtentOptions<D[number]>,
): Grid<D> {
  requireGivenOptions(options, ['width', 'height', 'x', 'y', 'edge', 'fill']);
  const source = Grid.wrap(grid);
  const { width, height } = source;
  const { edge, fill } = options;
  const [x, y] = [requireInteger('x', options.x ?? 0), requireInteger('y', options.y ?? 0)];
  if (edge !== undefined && fill !== undefined)
    throw new ValidationError('give either edge or fill, not both');
  if (edge !== undefined && typeof requireEdge(edge) === 'string' && edge !== 'none') {
    if (source.data.length === 0 && options.width * options.height > 0) {
      throw new DomainError(`an empty grid has no cells to continue with edge ${edge}`);
    }
    return gather(
      source,
      options,
      (i) => edgeIndex(i - x, width, edge),
      (j) => edgeIndex(j - y, height, edge) * width,
    );
  }
  const target = gridLike(source, { width: options.width, height: options.height });
  const outside = edge === 'none' ? (source.dtype ? NaN : undefined) : (edge ?? fill);
  if (outside !== undefined) paintAround(target, { x, y, width, height }, outside);
  blit(target, source, x, y);
  return target;
}

/** Cells to add: on every side, or on each. */
export type Padding = number | { readonly [Side in 'top' | 'right' | 'bottom' | 'left']?: number };

/** Adds a border. */
export function pad<D extends GridData>(
  grid: GridLike<D>,
  padding: Padding,
  options?: BorderOptions<D[number]>,
): Grid<D> {
  requireOptions(options, ['edge', 'fill']);
  const source = Grid.wrap(grid);
  const [top, right, bottom, left] = (['top', 'right', 'bottom', 'left'] as const).map((side) =>
    requireSize('padding', padding && typeof padding === 'object' ? (padding[side] ?? 0) : padding),
  );
  const size = { width: left + source.width + right, height: top + source.height + bottom };
  return resizeExtent(source, { ...options, ...size, x: left, y: top });
}

/** Runs `edit`, which must not throw, on a copy; or on the grid itself where that is `out`. */
function edited<D extends GridData>(
  grid: GridLike<D>,
  out: GridLike<D> | undefined,
  edit: (target: Grid<D>) => void,
): Grid<D> {
  const inPlace = out === grid;
  const target = !inPlace ? clone(grid) : grid instanceof Grid ? (grid as Grid<D>) : Grid.wrap(grid);
  edit(target);
  return inPlace ? target : deliver(target, out);
}

/** Lays `patch` over a grid with its top left cell at (`x`, `y`). What overhangs is cut off. */
export function paste<D extends GridData>(
  grid: GridLike<D>,
  patch: GridLike<GridData>,
  options: Partial<Point> & IntoOption<D> = {},
): Grid<D> {
  requireOptions(options, ['x', 'y', 'out']);
  const [x, y] = [requireInteger('x', options.x ?? 0), requireInteger('y', options.y ?? 0)];
  const cast = castGrid(Grid.wrap(grid), patch);
  return edited(grid, options.out, (target) =>
    blit(target, sharesMemory(cast.data, target.data) ? clone(cast) : cast, x, y),
  );
}

export interface FillOptions<D extends GridData> extends IntoOption<D> {
  /** @defaultValue the whole grid */
  readonly region?: Region;
}

/** Sets a region to one value, or to a function of the position. */
export function fill<D extends GridData>(
  grid: GridLike<D>,
  value: Fill<D[number]>,
  options: FillOptions<D> = {},
): Grid<D> {
  const { region, out } = requireOptions(options, ['region', 'out']);
  const source = Grid.wrap(grid);
  const area = requireRegion(source, region ?? { x: 0, y: 0, width: source.width, height: source.height });
  if (typeof value !== 'function') return edited(grid, out, (target) => paint(target, area, value));
  const patch = gridLike(source, area);
  const valueAt = value as (x: number, y: number, channel: number) => unknown;
  paint(patch, { ...area, x: 0, y: 0 }, (x: number, y: number, c: number) =>
    valueAt(area.x + x, area.y + y, c),
  );
  return paste(grid, patch, { x: area.x, y: area.y, out });
}
