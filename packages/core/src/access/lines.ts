import { requireObject } from '../errors/checks.js';
import { Grid } from '../grid/grid.js';
import { type GridData, type GridLike, type PointLike, pointOf } from '../grid/shape.js';
import { requireRegion } from '../grid/storage.js';
import { Lines } from '../lines/axis.js';
import { fill, paste } from '../reshape/extent.js';

/** The values of a row or column: a list, one value for all, or a function of the place along it. */
export type LineValues<V> = ArrayLike<V> | V | ((index: number, channel: number) => V);

/** A copy of row `y`, with its channels interleaved. */
export function getRow<D extends GridData>(grid: GridLike<D>, y: number): D {
  return new Lines(grid, 'row').read(y);
}

/** A copy of column `x`, with its channels interleaved. */
export function getColumn<D extends GridData>(grid: GridLike<D>, x: number): D {
  return new Lines(grid, 'column').read(x);
}

function setLine(lines: Lines<GridData>, index: number, values: unknown): void {
  const { grid, kind } = lines;
  const region = lines.region(lines.require(index));
  if (Array.isArray(values) || ArrayBuffer.isView(values)) {
    return setRegion(grid, lines.lineOf(values as ArrayLike<unknown>), region);
  }
  const along = (x: number, y: number, channel: number): unknown =>
    (values as (index: number, channel: number) => unknown)(kind === 'row' ? x : y, channel);
  fill(grid, typeof values === 'function' ? along : values, { region, out: grid });
}

/** Writes row `y` in place. */
export function setRow<D extends GridData>(
  grid: GridLike<D>,
  y: number,
  values: LineValues<D[number]>,
): void {
  setLine(new Lines<GridData>(grid, 'row'), y, values);
}

/** Writes column `x` in place. */
export function setColumn<D extends GridData>(
  grid: GridLike<D>,
  x: number,
  values: LineValues<D[number]>,
): void {
  setLine(new Lines<GridData>(grid, 'column'), x, values);
}

/**
 * Writes `patch` in place, with its top left cell at `corner`. `crop` reads a region.
 *
 * @throws {@link BoundsError} where it overhangs the grid; `paste` allows that.
 */
export function setRegion(grid: GridLike<GridData>, patch: GridLike<GridData>, corner: PointLike): void {
  requireObject('corner', corner);
  const at = pointOf(corner);
  const { width, height } = Grid.wrap(patch);
  const { x, y } = requireRegion(Grid.wrap(grid), { x: at.x, y: at.y, width, height });
  paste(grid, patch, { x, y, out: grid });
}
