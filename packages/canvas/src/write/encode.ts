import { DomainError, type GridLike, LimitError, ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireFunction, requireOptions } from '@grid/core/kernel';
import {
  gridToWrite,
  pictureToWrite,
  type RasterLike,
  type RasterToWrite,
  rasterToWrite,
} from './arguments.js';
import type { RasterMetadata } from './metadata.js';
import { type Encoding, toColors, toWholeNumbers } from './heightmap.js';

export interface PngOptions {
  /** Packs heights, as metres, into the red, green and blue of a map tile. */
  readonly encoding?: Encoding;
}

export interface EncodePngOptions extends PngOptions {
  /** Gets the fraction that is done, after each megabyte or so. */
  readonly onProgress?: (fraction: number) => void;
}

export interface GeoTiffOptions extends RasterMetadata {
  /** Makes it a Cloud Optimised GeoTIFF, with overviews. @defaultValue false */
  readonly cog?: boolean;
}

export const GEO_TIFF_OPTIONS = [
  'cog',
  'bounds',
  'geoTransform',
  'crs',
  'wkt',
  'verticalCrs',
  'unit',
  'heightUnit',
  'place',
  'noData',
  'scale',
  'offset',
];

export interface JpegOptions {
  /** From 1 to 100. @defaultValue 90 */
  readonly quality?: number;
}

export interface CsvOptions {
  /** @defaultValue `','`, or `';'` with a decimal comma */
  readonly delimiter?: ',' | ';' | '\t' | ' ';
  /** @defaultValue `'.'` */
  readonly decimal?: '.' | ',';
}

const LONGEST_JPEG_SIDE = 65_535;

/**
 * Encodes a uint8 or uint16 grid of 1 to 4 channels (grey, grey and alpha, RGB, RGBA) without loss. It also takes
 * a raster of whole numbers up to 65535, or with `encoding` any heights. No-data becomes transparent.
 *
 * @example
 * await encodePng(await readRaster('terrain.tif'), { encoding: 'terrain-rgb' });
 */
export async function encodePng(
  grid: GridLike | RasterLike,
  options: EncodePngOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { encoding, onProgress } = requireOptions(options, ['encoding', 'onProgress']);
  if (onProgress !== undefined) requireFunction('onProgress', onProgress);
  if (encoding !== undefined || 'grid' in Object(grid))
    return (await packPng(await rasterToWrite(grid, { place: false }, 'PNG'), encoding, onProgress)).bytes;
  const picture = pictureToWrite(grid as GridLike, 'PNG');
  return (await import('../formats/png/encode.js')).encode(picture, undefined, onProgress);
}

/** The PNG of a raster, and what its samples then mean. */
export async function packPng(
  given: RasterToWrite,
  encoding?: Encoding,
  onProgress?: EncodePngOptions['onProgress'],
): Promise<{ bytes: Uint8Array<ArrayBuffer>; raster: RasterToWrite }> {
  gridToWrite(given, encoding ?? 'PNG', encoding ? 1 : 4);
  const raster =
    encoding === undefined
      ? toWholeNumbers(given, 'PNG')
      : toColors(given, requireChoice('encoding', encoding, ['terrain-rgb', 'terrarium']));
  return {
    raster,
    bytes: await (await import('../formats/png/encode.js')).encode(raster.grid, raster.noData, onProgress),
  };
}

/** Encodes a picture as baseline JPEG. 16 bits become 8, and what is transparent is laid over white. */
export async function encodeJpeg(
  grid: GridLike,
  options: JpegOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { quality = 90 } = requireOptions(options, ['quality']);
  const picture = pictureToWrite(grid, 'JPEG');
  if (!(quality >= 1 && quality <= 100))
    throw new DomainError(`quality must be from 1 to 100, not ${describeValue(quality)}`);
  if (Math.max(picture.width, picture.height) > LONGEST_JPEG_SIDE) {
    throw new LimitError(
      `${picture.width}×${picture.height} is past JPEG's limit of ${LONGEST_JPEG_SIDE} a side`,
    );
  }
  return (await import('../formats/jpeg/encode.js')).encode(picture, quality);
}

/** Encodes grey as binary PGM, RGB as PPM, and either with alpha as PAM, in 8 or 16 bits. */
export async function encodeNetpbm(grid: GridLike): Promise<Uint8Array<ArrayBuffer>> {
  const picture = pictureToWrite(grid, 'Netpbm');
  return (await import('../formats/netpbm/encode.js')).encode(picture);
}

/**
 * Encodes a grid in its own dtype as a tiled, deflated GeoTIFF, with a band for each channel.
 *
 * @example
 * await encodeGeoTiff(grid, { bounds: { minX: 10, minY: 45, maxX: 11, maxY: 46 }, crs: 'EPSG:4326' });
 */
export async function encodeGeoTiff(
  raster: RasterLike,
  options: GeoTiffOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  requireOptions(options, GEO_TIFF_OPTIONS);
  const checked = await rasterToWrite(raster, options, 'GeoTIFF');
  return (await import('../formats/tiff/encode.js')).encode(checked, options.cog ? 'cog' : 'raster');
}

/** Encodes one channel as an Esri ASCII grid. Without bounds, cells have size 1 and start at the origin. */
export async function encodeAsciiGrid(
  raster: RasterLike,
  options: Pick<RasterMetadata, 'bounds' | 'noData' | 'place'> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  requireOptions(options, ['noData', 'bounds', 'place']);
  const checked = await rasterToWrite(raster, options, 'an ASCII grid', 1);
  return (await import('../formats/ascii-grid/encode.js')).encode(checked);
}

/** Encodes a grid in its own dtype for NumPy, with the shape (height, width) or (height, width, channels). */
export async function encodeNpy(raster: RasterLike): Promise<Uint8Array<ArrayBuffer>> {
  const grid = gridToWrite(raster, '.npy');
  return (await import('../formats/numpy/encode.js')).encode(grid);
}

/** Encodes one channel as a table in UTF-8, with every digit, and `NaN` for no-data. */
export async function encodeCsv(
  raster: RasterLike,
  options: CsvOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  requireOptions(options, ['delimiter', 'decimal']);
  const grid = gridToWrite(raster, 'CSV', 1);
  const { decimal = '.', delimiter = decimal === ',' ? ';' : ',' } = options;
  requireChoice('decimal', decimal, ['.', ',']);
  requireChoice('delimiter', delimiter, [',', ';', '\t', ' ']);
  if (delimiter === decimal)
    throw new ValidationError('the comma cannot be both the delimiter and the decimal mark');
  return (await import('../formats/table/encode.js')).encode(grid, delimiter, decimal);
}
