import type { PlacedGrid, Raster } from '@grid/core';
import { type Crs, systemOf } from '../systems/system.js';
import { blankGrid, derive, frameOf, gridOf, type Heights } from './placed.js';

/**
 * Says which system a raster's coordinates are in, for a file that gives none or a wrong one. No cell moves, and a
 * grid of floats is shared, not copied.
 */
export function withCrs(raster: PlacedGrid, crs: Crs): Raster {
  const [source, { fields, ground }] = [gridOf(raster), systemOf(crs)];
  const grid = source.dtype.startsWith('float') ? (source as Heights) : blankGrid(source, [source]);
  if (grid !== source) grid.data.set(source.data);
  return derive(raster, grid, frameOf(raster).transform, { ...fields, ground });
}
