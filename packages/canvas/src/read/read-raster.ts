import type { Size } from '@grid/core';
import type { Source } from '../io/source.js';
import { describePlacement } from '../raster/placement.js';
import type { Raster, RasterInfo } from '../raster/raster.js';
import { toHeights } from '../raster/to-heights.js';
import { frame } from './frame.js';
import type { Job } from './job.js';
import type { Format, ReadRasterOptions } from './options.js';
import type { Metadata } from './stored.js';
import { withFile } from './with-file.js';

/**
 * Reads one band of a file's numbers as they are stored, with NaN for no-data and north in row 0.
 *
 * @throws {@link FormatError} for a file that is damaged, ambiguous or of an unknown format.
 * @throws {@link LimitError} for one that declares more than `maxCells`.
 * @example
 * const { grid, groundCellSize } = await readRaster('terrain.tif');
 */
export function readRaster(source: Source, options: ReadRasterOptions = {}): Promise<Raster> {
  return withFile(source, 'raster', options, async (codec, job, format) => {
    const stored = frame(await codec.decode(job), job);
    const grid = toHeights(stored, options);
    return { grid, ...summarize(stored, stored.grid, job, format) };
  });
}

/**
 * What `readRaster` would say of a file, without the cells. Of a TIFF it reads only the header, however
 * large the file is, so this is how to choose a `window` or an `overview`.
 */
export function readRasterInfo(source: Source, options: ReadRasterOptions = {}): Promise<RasterInfo> {
  return withFile(source, 'info', options, async (codec, job, format) => {
    const header = await codec.describe?.(job);
    if (header) return summarize(header, header, job, format);
    const stored = frame(await codec.decode(job), job);
    return summarize(stored, stored.grid, job, format);
  });
}

function summarize(
  { placement, noData: marker, details }: Metadata,
  { width, height, channels = 1 }: Size & { readonly channels?: number },
  { options }: Job,
  format: Format,
): RasterInfo {
  const noData = options.noData ?? marker;
  return {
    format,
    width,
    height,
    bands: channels,
    overviews: [],
    ...details,
    ...(noData !== undefined && { noData }),
    ...(placement && describePlacement(placement, options.unit)),
  };
}
