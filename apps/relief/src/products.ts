import { encodeGeoTiff } from '@grid/canvas';
import type { Grid, Stats } from '@grid/core';
import type { GeoOptions } from './geo-flags.js';
import { step } from './report.js';
import type { Terrain } from './terrain.js';

/** The width of a print, in millimetres. */
const PRINT_SIZE = 150;

async function contoursOf({ raster, grid }: Terrain, interval: number): Promise<Uint8Array> {
  const [{ contours }, { reproject, transformGeoJson }] = await Promise.all([
    import('@grid/canvas/vector'),
    import('@grid/geo'),
  ]);
  const upright = raster.bounds ? { ...raster, grid } : reproject({ ...raster, grid }, {});
  const lines = transformGeoJson(contours(upright.grid, { interval, bounds: upright.bounds }), {
    from: raster,
  });
  // Seven decimals of a degree are a centimetre.
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Math.round(value * 1e7) / 1e7 : value;
  return new TextEncoder().encode(JSON.stringify(lines, rounded));
}

async function meshOf(
  { grid, cellSize, raster }: Terrain,
  { min, max }: Stats,
  texture: Grid,
  options: GeoOptions,
): Promise<Uint8Array> {
  const { encodeGlb, encodeStl, terrainMesh } = await import('@grid/canvas/mesh');
  const isPrint = options.mesh === 'stl';
  const thickness = Math.max(
    (max - min) / 10,
    Math.max(grid.width * cellSize.x, grid.height * cellSize.y) / PRINT_SIZE,
  );
  const { maxError = (max - min) / 500, base = isPrint ? min - thickness : undefined } = options;
  const isOwnSize = raster.groundCellSize === cellSize;
  const mesh = isOwnSize
    ? terrainMesh(
        { grid, geoTransform: raster.geoTransform, ground: raster.ground, groundCellSize: cellSize },
        { maxError, base },
      )
    : terrainMesh(grid, { maxError, base, cellSize });
  return isPrint ? encodeStl(mesh, { size: PRINT_SIZE }) : encodeGlb(mesh, { texture });
}

/** The files that flags ask for beside the pictures, by name. */
export async function makeProducts(
  terrain: Terrain,
  heights: Stats,
  relief: Grid,
  options: GeoOptions,
): Promise<Map<string, Uint8Array>> {
  const { interval, geotiff, mesh } = options;
  const products = new Map<string, Uint8Array>();
  if (interval)
    products.set('contours.geojson', await step('Tracing contours', () => contoursOf(terrain, interval)));
  if (mesh)
    products.set(`terrain.${mesh}`, await step('Meshing', () => meshOf(terrain, heights, relief, options)));
  if (geotiff)
    products.set('terrain.tif', await step('Packing the GeoTIFF', () => encodeGeoTiff(terrain.raster)));
  return products;
}
