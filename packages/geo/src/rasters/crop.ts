import {
  type Bounds,
  BoundsError,
  DomainError,
  geoTransformOf,
  type Grid,
  type PlacedGrid,
  type Raster,
  type Region,
  ValidationError,
} from '@grid/core';
import { requireGivenOptions, requireRegion } from '@grid/core/kernel';
import { footprintOf } from '../reproject/footprint.js';
import { type Polygons, polygonsOf, rangeOf } from '../shapes/geojson.js';
import { type Position, listOf, requirePoints } from '../shapes/points.js';
import { identity, mappingBetween } from '../systems/mapping.js';
import { nearest, type Pair } from '../systems/projection.js';
import { type Crs, requireLatitude, type System, systemOf, WGS84 } from '../systems/system.js';
import { maskOutside } from './mask.js';
import {
  blankGrid,
  columnsAround,
  derive,
  type Frame,
  frameOf,
  gridOf,
  type Heights,
  modulo,
  movedTo,
  requireBounds,
  toCells,
  toWorld,
  usableSystemOf,
} from './placed.js';

/** Give one of `window`, `bounds` and `polygon`. */
export interface CropRasterOptions {
  /** In cells. */
  readonly window?: Region;
  /** Keeps every cell that they touch. */
  readonly bounds?: Bounds;
  /** Cells whose centres lie outside it become no-data. */
  readonly polygon?: Polygons;
  /** The system of `bounds` or `polygon`. @defaultValue the raster's for `bounds`, and `'EPSG:4326'` for `polygon` */
  readonly crs?: Crs;
}

/** An edge that misses a cell's border by less than this many cells lies on it. */
const ROUNDING = 1e-6;
/** An edge bends in another system, so it is halved until its middle is within so many cells of the chord. */
const BEND = 1 / 64;
const MOST_HALVINGS = 12;

/** The rings of each polygon in the raster's cells, on the raster's side of the antimeridian. */
function inCells(raster: PlacedGrid, polygons: Position[][][], crs: Crs): Pair[][][] {
  const { width, height, transform } = frameOf(raster);
  const to = crs === raster ? usableSystemOf(raster) : systemOf(raster);
  const from = crs === raster ? undefined : systemOf(crs);
  const map = from && to ? mappingBetween(from, to) : identity;
  const [middle] = toWorld(transform, width / 2, height / 2);
  const period = to?.turn?.length ?? Infinity;

  const follow = (ring: Pair[]): Pair[] => {
    const path: Pair[] = [];
    for (const [i, [x0, y0]] of ring.entries()) {
      const [x1, y1] = ring[(i + 1) % ring.length];
      const at = (share: number, before?: Pair): Pair => {
        const [x, y] = map(x0 + (x1 - x0) * share, y0 + (y1 - y0) * share);
        if (!Number.isFinite(x + y))
          throw new DomainError(`the edge from [${x0}, ${y0}] has no place in the raster's system`);
        return [map === identity ? x : nearest(x, before?.[0] ?? x, period), y];
      };
      const extend = (start: number, end: number, halvings: number): void => {
        const first = path[path.length - 1];
        const between = at((start + end) / 2, first);
        const last = at(end, between);
        const [u, v] = toCells(transform, ...between);
        const [chordU, chordV] = toCells(transform, (first[0] + last[0]) / 2, (first[1] + last[1]) / 2);
        // An edge shaped like an S has its middle on the chord, so each is halved at least once.
        if (halvings > 0 && (halvings === MOST_HALVINGS || Math.hypot(u - chordU, v - chordV) <= BEND))
          path.push(last);
        else {
          extend(start, (start + end) / 2, halvings + 1);
          extend((start + end) / 2, end, halvings + 1);
        }
      };
      if (map === identity || i === 0) path.push(at(0));
      if (map !== identity) extend(0, 1, 0);
    }
    const [west, east] = rangeOf(path, 0);
    const shift = nearest((west + east) / 2, middle, period) - (west + east) / 2;
    return path.map(([x, y]) => toCells(transform, x + shift, y));
  };
  return polygons.map((rings) => listOf('a polygon', rings).map((ring) => follow(requirePoints(ring, from))));
}

const outlineOf = ({ minX, minY, maxX, maxY }: Bounds): Position[][][] =>
  maxX > minX && maxY > minY
    ? [
        [
          [
            [minX, minY],
            [maxX, minY],
            [maxX, maxY],
            [minX, maxY],
          ],
        ],
      ]
    : [];

