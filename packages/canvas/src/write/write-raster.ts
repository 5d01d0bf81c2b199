import { ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { bytesOf } from '../io/bytes.js';
import { fileSystem } from '../io/node.js';
import { pathOf, replaceFiles } from '../io/replace-file.js';
import { gridToWrite, type RasterLike, type RasterToWrite, rasterToWrite } from './arguments.js';
import {
  type CsvOptions,
  encodeCsv,
  encodeNpy,
  GEO_TIFF_OPTIONS,
  type GeoTiffOptions,
  packPng,
  type PngOptions,
} from './encode.js';
import { toWholeNumbers } from './heightmap.js';
import { type Companions, sideFilesFor } from './side-files.js';
import { chooseFormat, encodePgm } from './write-file.js';

export interface WriteRasterOptions extends GeoTiffOptions, PngOptions, CsvOptions {
  /** `'cog'` is a Cloud Optimised GeoTIFF. @defaultValue from the path's ending */
  readonly format?: 'tiff' | 'cog' | 'asc' | 'npy' | 'csv' | 'tsv' | 'png' | 'pgm' | 'r16';
}

const WRITE_RASTER_OPTIONS = ['format', ...GEO_TIFF_OPTIONS, 'encoding', 'delimiter', 'decimal'];

interface Written extends Companions {
  readonly bytes: Uint8Array;
  /** Where the format has changed the cells or their marker. */
  readonly raster?: RasterToWrite;
}

type Writer = (raster: RasterToWrite, options: WriteRasterOptions) => Promise<Written>;

const ALL = ['system', 'transform', 'noData', 'heights'] as const;

/** GDAL reads no longer WKT from a GeoTIFF's own keys. */
const LONGEST_CITED_WKT = 2000;

const tiff: Writer = async (raster, { cog, format }) => ({
  bytes: await (
    await import('../formats/tiff/encode.js')
  ).encode(raster, cog || format === 'cog' ? 'cog' : 'raster'),
  auxiliary: (raster.system.wkt?.length ?? 0) > LONGEST_CITED_WKT ? ['system'] : [],
});

/** These formats keep NaN as it is, so only a marker that stands in the cells needs saying. */
function withMarkerInCells(raster: RasterToWrite, bytes: Uint8Array): Written {
  const { grid, noData = NaN } = raster;
  return {
    bytes,
    auxiliary: ALL,
    raster: { ...raster, noData: grid.data.includes(noData) ? noData : undefined },
  };
}

const WRITERS: Record<NonNullable<WriteRasterOptions['format']>, Writer> = {
  tiff,
  cog: tiff,
  asc: async (raster) => ({
    bytes: (await import('../formats/ascii-grid/encode.js')).encode({
      ...raster,
      grid: gridToWrite(raster, 'an ASCII grid', 1),
    }),
    hasProjection: true,
    auxiliary: ['heights'],
  }),
  npy: async (raster) => withMarkerInCells(raster, await encodeNpy(raster.grid)),
  csv: async (raster, options) => withMarkerInCells(raster, await encodeCsv(raster.grid, options)),
  tsv: (raster, options) => WRITERS.csv(raster, { delimiter: '\t', ...options }),
  png: async (raster, { encoding }) => ({
    ...(await packPng(raster, encoding)),
    worldFile: '.pgw',
    auxiliary: ['system', 'transform', 'heights'],
  }),
  async pgm(given) {
    const raster = toWholeNumbers(given, 'PGM');
    return { raster, bytes: await encodePgm(raster.grid), worldFile: '.wld', auxiliary: ALL };
  },
  async r16(given) {
    const raster = toWholeNumbers({ ...given, grid: gridToWrite(given, 'an .r16', 1) }, 'an .r16');
    const header = await (await import('../formats/labelled/encode.js')).printEnvi(raster);
    const isPastTable = raster.system.crs !== undefined && !header.includes('coordinate system string');
    return {
      raster,
      bytes: bytesOf(new Uint16Array(raster.grid.data)),
      header,
      auxiliary: isPastTable ? ['system', 'heights'] : ['heights'],
    };
  },
};

/**
 * Writes numbers in Node. What the format cannot hold of their place and units goes into side files, and side
 * files of the old cells are removed. Each file is replaced atomically.
 *
 * @throws {@link FormatError} where even side files cannot hold the place; `{ place: false }` drops it.
 * @example
 * await writeRaster('copy.asc', await readRaster('terrain.tif'));
 */
export async function writeRaster(
  path: string | URL,
  raster: RasterLike,
  options: WriteRasterOptions = {},
): Promise<void> {
  requireOptions(options, WRITE_RASTER_OPTIONS);
  const format = chooseFormat(path, options.format, WRITERS);
  if (options.encoding !== undefined && format !== 'png')
    throw new ValidationError(`encoding is for PNG, not for ${format}`);
  const checked = await rasterToWrite(raster, options, `a ${format} file`);
  const written = await WRITERS[format](checked, options);
  const target = pathOf(path);
  const old = await fileSystem()
    .stat(target)
    .catch(() => undefined);
  // Nothing lies beside a pipe or a device, nor beside a file that a process has under a number.
  const isStream = (old && !old.isFile()) || /^\/(dev\/(fd\/|std)|proc\/)/.test(target);
  const sides = isStream ? [] : await sideFilesFor(target, written.raster ?? checked, written);
  await replaceFiles(new Map([[target, written.bytes], ...sides]));
}
