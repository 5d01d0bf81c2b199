import { requireChoice, requireFiniteNumber, requireObject } from '../errors/checks.js';
import { numericGrid } from '../grid/arguments.js';
import { Grid } from '../grid/grid.js';
import type { HeightUnit, PlacedGrid, Raster, RasterInfo } from './raster.js';

/** The metres in each unit. */
export const METERS_PER: Readonly<Record<HeightUnit, number>> = {
  meter: 1,
  foot: 0.3048,
  'us-survey-foot': 1200 / 3937,
};

/** A stored number stands for `factor · number + shift` metres. */
export function heightScaling(raster: Partial<RasterInfo>): { factor: number; shift: number } {
  const { scale = 1, offset = 0, heightUnit = 'meter' } = raster;
  const meters = METERS_PER[requireChoice('heightUnit', heightUnit, Object.keys(METERS_PER) as HeightUnit[])];
  return {
    factor: requireFiniteNumber('scale', scale) * meters,
    shift: requireFiniteNumber('offset', offset) * meters,
  };
}

/**
 * A copy of a raster with `scale`, `offset` and `heightUnit` applied, so that its numbers are metres. It is
 * float32 for a float32 grid, and otherwise float64. A vertical system in feet no longer holds, and is left out.
 */
export function toMeters(raster: Raster): Raster;
export function toMeters(raster: PlacedGrid): PlacedGrid & Pick<Raster, 'grid'>;
export function toMeters(raster: PlacedGrid): PlacedGrid & Pick<Raster, 'grid'> {
  requireObject('raster', raster);
  const { factor, shift } = heightScaling(raster);
  const { width, height, channels, dtype, data: stored } = numericGrid(raster.grid);
  const data = new (dtype === 'float32' ? Float32Array : Float64Array)(stored.length);
  if (factor === 1 && shift === 0) data.set(stored);
  else for (let i = 0; i < data.length; i++) data[i] = factor * stored[i] + shift;

  const result = {
    ...raster,
    grid: Grid.wrap({ width, height, channels, data }),
    heightUnit: 'meter' as const,
  };
  delete result.scale;
  delete result.offset;
  if ((raster.heightUnit ?? 'meter') !== 'meter') delete result.verticalCrs;
  return result;
}