/** The part of a box that is near a raster. Its far edges may have no place in the raster's system. */
function nearRaster(box: Bounds, frame: Frame, own: System, system: System): Bounds {
  const { minX, minY, maxX, maxY } = footprintOf(frame, own, system).bounds;
  const [across, down] = [(maxX - minX) / 20, (maxY - minY) / 20];
  const turn = system.turn?.length ?? 0;
  const parts = (turn > 0 ? [-turn, 0, turn] : [0])
    .map((shift) => [Math.max(box.minX + shift, minX - across), Math.min(box.maxX + shift, maxX + across)])
    .filter(([west, east]) => east > west);
  const isRound = turn > 0 && maxX - minX + 2 * across >= turn;
  return {
    minX: isRound ? box.minX : rangeOf(parts, 0)[0],
    minY: Math.max(box.minY, minY - down),
    maxX: isRound ? box.maxX : rangeOf(parts, 1)[1],
    maxY: Math.min(box.maxY, maxY + down),
  };
}

function copyRegion(source: Grid, region: Region, around = Infinity): Heights {
  const result = blankGrid(region, [source]);
  const { channels } = source;
  for (let x = 0; x < region.width;) {
    const column =
      region.x + x >= 0 && region.x + x < source.width ? region.x + x : modulo(region.x + x, around);
    const run = Math.min(region.width - x, source.width - column);
    for (let y = 0; y < region.height; y++) {
      const start = ((region.y + y) * source.width + column) * channels;
      result.data.set(source.data.subarray(start, start + run * channels), (y * region.width + x) * channels);
    }
    x += run;
  }
  return result;
}

/**
 * A part of a raster, with its place. No value is resampled. Bounds and polygons may reach past the raster's edge.
 *
 * @throws {@link BoundsError} for a window that leaves the raster, and for bounds or a polygon that miss it.
 * @example
 * cropRaster(raster, { bounds: { minX: 7.6, minY: 45.9, maxX: 7.8, maxY: 46 }, crs: 'EPSG:4326' });
 */
export function cropRaster(raster: PlacedGrid, options: CropRasterOptions): Raster {
  const { window, bounds, polygon, crs } = requireGivenOptions(options, [
    'window',
    'bounds',
    'polygon',
    'crs',
  ]);
  const source = gridOf(raster);
  if ([window, bounds, polygon].filter((given) => given !== undefined).length !== 1)
    throw new ValidationError('cropRaster needs one of window, bounds and polygon');
  if (window) {
    requireRegion(source, window);
    const transform = geoTransformOf(raster);
    return derive(raster, copyRegion(source, window), transform && movedTo(transform, window.x, window.y));
  }

  const [frame, system] = [frameOf(raster), usableSystemOf(raster)];
  const other = crs === undefined || crs === raster ? undefined : systemOf(crs);
  const box = bounds && requireBounds(bounds, other ?? system);
  if (box && other) requireLatitude(other, (box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2);
  const polygons = box
    ? outlineOf(other ? nearRaster(box, frame, systemOf(raster), other) : box)
    : polygonsOf(polygon as Polygons);
  const shapeCrs = crs ?? (box ? raster : WGS84);
  const shape = inCells(raster, polygons, shapeCrs);
  const [[west, east], [north, south]] = [0, 1].map((axis) => rangeOf(shape.flat(2), axis));
  const around = system && east - west < source.width ? columnsAround(frame, system) : undefined;
  const [x, y] = [
    Math.max(around ? -Infinity : 0, Math.floor(west + ROUNDING)),
    Math.max(0, Math.floor(north + ROUNDING)),
  ];
  const width = Math.min(around ? Infinity : source.width, Math.ceil(east - ROUNDING)) - x;
  const height = Math.min(source.height, Math.ceil(south - ROUNDING)) - y;
  if (!(width > 0 && height > 0)) {
    const corners = [toWorld(frame.transform, 0, 0), toWorld(frame.transform, frame.width, frame.height)];
    throw new BoundsError(
      `the ${box ? 'bounds miss' : 'polygon misses'} the raster, which reaches from [${corners.join('] to [')}]: check crs, and that latitude and longitude are not swapped`,
    );
  }
  const grid = copyRegion(source, { x, y, width, height }, around);
  if (!box) maskOutside(grid, shape, { x, y }, system && columnsAround(frame, system));
  return derive(raster, grid, movedTo(frame.transform, x, y));
}
