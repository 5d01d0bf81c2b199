import {
  type Bounds,
  BoundsError,
  LimitError,
  type PlacedGrid,
  type Raster,
  type RasterInfo,
} from '@grid/core';
import { requireGivenOptions, requireObject, requireOptions, requireSize } from '@grid/core/kernel';
import { frameOf } from '../rasters/placed.js';
import { footprintOf } from '../reproject/footprint.js';
import { type FilterOption, reproject } from '../reproject/reproject.js';
import { systemOf } from '../systems/system.js';

/** A tile of a web map. At zoom `z` the world is 2ᶻ tiles wide; `x` counts from the west and `y` from the north. */
export interface Tile {
  readonly z: number;
  readonly x: number;
  readonly y: number;
}

export interface RenderTileOptions extends Tile, FilterOption {
  /** In cells. @defaultValue 256 */
  readonly size?: number;
}

export interface TilesCoveringOptions {
  /** @defaultValue the least zoom whose cells are as fine as the raster's */
  readonly z?: number;
  /** The size of a tile, from which that default follows. @defaultValue 256 */
  readonly size?: number;
}

const WEB_MERCATOR = 'EPSG:3857';
const WORLD = 2 * Math.PI * 6_378_137;
const DEEPEST = 30;
const MOST_TILES = 2 ** 22;

function tilesAcross(z: number): number {
  if (requireSize('z', z) > DEEPEST) throw new BoundsError(`z must be from 0 to ${DEEPEST}, not ${z}`);
  return 2 ** z;
}

/** The edges of a tile, in the metres of EPSG:3857. */
export function tileBounds(tile: Tile): Bounds {
  const { z, x, y } = requireObject('tile', tile);
  const count = tilesAcross(z);
  if (Math.max(requireSize('x', x), requireSize('y', y)) >= count)
    throw new BoundsError(
      `there is no tile ${z}/${x}/${y}: at zoom ${z}, x and y run from 0 to ${count - 1}`,
    );
  const edge = (index: number): number => WORLD * (index / count - 0.5);
  return { minX: edge(x), minY: edge(count - y - 1), maxX: edge(x + 1), maxY: edge(count - y) };
}

/**
 * One tile of a web map, as a raster in EPSG:3857. It is no-data where the raster does not reach. The filter reads
 * past the tile's edge, so neighbours meet without a seam.
 *
 * @example
 * await encodePng(renderTile(raster, { z: 12, x: 2135, y: 1457 }), { encoding: 'terrain-rgb' });
 */
export function renderTile(raster: PlacedGrid, options: RenderTileOptions): Raster {
  const { size = 256, filter, ...tile } = requireGivenOptions(options, ['z', 'x', 'y', 'size', 'filter']);
  const side = requireSize('size', size, 1);
  return reproject(raster, {
    crs: WEB_MERCATOR,
    bounds: tileBounds(tile),
    width: side,
    height: side,
    filter,
  });
}

/** The tiles of one zoom that the box around a raster touches, row by row from the north-west. */
export function tilesCovering(raster: PlacedGrid | RasterInfo, options: TilesCoveringOptions = {}): Tile[] {
  const { size = 256 } = requireOptions(options, ['z', 'size']);
  const from = systemOf(raster);
  const { bounds, cellSize } = footprintOf(frameOf(raster), from, systemOf(WEB_MERCATOR));
  const finest = Math.ceil(Math.log2(WORLD / (requireSize('size', size, 1) * cellSize)) - 1e-6);
  const { z = Math.max(0, Math.min(DEEPEST, finest)) } = options;
  const count = tilesAcross(z);
  const spanOf = (low: number, high: number): [number, number] => [
    Math.floor((low / WORLD + 0.5) * count + 1e-6),
    Math.ceil((high / WORLD + 0.5) * count - 1e-6),
  ];
  const [[west, east], [north, south]] = [
    spanOf(bounds.minX, bounds.maxX),
    spanOf(-bounds.maxY, -bounds.minY),
  ];
  const columns = Math.max(1, Math.min(count, east - west));
  const [top, bottom] = [Math.max(0, north), Math.min(count, Math.max(south, north + 1))];
  const length = columns * Math.max(0, bottom - top);
  if (length > MOST_TILES)
    throw new LimitError(`zoom ${z} takes ${length} tiles, and the limit is ${MOST_TILES}`);
  return Array.from({ length }, (_, i) => ({
    z,
    x: (west + count + (i % columns)) % count,
    y: top + Math.floor(i / columns),
  }));
}
