import { requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { shadeGradients } from './gradient.js';
import { measureTerrain, type ReliefData } from './options.js';
import { TERRAIN_OPTIONS, type TerrainLike, type TerrainOptions } from './terrain.js';

/** The steepness of each cell in degrees, from 0 to 90, by Horn's method. */
export function slope<D extends NumericData, O extends TerrainOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, TERRAIN_OPTIONS);
  return measureTerrain('slope', grid, options, (terrain, target) =>
    shadeGradients(terrain, target, (kernels, row, table) => kernels.steepness(...row, table)),
  );
}

/** The way each cell faces (downhill), in degrees clockwise from north, from 0 up to 360. NaN where it is flat. */
export function aspect<D extends NumericData, O extends TerrainOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, TERRAIN_OPTIONS);
  return measureTerrain('aspect', grid, options, (terrain, target) => {
    // Float32 would round what lies within half a step of 360 up to it.
    const limit = target.dtype === 'float32' ? 360 - 2 ** -16 : 360;
    shadeGradients(terrain, target, (kernels, row, table) => kernels.bearing(...row, table, limit));
  });
}
