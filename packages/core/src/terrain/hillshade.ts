import { requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { shadeGradients } from './gradient.js';
import { measureTerrain, type ReliefData, requireSun, type SunOptions } from './options.js';
import type { TerrainLike } from './terrain.js';

export type HillshadeOptions = SunOptions;

/**
 * How brightly the sun lights each cell, from 0 to 1, by Horn's method. Row 0 is north.
 * The result is float64 for float64 heights, and otherwise float32.
 */
export function hillshade<D extends NumericData, O extends HillshadeOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, ['azimuth', 'altitude', 'cellSize', 'exaggeration', 'out']);
  const { bearing, elevation } = requireSun(options);
  const sunEast = Math.sin(bearing) * Math.cos(elevation);
  const sunNorth = Math.cos(bearing) * Math.cos(elevation);
  const sunUp = Math.sin(elevation);
  return measureTerrain('hillshade', grid, options, (terrain, target) =>
    shadeGradients(terrain, target, (kernels, row) => kernels.light(...row, sunEast, sunNorth, sunUp)),
  );
}
