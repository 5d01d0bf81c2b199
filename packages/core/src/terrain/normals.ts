import { requireChoice, requireOptions } from '../errors/checks.js';
import { apartFrom, type Chosen, type NumericData, resultGrid } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import { shadeGradients } from './gradient.js';
import { measureTerrain, type ReliefData } from './options.js';
import {
  requireTerrain,
  type Terrain,
  TERRAIN_OPTIONS,
  type TerrainLike,
  type TerrainOptions,
} from './terrain.js';

/** The unit vector at right angles to the ground, in three channels: east, north and up. */
export function surfaceNormals<D extends NumericData, O extends TerrainOptions = object>(
  grid: TerrainLike<D>,
  options?: O,
): Grid<ReliefData<D, O>> {
  requireOptions(options, TERRAIN_OPTIONS);
  const measure = (terrain: Terrain, target: Grid): void =>
    shadeGradients(terrain, target, (kernels, row) => kernels.normals(...row));
  return measureTerrain('surfaceNormals', grid, options, measure, 3);
}

export interface NormalMapOptions extends TerrainOptions {
  /** Which way green grows: `'up'` the picture for OpenGL and glTF, `'down'` for DirectX. @defaultValue `'up'` */
  readonly green?: 'up' | 'down';
}

/** The normals as an RGBA texture, with −1 to 1 stored as 0 to 255. No-data is flat and transparent. */
export function normalMap<O extends NormalMapOptions = object>(
  grid: TerrainLike,
  options?: O,
): Grid<Chosen<O, Uint8ClampedArray>>;
export function normalMap(grid: TerrainLike, options: NormalMapOptions = {}): Grid {
  requireOptions(options, ['green', 'cellSize', 'exaggeration', 'out']);
  const terrain = requireTerrain('normalMap', grid, options);
  const { heights } = terrain;
  const sign = requireChoice('green', options.green ?? 'up', ['up', 'down']) === 'up' ? 1 : -1;
  const target = resultGrid(
    { width: heights.width, height: heights.height, channels: 4 },
    'uint8clamped',
    options.out,
  );
  shadeGradients({ ...terrain, heights: apartFrom(heights, target) }, target, (kernels, row) =>
    kernels.normalColors(...row, sign),
  );
  return target;
}
