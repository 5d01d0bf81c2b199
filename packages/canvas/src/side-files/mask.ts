import { FormatError, type Grid } from '@grid/core';
import { readLevel } from '../formats/tiff/level.js';
import { readHeights } from '../formats/tiff/read-heights.js';
import { type ByteSource, PAGE_SIZE } from '../io/byte-source.js';
import { orient } from '../picture/orient.js';
import type { Framing } from '../raster/placement.js';
import { Job } from '../read/job.js';
import { SideFiles } from './side-files.js';

/** Hides the cells where GDAL's `.msk`, a TIFF of the raster's size, is 0. An overview takes the mask's nearest cells. */
export async function applyMask(
  grid: Grid,
  source: ByteSource,
  { size, region, orientation }: Framing,
  outer: Job,
): Promise<void> {
  const name = `${outer.name}.msk`;
  try {
    const { signal, maxCells, band = 0, overview } = outer.options;
    const head = await source.read(0, PAGE_SIZE);
    const file = {
      source,
      head,
      name,
      sides: new SideFiles(name, undefined),
      format: 'tiff',
      memo: new Map(),
    } as const;
    const jobFor = (level: number): Job => new Job(file, 'raster', { signal, maxCells, overview: level }, {});
    const full = await readLevel(jobFor(0));
    const job = jobFor(1 + (full.details?.overviews ?? []).findIndex(({ width }) => width === size.width));
    const level = await readLevel(job);
    const { width, height, bands } = level.layout;
    if (!overview && (width !== size.width || height !== size.height))
      throw new FormatError(`it has ${width}×${height} cells, and the raster ${size.width}×${size.height}`);

    const columnOf = (x: number): number => Math.floor(((region.x + x + 0.5) * width) / size.width);
    const rowOf = (y: number): number => Math.floor(((region.y + y + 0.5) * height) / size.height);
    const [x, y] = [columnOf(0), rowOf(0)];
    const part = {
      x,
      y,
      width: columnOf(region.width - 1) + 1 - x,
      height: rowOf(region.height - 1) + 1 - y,
    };
    job.admit(part);
    const { data } = orient(await readHeights(job, level, part, Math.min(band, bands - 1)), orientation);
    for (let row = 0, at = 0; row < grid.height; row++) {
      const start = (rowOf(row) - y) * part.width - x;
      for (let column = 0; column < grid.width; column++, at++)
        if (!data[start + columnOf(column)]) grid.data[at] = NaN;
    }
  } finally {
    await source.close?.();
  }
}
