import type { PlacedGrid, Raster } from '@grid/core';
import { type Crs, systemOf } from '../systems/system.js';
import { blankGrid, derive, footOf, frameOf, gridOf, type Heights } from './placed.js';

/**
 * Says which system a raster's coordinates are in, for a file that gives none or a wrong one. No cell moves, and a
 * grid of floats is shared, not copied. As in a file, heights without a unit are in feet if the system is.
 */
export function withCrs(raster: PlacedGrid, crs: Crs): Raster {
  const [source, system] = [gridOf(raster), systemOf(crs)];
  const { heightUnit = footOf(system) } = raster;
  const grid = source.dtype.startsWith('float') ? (source as Heights) : blankGrid(source, [source]);
  if (grid !== source) grid.data.set(source.data);
  return derive({ ...raster, heightUnit }, grid, frameOf(raster).transform, {
    ...system.fields,
    ground: system.ground,
  });
}
