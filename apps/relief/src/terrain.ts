import { readFile } from 'node:fs/promises';
import { readRaster, type ReadRasterOptions } from '@grid/canvas';
import { describePlace, type GeoTransform, Grid, type Point, type Raster, toMeters } from '@grid/core';
import { withFlagNames } from './read-flags.js';
import { explain } from './report.js';

export interface Terrain {
  readonly title: string;
  readonly grid: Grid;
  /** In metres. */
  readonly cellSize: { readonly x: number; readonly y: number };
  /** The directions on the ground, with y to the north, of a step to the right and of a step up. */
  readonly axes: readonly [Point, Point];
  readonly caveat: string;
}

const UPRIGHT = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
] as const;

/** A URL's password and query are often its key. */
const withoutSecrets = (file: string): string =>
  /^https?:/i.test(file) ? file.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//') : file;

function axesOf([, a, b, top, d, e]: GeoTransform, { width, height, ground }: Raster): Terrain['axes'] {
  // The metres in a unit to the east and to the north differ where the units are degrees.
  const middle = top + (d * width + e * height) / 2;
  const unit = describePlace({ width: 1, height: 1 }, [0, 1, 0, middle + 0.5, 0, -1], ground)
    .groundCellSize ?? { x: 1, y: 1 };
  const direction = (east: number, north: number): Point => {
    const length = Math.hypot(east * unit.x, north * unit.y);
    return { x: (east * unit.x) / length, y: (north * unit.y) / length };
  };
  return [direction(a, d), direction(-b, -e)];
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
  const title = withoutSecrets(file);
  try {
    const raster = await readRaster(file, { detectXyz: true, ...options });
    const { groundCellSize, geoTransform, scale, heightUnit = 'meter' } = raster;
    return {
      title,
      grid: scale === undefined && heightUnit === 'meter' ? raster.grid : toMeters(raster).grid,
      cellSize: groundCellSize ?? { x: 1, y: 1 },
      axes: geoTransform && !raster.bounds ? axesOf(geoTransform, raster) : UPRIGHT,
      caveat: groundCellSize ? '' : ' (assumed: the file does not say; see --cell-size)',
    };
  } catch (cause) {
    throw new Error(`Cannot read ${title}: ${withFlagNames(explain(cause))}`, { cause });
  }
}

async function loadVolcano(): Promise<Terrain> {
  const json = await readFile(new URL('../data/volcano.json', import.meta.resolve('vega-datasets')), 'utf8');
  const { width, height, values } = JSON.parse(json) as { width: number; height: number; values: number[] };
  return {
    title: 'Maunga Whau (Mt Eden), Auckland: digitised by Ross Ihaka, from R by way of vega-datasets',
    grid: Grid.wrap({ width, height, data: Float32Array.from(values) }),
    cellSize: { x: 10, y: 10 },
    axes: UPRIGHT,
    caveat: '',
  };
}
