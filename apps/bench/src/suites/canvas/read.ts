import { readImage, readRaster, type Source } from '@grid/canvas';
import type { Grid } from '@grid/core';

export type Reader = 'image' | 'raster';

export async function read(reader: Reader, source: Source): Promise<Grid> {
  return reader === 'image' ? readImage(source) : (await readRaster(source)).grid;
}
