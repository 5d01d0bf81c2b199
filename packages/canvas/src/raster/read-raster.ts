import { FormatError, GridError } from '@grid/core';
import { readBytes, type Source } from '../io/source.js';
import type { Raster } from './raster.js';

interface RasterFormat {
  readonly name: string;
  /** Tested on the first bytes, read as Latin-1. */
  readonly signature: RegExp;
  load(): Promise<{ decodeRaster(bytes: Uint8Array): Raster | Promise<Raster> }>;
}

const FORMATS: readonly RasterFormat[] = [
  { name: 'PNG', signature: /^\x89PNG/, load: () => import('../formats/png.js') },
  { name: 'TIFF', signature: /^(II[*+]\0|MM\0[*+])/, load: () => import('../formats/geotiff.js') },
  {
    name: 'ASCII grid',
    signature: /(^|[\s\xbf])n(cols|rows)\s/i,
    load: () => import('../formats/ascii-grid.js'),
  },
];

/**
 * Reads a file's numbers as they are stored. The format is known by the content.
 *
 * @throws {@link FormatError} for a file that is damaged or of an unknown format.
 */
export async function readRaster(source: Source): Promise<Raster> {
  const bytes = await readBytes(source);
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  const format = FORMATS.find(({ signature }) => signature.test(head));
  if (format === undefined) throw new FormatError('the file is not a GeoTIFF, an Esri ASCII grid or a PNG');
  const codec = await format.load();
  try {
    return await codec.decodeRaster(bytes);
  } catch (cause) {
    if (cause instanceof GridError) throw cause;
    throw new FormatError(
      `the ${format.name} is damaged: ${cause instanceof Error ? cause.message : String(cause)}`,
      { cause },
    );
  }
}
