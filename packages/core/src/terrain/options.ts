import { requireFiniteNumber } from '../errors/checks.js';
import { requireRoomForNoData } from '../filters/prepare.js';
import { apartFrom, type Chosen, type NumericData, resultGrid } from '../grid/arguments.js';
import { integerRange, type NumericArray } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import { hasNoData } from '../statistics/range.js';
import { requireTerrain, type Terrain, type TerrainLike, type TerrainOptions } from './terrain.js';

export interface SunOptions extends TerrainOptions {
  /** Where the sun stands, in degrees clockwise from north. @defaultValue 315 */
  readonly azimuth?: number;
  /** The sun's height over the horizon, in degrees. @defaultValue 45 */
  readonly altitude?: number;
}

/** A measure of heights `D`: float64 for float64 heights, and otherwise float32. */
export type ReliefData<D extends NumericData, O> = Chosen<
  O,
  D extends Float64Array | number[] ? Float64Array : Float32Array
>;

export const DEGREE = Math.PI / 180;

/** The sun's place, in radians. */
export function requireSun({ azimuth = 315, altitude = 45 }: SunOptions = {}): {
  bearing: number;
  elevation: number;
} {
  return {
    bearing: requireFiniteNumber('azimuth', azimuth) * DEGREE,
    elevation: requireFiniteNumber('altitude', altitude) * DEGREE,
  };
}

/** Checks the arguments that all measures share, and lets `measure` fill the result. */
export function measureTerrain<D extends NumericArray>(
  name: string,
  grid: TerrainLike,
  options: TerrainOptions | undefined,
  measure: (terrain: Terrain, target: Grid) => void,
  channels = 1,
): Grid<D> {
  const terrain = requireTerrain(name, grid, options);
  const { heights } = terrain;
  const { width, height, dtype } = heights;
  const target = resultGrid(
    { width, height, channels },
    dtype === 'float64' ? dtype : 'float32',
    options?.out,
  );
  if (integerRange(target.dtype) && (name === 'aspect' || hasNoData(heights))) requireRoomForNoData(target);
  measure({ ...terrain, heights: apartFrom(heights, target) }, target);
  return target as Grid<D>;
}
