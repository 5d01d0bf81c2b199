import { DomainError } from '../errors/errors.js';
import { createArray } from '../grid/dtype.js';
import type { Edge } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import { cellBeside, type Holes } from './holes.js';
import { createLevel, solveLaplace } from './laplace.js';

/** Solves Laplace's equation in the holes, each of which must border on a value. */
export function fillSmoothly(
  grid: Grid,
  channel: number,
  { holeAt, count, cellCount }: Holes,
  edge: Edge,
): void {
  const { width, height, channels, data } = grid;
  const level = createLevel(width, height, cellCount);
  const unknownAt = createArray('int32', width * height);
  for (let cell = 0, i = 0; cell < holeAt.length; cell++)
    if (holeAt[cell] > 0) level.cells[(unknownAt[cell] = i++)] = cell;

  // Each hole is solved in units of the relief on its own rim, so that no other's values set its tolerance.
  const [bases, lows, highs] = [NaN, Infinity, -Infinity].map((start) =>
    createArray('float64', count + 1).fill(start),
  );
  const rims = createArray('float64', cellCount);
  const outside = typeof edge === 'number' ? edge : NaN;
  level.cells.forEach((cell, i) => {
    const hole = holeAt[cell];
    for (let side = 0; side < 4; side++) {
      const next = cellBeside(cell, side, grid, edge);
      const value = next < 0 ? outside : data[next * channels + channel];
      if (next === cell || (next < 0 && Number.isNaN(value))) continue;
      level.diagonal[i]++;
      if (Number.isNaN(value)) {
        level.links[4 * i + side] = unknownAt[next];
        level.weights[4 * i + side] = 1;
        continue;
      }
      if (Number.isNaN(bases[hole])) bases[hole] = value;
      lows[hole] = Math.min(lows[hole], value);
      highs[hole] = Math.max(highs[hole], value);
      rims[i] += value - bases[hole];
    }
  });
  const scales = highs.map((high, hole) => {
    if (hole === 0 || Number.isFinite(high - lows[hole])) return high - lows[hole] || 1;
    throw new DomainError(`cannot fill a hole among values from ${lows[hole]} to ${high}`);
  });

  const solution = solveLaplace(
    level,
    rims.map((rim, i) => rim / scales[holeAt[level.cells[i]]]),
  );
  level.cells.forEach((cell, i) => {
    const hole = holeAt[cell];
    const value = bases[hole] + solution[i] * scales[hole];
    data[cell * channels + channel] = Math.min(highs[hole], Math.max(lows[hole], value));
  });
}
