import { readRaster } from '@grid/canvas';
import { Grid, type Size } from '@grid/core';

const mirror = (i: number, size: number): number => Math.min(i % (2 * size), 2 * size - 1 - (i % (2 * size)));

/** An elevation file, mirrored at its borders until it fills a size. */
export async function mirroredTile(file: string, size: Size): Promise<Grid<Float32Array>> {
  const { grid } = await readRaster(file);
  return Grid.generate({ ...size, dtype: 'float32' }, (x, y) =>
    grid.get(mirror(x, grid.width), mirror(y, grid.height)),
  );
}
