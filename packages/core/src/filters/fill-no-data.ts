import { requireChoice, requireOptions, requireSize } from '../errors/checks.js';
import { DomainError, ValidationError } from '../errors/errors.js';
import { chosenGrid, type NumericData, numericGrid } from '../grid/arguments.js';
import type { NumericArray } from '../grid/dtype.js';
import { requireEdge } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import { describeShape, type GridLike } from '../grid/shape.js';
import { castLike } from '../grid/storage.js';
import { clone } from '../reshape/extent.js';
import { hasNoData } from '../statistics/range.js';
import { fillNearest } from './fill-nearest.js';
import { fillSmoothly } from './fill-smoothly.js';
import { findHoles } from './holes.js';
import type { FilteredData, FilterOptions } from './prepare.js';

export interface FillNoDataOptions extends FilterOptions {
  /** `'nearest'` copies the nearest value on the grid, which suits classes. @defaultValue `'smooth'` */
  readonly method?: 'smooth' | 'nearest';
  /** A hole of more cells than this, joined by their sides, stays empty. @defaultValue Infinity */
  readonly maxHoleSize?: number;
}

/**
 * Closes the holes, by default as a stretched membrane would: each filled value is the mean of its four
 * neighbours. A hole within a plane is restored, and no filled value is beyond those around it. Data is not changed.
 *
 * @throws {@link DomainError} where a channel has no data at all, or a smooth hole borders on Infinity.
 * @example
 * fillNoData(heights, { maxHoleSize: 500 }); // the sea stays empty
 */
export function fillNoData<D extends NumericData, O extends FillNoDataOptions = object>(
  grid: GridLike<D>,
  options?: O,
): Grid<FilteredData<D, O>>;
export function fillNoData(grid: GridLike<NumericData>, options: FillNoDataOptions = {}): Grid {
  requireOptions(options, ['method', 'maxHoleSize', 'edge', 'dtype', 'out']);
  const filled = clone<NumericArray>(numericGrid(grid));
  const { method = 'smooth', maxHoleSize = Infinity } = options;
  const edge = requireEdge(options.edge ?? 'mirror');
  const hasRim = typeof edge === 'number' && !Number.isNaN(edge);
  if (requireChoice('method', method, ['smooth', 'nearest']) === 'nearest' && (hasRim || edge === 'repeat'))
    throw new ValidationError(`the method 'nearest' looks only on the grid, so edge cannot be ${edge}`);
  if (maxHoleSize !== Infinity) requireSize('maxHoleSize', maxHoleSize);
  const target = options.out || options.dtype ? chosenGrid(filled, filled.dtype, options) : filled;

  const channels = hasNoData(filled) ? filled.channels : 0;
  for (let channel = 0; channel < channels; channel++) {
    const holes = findHoles(filled, channel, edge, maxHoleSize);
    if (holes.count === 0) continue;
    if (holes.cellCount === holes.holeAt.length && !hasRim)
      throw new DomainError(
        `channel ${channel} of a grid of ${describeShape(filled)} has no data to fill from`,
      );
    if (method === 'nearest') fillNearest(filled, channel, holes);
    else fillSmoothly(filled, channel, holes, edge);
  }
  if (target !== filled) target.data.set(castLike(target.data, filled.data));
  return target;
}
