import { encodeGeoTiff, encodePng, readRaster } from '@grid/canvas';
import { equals, Grid } from '@grid/core';

export async function use() {
  const heights = Grid.generate({ width: 30, height: 20, dtype: 'uint16' }, (x, y) => 1000 * x + y);
  for (const encode of [encodePng, encodeGeoTiff]) {
    const { grid, format } = await readRaster(await encode(heights));
    if (!equals(grid, heights)) throw new Error(`the ${format} file read back changed`);
  }
}
