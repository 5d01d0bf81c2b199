import { requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { shadeGradients } from './gradient.js';
import { DEGREE, measureTerrain, type ReliefData } from './options.js';
import { TERRAIN_OPTIONS, type TerrainLike, type TerrainOptions } from './terrain.js';

/** The steepness of each cell in degrees, from 0 to 90, by Horn's method. */
export function slope<D extends NumericData, O extends TerrainOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, TERRAIN_OPTIONS);
  return measureTerrain('slope', grid, options, (terrain, target) =>
    shadeGradients(terrain, target, (east, north, row) => {
      for (let x = 0; x < row.length; x++)
        row[x] = Math.atan(Math.sqrt(east[x] * east[x] + north[x] * north[x])) / DEGREE;
    }),
  );
}

/** The way each cell faces (downhill), in degrees clockwise from north, from 0 up to 360. NaN where it is flat. */
export function aspect<D extends NumericData, O extends TerrainOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, TERRAIN_OPTIONS);
  return measureTerrain('aspect', grid, options, (terrain, target) => {
    const isSingle = target.dtype === 'float32';
    shadeGradients(terrain, target, (east, north, row) => {
      for (let x = 0; x < row.length; x++) {
        const bearing = 180 + Math.atan2(east[x], north[x]) / DEGREE;
        const isNorth = (isSingle ? Math.fround(bearing) : bearing) === 360;
        row[x] = east[x] === 0 && north[x] === 0 ? NaN : isNorth ? 0 : bearing;
      }
    });
  });
}
