import { type Format, type Raster, readImage, readRaster, toGray } from '@grid/canvas';
import { map, some, toDtype, toMeters } from '@grid/core';
import { resize } from '@grid/sampler';
import { rangeOf, roundStep } from '../model/numbers.js';
import type { Heights, TerrainData } from '../model/values.js';
import type { Report } from './task.js';

/** How the colours of a picture stand for heights. */
export type PictureEncoding = 'brightness' | 'terrain-rgb' | 'terrarium';

/** So that a saved state, at 4/3 characters a byte, fits in one message to a wrapper. */
const MAX_BYTES = 2 ** 26;

/** In these formats three bands are three measurements, not a colour. */
const DATA_FORMATS: readonly Format[] = ['tiff', 'npy', 'npz', 'pfm', 'bil', 'envi', 'netcdf'];

export async function readTerrain(
  { file, beside = [], encoding }: { file: File; beside?: File[]; encoding: PictureEncoding },
  report: Report,
): Promise<TerrainData> {
  const files = [file, ...beside];
  const raster = await readRaster(files, { detectXyz: true, onProgress: (share) => report(0.9 * share) });
  const isColored = raster.bands >= 3 && !DATA_FORMATS.includes(raster.format);
  const full = isColored ? await readColors(files, encoding) : inMetres(raster);
  if (!some(full, Number.isFinite)) throw new Error('it holds no heights, only no-data');

  const grid = withinLimit(full);
  const { x, y } = raster.groundCellSize ?? assumedCellSize(full);
  const notes = [
    isColored && encoding === 'brightness' && 'Brightness taken as height',
    !raster.groundCellSize && 'Cell size assumed: the file does not give it',
    grid !== full && `Reduced from ${full.width} × ${full.height} cells`,
  ];
  return {
    grid,
    info: {
      title: file.name,
      note: notes.filter(Boolean).join(' · '),
      cellSize: { x: (x * full.width) / grid.width, y: (y * full.height) / grid.height },
      bounds: raster.bounds ?? null,
      crs: raster.crs ?? null,
    },
  };
}

async function readColors(files: File[], encoding: PictureEncoding): Promise<Heights> {
  if (encoding !== 'brightness') return (await readRaster(files, { encoding })).grid;
  return toDtype(toGray(await readImage(files)), 'float32');
}

function inMetres(raster: Raster): Heights {
  const { grid } = toMeters(raster);
  return map(grid, (height) => (Number.isFinite(height) ? height : NaN), { out: grid });
}

function withinLimit(grid: Heights): Heights {
  const shrink = Math.sqrt(MAX_BYTES / grid.data.byteLength);
  if (shrink >= 1) return grid;
  const [width, height] = [grid.width, grid.height].map((side) => Math.max(1, Math.floor(side * shrink)));
  return resize(grid, { width, height, filter: 'area' });
}

/** One that makes the terrain about ten times as wide as it is high, which shades well. */
function assumedCellSize(grid: Heights): { x: number; y: number } {
  const { min, max } = rangeOf(grid);
  const side = roundStep((10 * (max - min)) / Math.max(grid.width, grid.height));
  return { x: side, y: side };
}
