import {
  requireAtMost,
  requireFunction,
  requireOptions,
  requirePositive,
  requireSize,
} from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { averageHorizons } from './horizon.js';
import { measureTerrain, type ReliefData } from './options.js';
import type { TerrainLike, TerrainOptions } from './terrain.js';

export interface OcclusionOptions extends TerrainOptions {
  /** Bearings in which the horizon is found, up to 360. @defaultValue 16 */
  readonly directions?: number;
  /** How far to look, in cells. Time grows with it, while no limit costs nothing. @defaultValue Infinity */
  readonly radius?: number;
  /** Gets the fraction that is done, after each direction. */
  readonly onProgress?: (fraction: number) => void;
}

/** The share of the sky that each cell sees (the sky-view factor): 1 on plains and peaks, less in valleys. */
export function ambientOcclusion<D extends NumericData, O extends OcclusionOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, ['directions', 'radius', 'onProgress', 'cellSize', 'exaggeration', 'out']);
  const count = requireAtMost('directions', requireSize('directions', options?.directions ?? 16, 1), 360);
  const radius = options?.radius ?? Infinity;
  if (radius !== Infinity) requirePositive('radius', radius);
  const onProgress = options?.onProgress;
  if (onProgress !== undefined) requireFunction('onProgress', onProgress);
  const bearings = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
  return measureTerrain('ambientOcclusion', grid, options, (terrain, target) =>
    averageHorizons(terrain, target, bearings, { radius, onProgress }),
  );
}
