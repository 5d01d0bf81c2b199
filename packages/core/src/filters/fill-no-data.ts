import { DomainError } from '../errors/errors.js';
import { chosenGrid, type NumericData, numericGrid } from '../grid/arguments.js';
import { createArray, type NumericArray } from '../grid/dtype.js';
import { type Edge, edgeIndex, requireEdge } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import { describeShape, type GridLike } from '../grid/shape.js';
import { castLike } from '../grid/storage.js';
import { clone } from '../reshape/extent.js';
import { hasNoData } from '../statistics/range.js';
import { createLevel, solveLaplace } from './laplace.js';
import type { FilteredData, FilterOptions } from './prepare.js';

/**
 * Closes the holes as a stretched membrane would: each filled value is the mean of its four neighbours. A hole
 * within a plane is restored, and no filled value is beyond those around it. Data is not changed.
 *
 * @throws {@link DomainError} where a channel has no data at all, or a hole borders on Infinity.
 */
export function fillNoData<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  options?: O,
): Grid<FilteredData<D, O>>;
export function fillNoData(grid: GridLike<NumericData>, options: FilterOptions = {}): Grid {
  const filled = clone<NumericArray>(numericGrid(grid));
  const edge = requireEdge(options.edge ?? 'mirror');
  const target = options.out || options.dtype ? chosenGrid(filled, filled.dtype, options) : filled;
  if (hasNoData(filled))
    for (let channel = 0; channel < filled.channels; channel++) fillChannel(filled, channel, edge);
  if (target !== filled) target.data.set(castLike(target.data, filled.data));
  return target;
}

function fillChannel(grid: Grid, channel: number, edge: Edge): void {
  const { width, height, channels, data } = grid;
  const unknownAt = createArray('int32', width * height);
  let count = 0;
  for (let cell = 0; cell < unknownAt.length; cell++)
    unknownAt[cell] = Number.isNaN(data[cell * channels + channel]) ? count++ : -1;
  if (count === 0) return;

  const level = createLevel(width, height, count);
  const rims = createArray('float64', count);
  const outside = typeof edge === 'number' ? edge : NaN;
  // Solving for the differences from one rim value keeps the tolerance relative to the relief.
  let [base, low, high] = [NaN, Infinity, -Infinity];
  unknownAt.forEach((i, cell) => {
    if (i < 0) return;
    level.cells[i] = cell;
    for (let side = 0; side < 4; side++) {
      const x = edgeIndex((cell % width) + (side === 0 ? -1 : side === 1 ? 1 : 0), width, edge);
      const y = edgeIndex(Math.floor(cell / width) + (side === 2 ? -1 : side === 3 ? 1 : 0), height, edge);
      const next = x < 0 || y < 0 ? -1 : y * width + x;
      const value = next < 0 ? outside : data[next * channels + channel];
      if (next === cell || (next < 0 && Number.isNaN(value))) continue;
      level.diagonal[i]++;
      if (Number.isNaN(value)) {
        level.links[4 * i + side] = unknownAt[next];
        level.weights[4 * i + side] = 1;
        continue;
      }
      if (Number.isNaN(base)) base = value;
      low = Math.min(low, value);
      high = Math.max(high, value);
      rims[i] += value - base;
    }
  });
  if (Number.isNaN(base))
    throw new DomainError(`channel ${channel} of a grid of ${describeShape(grid)} has no data to fill from`);
  if (!Number.isFinite(high - low))
    throw new DomainError(`cannot fill holes among values from ${low} to ${high}`);

  const scale = high - low || 1;
  solveLaplace(
    level,
    rims.map((rim) => rim / scale),
  ).forEach((value, i) => {
    data[level.cells[i] * channels + channel] = Math.min(high, Math.max(low, base + value * scale));
  });
}
