import { readFile } from 'node:fs/promises';
import { readRaster } from '@grid/canvas';
import { Grid } from '@grid/core';
import { explain } from './report.js';

export interface Terrain {
  readonly title: string;
  readonly grid: Grid;
  /** In metres. */
  readonly cellSize: { readonly x: number; readonly y: number };
  readonly caveat: string;
}

export async function loadTerrain(file: string | undefined): Promise<Terrain> {
  if (file === undefined) return loadVolcano();
  try {
    const { grid, groundCellSize } = await readRaster(file);
    const caveat = groundCellSize ? '' : ' (assumed: the file does not say)';
    return { title: file, grid, cellSize: groundCellSize ?? { x: 1, y: 1 }, caveat };
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${explain(cause)}`, { cause });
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
