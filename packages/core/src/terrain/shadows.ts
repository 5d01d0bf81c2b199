import { requireFiniteNumber, requireOptions } from '../errors/checks.js';
import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { averageHorizons } from './horizon.js';
import { DEGREE, measureTerrain, type ReliefData, requireSun, type SunOptions } from './options.js';
import type { TerrainLike } from './terrain.js';

export interface ShadowOptions extends SunOptions {
  /** The sun's width in degrees, which softens the shadows' edges. @defaultValue 0 */
  readonly softness?: number;
}

/** 1 where the sun is seen and 0 where terrain hides it, to be multiplied with a hillshade. No-data hides nothing. */
export function castShadows<D extends NumericData, O extends ShadowOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, ['softness', 'azimuth', 'altitude', 'cellSize', 'exaggeration', 'out']);
  const { bearing, elevation } = requireSun(options);
  const width = requireFiniteNumber('softness', options?.softness ?? 0, 0) * DEGREE;
  return measureTerrain('castShadows', grid, options, (terrain, target) =>
    averageHorizons(terrain, target, [bearing], { sun: { elevation, width } }),
  );
}
