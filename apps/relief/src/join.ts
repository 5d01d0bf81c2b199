import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Raster, type RasterInfo, ValidationError } from '@grid/core';
import type * as Geo from '@grid/geo';
import type { GeoOptions } from './geo-flags.js';
import { explain } from './report.js';

/** Side files, previews and notes lie in a folder of downloads too. */
const TILE = /^[^.].*\.(tiff?|hgt|asc|dt[012]|bil|bip|bsq|flt|nc4?|grd|xyz|zip)(\.gz)?$/i;
/** These hold cells where a header lies beside them. */
const BARE = /\.(dat|img|raw|bin|r8|r16|r32)$/i;

/** The paths, with each folder replaced by the elevation files in it. */
export async function listFiles(paths: string[]): Promise<string[]> {
  const lists = paths.map(async (path) => {
    const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
    if (!entries) return [path];
    const names = new Set(entries.map(({ name }) => name.toLowerCase()));
    const hasHeader = (name: string): boolean =>
      BARE.test(name) &&
      [name, name.replace(BARE, '')].some((stem) => names.has(`${stem}.hdr`.toLowerCase()));
    const tiles = entries.filter(
      (entry) => !entry.isDirectory() && (TILE.test(entry.name) || hasHeader(entry.name)),
    );
    if (tiles.length === 0)
      throw new Error(`Cannot read ${path}: it is a folder with no elevation file in it`);
    return tiles.map(({ name }) => join(path, name)).sort();
  });
  return (await Promise.all(lists)).flat();
}

export function requireSystem(raster: Partial<RasterInfo>, purpose: string): void {
  if (!raster.geoTransform) throw new Error(`${purpose} needs a file that says where it lies`);
  if (!(raster.wkt ?? raster.crs))
    throw new Error(`${purpose} needs a coordinate system, and the file gives none; see --source-crs`);
}

/** Brings each raster onto cells of the finest one's size, whose edges are multiples of it. */
function alignAll({ reproject }: typeof Geo, rasters: Raster[], crs: string): Raster[] {
  const outlines = rasters.map((raster) => {
    const { bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 } } = reproject(raster, {
      crs,
      width: 1,
      height: 1,
      filter: 'nearest',
    });
    const diagonal = Math.hypot(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
    return { bounds, side: diagonal / Math.hypot(raster.width, raster.height) };
  });
  const cellSize = Number(Math.min(...outlines.map(({ side }) => side)).toPrecision(3));
  const [down, up] = [Math.floor, Math.ceil].map(
    (round) => (edge: number) => round(edge / cellSize) * cellSize,
  );
  return outlines.map(({ bounds: { minX, minY, maxX, maxY } }, i) =>
    reproject(rasters[i], {
      crs,
      cellSize,
      bounds: { minX: down(minX), minY: down(minY), maxX: up(maxX), maxY: up(maxY) },
    }),
  );
}

/** One raster of all, in the system that was asked for. */
export async function joinRasters(
  given: Raster[],
  files: string[],
  { crs, sourceCrs }: GeoOptions,
): Promise<Raster> {
  if (given.length === 1 && crs === undefined && sourceCrs === undefined) return given[0];
  const geo = await import('@grid/geo');
  const rasters = sourceCrs === undefined ? given : given.map((raster) => geo.withCrs(raster, sourceCrs));
  if (crs !== undefined) rasters.forEach((raster, i) => requireSystem(raster, `--crs on ${files[i]}`));
  let joined: Raster;
  try {
    joined = rasters.length === 1 ? rasters[0] : geo.mosaic(rasters);
  } catch (cause) {
    if (crs !== undefined && cause instanceof ValidationError) return geo.mosaic(alignAll(geo, rasters, crs));
    const why = explain(cause).replace(/raster (\d+)/g, (_, i: string) => files[Number(i)]);
    throw new Error(
      why
        .replace(/^(cannot join )?/, (start) => (start ? 'Cannot join ' : 'Cannot join the files: '))
        .replace('Use reproject', 'Give --crs'),
      { cause },
    );
  }
  return crs === undefined ? joined : geo.reproject(joined, { crs });
}
