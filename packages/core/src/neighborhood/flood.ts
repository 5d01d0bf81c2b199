import { requireFiniteNumber, requireOptions } from '../errors/checks.js';
import { ShapeError } from '../errors/errors.js';
import { checkedIndex, Grid } from '../grid/grid.js';
import type { GridData, GridLike } from '../grid/shape.js';
import { castLike, deliver, type IntoOption } from '../grid/storage.js';
import { clone } from '../reshape/extent.js';
import { diagonalReach, spread } from './spread.js';

export interface FloodOptions {
  /** Whether cells touch by their sides only, or by their corners too. @defaultValue 4 */
  readonly connectivity?: 4 | 8;
  /** How far each channel may be from the first cell's, in the values' unit. @defaultValue 0 */
  readonly tolerance?: number;
}

/** 1 on the cells that are connected to (x, y) and have its value. No-data is a value like any other here. */
export function floodMask(
  grid: GridLike<GridData>,
  x: number,
  y: number,
  options: FloodOptions = {},
): Grid<Uint8Array> {
  requireOptions(options, ['connectivity', 'tolerance']);
  const source = Grid.wrap(grid);
  const seed = checkedIndex(source, x, y, 0) / source.channels;
  const rule = {
    reach: diagonalReach(options.connectivity),
    tolerance: requireFiniteNumber('tolerance', options.tolerance ?? 0, 0),
  };
  const mask = Grid.create({ width: source.width, height: source.height, dtype: 'uint8' });
  spread(source, mask.data, 1, seed, rule);
  return mask;
}

/** Paints the cells of {@link floodMask}. With several channels, `value` may list one for each. */
export function floodFill<D extends GridData>(
  grid: GridLike<D>,
  x: number,
  y: number,
  value: D[number] | readonly D[number][],
  options: FloodOptions & IntoOption<D> = {},
): Grid<D> {
  requireOptions(options, ['connectivity', 'tolerance', 'out']);
  const mask = floodMask(grid, x, y, options).data;
  const result = clone(grid);
  const { channels } = result;
  const data: GridData = result.data;
  const isList = Array.isArray(value) && (channels > 1 || result.dtype !== undefined);
  const cell = castLike(data, isList ? (value as unknown[]) : new Array<unknown>(channels).fill(value));
  if (cell.length !== channels)
    throw new ShapeError(`the value has ${cell.length} channels, but the grid has ${channels}`);
  for (let i = 0; i < mask.length; i++)
    if (mask[i]) for (let c = 0; c < channels; c++) data[i * channels + c] = cell[c];
  return deliver(result, options.out);
}
