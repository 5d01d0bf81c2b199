import { readFile } from 'node:fs/promises';
import { readRaster, type ReadRasterOptions } from '@grid/canvas';
import {
  describePlace,
  type GeoTransform,
  type Grid,
  type PlacedGrid,
  type Point,
  type Raster,
  rotate90,
  toMeters,
} from '@grid/core';
import type { GeoOptions } from './geo-flags.js';
import { joinRasters, listFiles, requireSystem } from './join.js';
import { withFlagNames } from './read-flags.js';
import { explain } from './report.js';

export interface Terrain {
  readonly title: string;
  readonly grid: Grid;
  /** As it was read and joined, in the files' own unit of height. */
  readonly raster: PlacedGrid;
  /** In metres. */
  readonly cellSize: { readonly x: number; readonly y: number };
  /** The directions on the ground, with y to the north, of a step to the right and of a step up. */
  readonly axes: readonly [Point, Point];
  readonly caveat: string;
  /** Of the side files that were passed over. */
  readonly warnings: string[];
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
  paths: string[],
  options: ReadRasterOptions,
  geo: GeoOptions,
  metres?: number,
): Promise<Terrain> {
  const terrain = await (paths.length === 0
    ? loadVolcano()
    : loadFiles(await listFiles(paths), options, geo));
  if (geo.crs ?? geo.interval) requireSystem(terrain.raster, geo.crs ? '--crs' : '--contours');
  return metres === undefined ? terrain : { ...terrain, cellSize: { x: metres, y: metres }, caveat: '' };
}

async function readOne(file: string, options: ReadRasterOptions): Promise<Raster> {
  try {
    return await readRaster(file, { detectXyz: true, ...options });
  } catch (cause) {
    throw new Error(`Cannot read ${withoutSecrets(file)}: ${withFlagNames(explain(cause))}`, { cause });
  }
}

async function loadFiles(files: string[], options: ReadRasterOptions, geo: GeoOptions): Promise<Terrain> {
  const rasters: Raster[] = [];
  for (const file of files) rasters.push(await readOne(file, options));
  const names = files.map(withoutSecrets);
  const raster = await joinRasters(rasters, names, geo);
  const { groundCellSize, geoTransform, scale, heightUnit = 'meter' } = raster;
  return {
    title: names.length === 1 ? names[0] : `${names.length} files, from ${names[0]} to ${names.at(-1)}`,
    grid: scale === undefined && heightUnit === 'meter' ? raster.grid : toMeters(raster).grid,
    raster,
    cellSize: groundCellSize ?? { x: 1, y: 1 },
    axes: geoTransform && !raster.bounds ? axesOf(geoTransform, raster) : UPRIGHT,
    caveat: groundCellSize ? '' : ' (assumed: the file does not say; see --cell-size)',
    warnings: rasters.flatMap(({ warnings = [] }) => warnings),
  };
}

async function loadVolcano(): Promise<Terrain> {
  const json = await readFile(new URL('../data/volcano.json', import.meta.resolve('vega-datasets')), 'utf8');
  const { width, height, values } = JSON.parse(json) as { width: number; height: number; values: number[] };
  // The file has west at the top.
  const grid = rotate90({ width, height, data: Float32Array.from(values) }, { turns: -1 });
  return {
    title: 'Maunga Whau (Mt Eden), Auckland: digitised by Ross Ihaka, from R by way of vega-datasets',
    grid,
    raster: { grid },
    cellSize: { x: 10, y: 10 },
    axes: UPRIGHT,
    caveat: '',
    warnings: [],
  };
}
