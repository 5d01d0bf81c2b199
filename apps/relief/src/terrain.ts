import { readFile } from 'node:fs/promises';
import { readRaster, type ReadRasterOptions } from '@grid/canvas';
import { Grid } from '@grid/core';
import { withFlagNames } from './read-flags.js';
import { explain } from './report.js';

export interface Terrain {
  readonly title: string;
  readonly grid: Grid;
  /** In metres. */
  readonly cellSize: { readonly x: number; readonly y: number };
  readonly caveat: string;
}

/** `metres` overrides the file's cell size. */
export async function loadTerrain(
  file: string | undefined,
  options: ReadRasterOptions,
  metres?: number,
): Promise<Terrain> {
  const terrain = await (file === undefined ? loadVolcano() : loadFile(file, options));
  return metres === undefined ? terrain : { ...terrain, cellSize: { x: metres, y: metres }, caveat: '' };
}

async function loadFile(file: string, options: ReadRasterOptions): Promise<Terrain> {
  try {
    const { grid, groundCellSize, scale, offset = 0 } = await readRaster(file, options);
    if (scale !== undefined) grid.data.forEach((stored, i) => (grid.data[i] = scale * stored + offset));
    const caveat = groundCellSize ? '' : ' (assumed: the file does not say; see --cell-size)';
    return { title: file, grid, cellSize: groundCellSize ?? { x: 1, y: 1 }, caveat };
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${withFlagNames(explain(cause))}`, { cause });
  }
}

async function loadVolcano(): Promise<Terrain> {
  const json = await readFile(new URL('../data/volcano.json', import.meta.resolve('vega-datasets')), 'utf8');
  const { width, height, values } = JSON.parse(json) as { width: number; height: number; values: number[] };
  return {
    title: 'Maunga Whau (Mt Eden), Auckland: digitised by Ross Ihaka, from R by way of vega-datasets',
    grid: Grid.wrap({ width, height, data: Float32Array.from(values) }),
    cellSize: { x: 10, y: 10 },
    caveat: '',
  };
}
