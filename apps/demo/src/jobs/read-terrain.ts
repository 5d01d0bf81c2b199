import {
  type Format,
  openRaster,
  type Raster,
  readImage,
  readRaster,
  type ReadRasterOptions,
  toGray,
} from '@grid/canvas';
import { map, type Size, some, toDtype, toMeters } from '@grid/core';
import { mosaic, reproject } from '@grid/geo';
import { resize } from '@grid/sampler';
import { hasAssumedDegrees } from '../model/ground.js';
import { rangeOf, roundStep } from '../model/numbers.js';
import { type Heights, REDUCED, type TerrainData } from '../model/values.js';
import { nameOf } from '../ui/format.js';
import { type Answers, askForBand, type Question, questionIn } from './questions.js';
import type { Report } from './task.js';

/** How the colours of a picture stand for heights. */
export type PictureEncoding = 'brightness' | 'terrain-rgb' | 'terrarium';

export interface Reading {
  /** A file or a URL, or several tiles to join. */
  readonly sources: readonly (File | string)[];
  /** Their side files. */
  readonly beside?: readonly File[];
  readonly encoding: PictureEncoding;
  readonly answers?: Answers;
}

/** So that a saved state, at 4/3 characters a byte, fits in one message to a wrapper. */
const MAX_BYTES = 2 ** 26;

/** In these formats three bands are three measurements, not a colour. */
const DATA_FORMATS: readonly Format[] = ['tiff', 'npy', 'npz', 'pfm', 'bil', 'envi', 'netcdf'];

interface Tile {
  readonly raster: Raster;
  /** Of the file, which is larger where an overview was read. */
  readonly size: Size;
  readonly isColored: boolean;
}

export async function readTerrain(
  { sources, beside = [], encoding, answers: { entries, ...answers } = {} }: Reading,
  report: Report,
): Promise<(TerrainData & { isColored: boolean; warnings: string[] }) | { question: Question }> {
  const parts = sources.flatMap((source) => [entries].flat().map((entry) => ({ source, entry })));
  const names = parts.map(({ source, entry }) => entry ?? nameOf(source));
  const tiles: Tile[] = [];
  for (const [i, { source, entry }] of parts.entries()) {
    const onProgress = (share: number): void => report((0.9 * (i + share)) / parts.length);
    const options = { ...answers, entry, detectXyz: true, onProgress };
    try {
      const tile = await readTile(
        typeof source === 'string' ? source : [source, ...beside],
        options,
        encoding,
      );
      const { bands, format } = tile.raster;
      if (bands > 1 && answers.band === undefined && DATA_FORMATS.includes(format))
        return { question: askForBand(bands) };
      tiles.push(tile);
    } catch (cause) {
      const { message } = cause as Error;
      const question = questionIn(message, names[i]);
      if (question) return { question };
      if (message.includes('h5wasm'))
        throw new Error('NetCDF-4 cannot be read here, so convert it to GeoTIFF first', { cause });
      throw parts.length > 1 ? new Error(`${names[i]}: ${message}`, { cause }) : cause;
    }
  }

  const joined = join(
    tiles.map(({ raster }) => raster),
    names,
  );
  // The sun dial and the compass take north to be up.
  const isRotated = joined.geoTransform && !joined.bounds && (joined.wkt ?? joined.crs);
  const raster = isRotated ? reproject(joined, {}) : joined;
  if (!some(raster.grid, Number.isFinite)) throw new Error('it holds no heights, only no-data');

  const grid = withinLimit(raster.grid);
  const full = tiles.length === 1 && !isRotated ? tiles[0].size : raster;
  const { x, y } = raster.groundCellSize ?? assumedCellSize(raster.grid);
  const isColored = tiles.some((tile) => tile.isColored);
  const place = {
    cellSize: { x: (x * raster.width) / grid.width, y: (y * raster.height) / grid.height },
    bounds: raster.bounds ?? null,
    crs: raster.wkt ?? raster.crs ?? null,
  };
  const notes = [
    isColored && encoding === 'brightness' && 'Brightness taken as height',
    !raster.groundCellSize && 'Cell size assumed: the file does not give it',
    hasAssumedDegrees(place, grid) && 'Degrees assumed: the file names no coordinate system',
    isRotated && 'Resampled so that north is up',
    (grid.width < full.width || grid.height < full.height) &&
      `${REDUCED} ${full.width} × ${full.height} cells`,
  ];
  const info = {
    title: names.length === 1 ? names[0] : `${names[0]} and ${names.length - 1} more`,
    note: notes.filter(Boolean).join(' · '),
    ...place,
  };
  return { grid, info, isColored, warnings: tiles.flatMap((tile) => tile.raster.warnings ?? []) };
}

/** Of a large file on the web, only the overview that is needed is fetched. */
async function fetchReduced(
  url: string,
  { onProgress, ...options }: ReadRasterOptions,
): Promise<Omit<Tile, 'isColored'>> {
  const file = await openRaster(url, options);
  const overview = file.info.overviews.filter(({ width, height }) => 4 * width * height >= MAX_BYTES).length;
  return { raster: await file.read({ overview, band: options.band, onProgress }), size: file.info };
}

async function readTile(
  source: string | File[],
  options: ReadRasterOptions,
  encoding: PictureEncoding,
): Promise<Tile> {
  const { raster, size = raster } =
    typeof source === 'string' && options.entry === undefined
      ? await fetchReduced(source, options)
      : { raster: await readRaster(source, options) };
  const isColored = raster.bands >= 3 && !DATA_FORMATS.includes(raster.format);
  if (!isColored) return { raster: inMetres(raster), size, isColored };
  const grid =
    encoding === 'brightness'
      ? toDtype(toGray(await readImage(source, options)), 'float32')
      : (await readRaster(source, { ...options, encoding })).grid;
  return { raster: { ...raster, grid }, size, isColored };
}

function join(rasters: Raster[], names: string[]): Raster {
  try {
    return rasters.length === 1 ? rasters[0] : mosaic(rasters);
  } catch (cause) {
    const message = (cause as Error).message.replace(/raster (\d+)/g, (_, i: string) => names[Number(i)]);
    throw new Error(message.replace(/\.? Use reproject.*/s, ''), { cause });
  }
}

function inMetres(raster: Raster): Raster {
  const metric = toMeters(raster);
  map(metric.grid, (height) => (Number.isFinite(height) ? height : NaN), { out: metric.grid });
  return metric;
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
