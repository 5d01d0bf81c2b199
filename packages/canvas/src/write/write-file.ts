import { FormatError, type GridLike, ShapeError } from '@grid/core';
import { requireChoice } from '@grid/core/kernel';
import { replaceFile } from '../io/replace-file.js';
import { withChannels } from '../picture/channels.js';
import { gridToWrite, pictureToWrite, type RasterLike, type RasterMetadata } from './arguments.js';
import {
  type CsvOptions,
  encodeAsciiGrid,
  encodeCsv,
  encodeGeoTiff,
  encodeJpeg,
  encodeNetpbm,
  encodeNpy,
  encodePng,
  type JpegOptions,
} from './encode.js';

export interface WriteImageOptions extends JpegOptions {
  /** @defaultValue from the path's ending */
  readonly format?: 'png' | 'jpeg' | 'pgm' | 'ppm' | 'pam' | 'tiff';
}

export interface WriteRasterOptions extends RasterMetadata, CsvOptions {
  /** @defaultValue from the path's ending */
  readonly format?: 'tiff' | 'asc' | 'npy' | 'csv' | 'tsv' | 'png' | 'pgm';
}

const SPELLINGS = new Map([
  ['jpg', 'jpeg'],
  ['tif', 'tiff'],
  ['pnm', 'pam'],
]);

/**
 * Writes a uint8 or uint16 picture in Node. The file is replaced atomically: whole, or not at all.
 *
 * @example
 * await writeImage('relief.png', colorize(heights, { colorMap: 'terrain' }));
 */
export async function writeImage(
  path: string | URL,
  grid: GridLike,
  options: WriteImageOptions = {},
): Promise<void> {
  await writeAs(path, options.format, {
    png: () => encodePng(grid),
    jpeg: () => encodeJpeg(grid, options),
    pgm: () => encodePgm(grid),
    ppm: () => encodeNetpbm(withChannels(pictureToWrite(grid, 'PPM'), 3)),
    pam: () => encodeNetpbm(grid),
    async tiff() {
      const picture = pictureToWrite(grid, 'a TIFF picture');
      return (await import('../formats/tiff/encode.js')).encode({ grid: picture }, true);
    },
  });
}

/**
 * Writes numbers in Node, with their place where the format holds one. The file is replaced atomically.
 *
 * @example
 * await writeRaster('copy.asc', await readRaster('terrain.tif'));
 */
export async function writeRaster(
  path: string | URL,
  raster: RasterLike,
  options: WriteRasterOptions = {},
): Promise<void> {
  await writeAs(path, options.format, {
    tiff: () => encodeGeoTiff(raster, options),
    asc: () => encodeAsciiGrid(raster, options),
    npy: () => encodeNpy(raster),
    csv: () => encodeCsv(raster, options),
    tsv: () => encodeCsv(raster, { delimiter: '\t', ...options }),
    png: () => encodePng(gridToWrite(raster, 'PNG')),
    pgm: () => encodePgm(gridToWrite(raster, 'PGM')),
  });
}

function encodePgm(grid: GridLike): Promise<Uint8Array> {
  const picture = pictureToWrite(grid, 'PGM');
  if (picture.channels > 2)
    throw new ShapeError(`PGM holds grey, not ${picture.channels} channels; toGray converts`);
  return encodeNetpbm(withChannels(picture, 1));
}

async function writeAs(
  path: string | URL,
  format: string | undefined,
  encoders: Record<string, () => Promise<Uint8Array>>,
): Promise<void> {
  const formats = Object.keys(encoders);
  const ending = /\.(\w+)$/.exec(String(path))?.[1].toLowerCase() ?? '';
  const chosen =
    format === undefined ? (SPELLINGS.get(ending) ?? ending) : requireChoice('format', format, formats);
  if (!formats.includes(chosen))
    throw new FormatError(
      `cannot write "${String(path)}": its ending or the format option must be one of ${formats.join(', ')}`,
    );
  await replaceFile(path, await encoders[chosen]());
}
