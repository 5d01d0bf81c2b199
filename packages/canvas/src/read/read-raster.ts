import type { Raster, RasterInfo } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import type { Source } from '../io/source.js';
import { toHeights } from '../raster/to-heights.js';
import { frame } from './frame.js';
import type { Job } from './job.js';
import { READ_RASTER_OPTIONS, type ReadRasterOptions } from './options.js';
import type { Codec } from './codec.js';
import { summarize } from './summarize.js';
import { withFile } from './with-file.js';

/**
 * Reads one band of a file's numbers as they are stored, with NaN for no-data and north in row 0.
 *
 * @throws {@link FormatError} for a file that is damaged, ambiguous or of an unknown format.
 * @throws {@link LimitError} for one that declares more than `maxCells`.
 * @example
 * const raster = await readRaster('terrain.tif');
 * const steepness = slope(raster);
 */
export async function readRaster(source: Source, options: ReadRasterOptions = {}): Promise<Raster> {
  requireOptions(options, READ_RASTER_OPTIONS);
  return withFile(source, 'raster', options, decodeRaster);
}

/**
 * What `readRaster` would say of a file, without the cells. Of a TIFF, a NetCDF or a file with a `.hdr` it reads
 * only the header, however large the file is, so this is how to choose a `window` or an `overview`.
 */
export async function readRasterInfo(source: Source, options: ReadRasterOptions = {}): Promise<RasterInfo> {
  requireOptions(options, READ_RASTER_OPTIONS);
  return withFile(source, 'info', options, describeRaster);
}

export async function decodeRaster(codec: Codec, job: Job): Promise<Raster> {
  const stored = await frame(await codec.decode(job), job);
  const grid = toHeights(stored, job.options);
  const mask = await job.sides.open('.msk');
  const { framing } = stored;
  if (mask && framing) {
    const { applyMask } = await import('../side-files/mask.js');
    await job.sides.attempt(`${job.name}.msk`, () => applyMask(grid, mask, framing, job));
  }
  return { grid, ...summarize(stored, stored.grid, job) };
}

export async function describeRaster(codec: Codec, job: Job): Promise<RasterInfo> {
  const header = await codec.describe?.(job);
  if (header) return summarize(header, header, job);
  const stored = await frame(await codec.decode(job), job);
  return summarize(stored, stored.grid, job);
}
