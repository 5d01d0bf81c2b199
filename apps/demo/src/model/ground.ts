// Where cells lie on the Earth, and how far apart.
import { type Bounds, Grid, type PlacedGrid, type Point, type Region, type Size } from '@grid/core';
import { cellAreas, groundLength, transformPoints } from '@grid/geo';
import type { TerrainInfo } from './values.js';

/** A projection that is true to this share, as UTM is, is measured in its own metres, as on its maps. */
const TRUE_TO_SCALE = 0.002;
/** Of latitude, to within 0.6%. */
const METRES_PER_DEGREE = 111_130;

export interface Ground {
  /** In metres, between two points in cells that lie close together. */
  readonly distance: (from: Point, to: Point) => number;
  /** The square metres of each cell of a region. Absent where every cell has the terrain's cell size. */
  readonly areasOf?: (region: Region) => PlacedGrid['grid'];
  /** Absent where the terrain has no known place on the Earth. */
  readonly toDegrees?: (cell: Point) => [longitude: number, latitude: number];
}

/** The field of a raster that takes a terrain's system, which is a code or WKT. */
export const systemOf = ({ crs }: TerrainInfo): { crs?: string; wkt?: string } =>
  crs === null ? {} : crs.includes('[') ? { wkt: crs } : { crs };

/** Whether a terrain that names no system was read as degrees, as an ASCII grid without its `.prj` may be. */
export function hasAssumedDegrees(
  { crs, bounds, cellSize }: Omit<TerrainInfo, 'title' | 'note'>,
  { height }: Size,
): boolean {
  if (crs !== null || !bounds) return false;
  const metresPerUnit = (cellSize.y * height) / (bounds.maxY - bounds.minY);
  return Math.abs(metresPerUnit / METRES_PER_DEGREE - 1) < 0.01;
}

/** The system to measure in. Unlike `systemOf`, it may be a guess, so no exported raster names it. */
export const likelySystemOf = (info: TerrainInfo, size: Size): ReturnType<typeof systemOf> =>
  hasAssumedDegrees(info, size) ? { crs: 'EPSG:4326' } : systemOf(info);

/** A terrain with no place keeps its cell size, in metres from (0, 0). */
export const boundsOf = ({ bounds, cellSize }: TerrainInfo, { width, height }: Size): Bounds =>
  bounds ?? { minX: 0, minY: 0, maxX: width * cellSize.x, maxY: height * cellSize.y };

export function toWorld({ minX, minY, maxX, maxY }: Bounds, size: Size, { x, y }: Point): [number, number] {
  return [minX + (x / size.width) * (maxX - minX), maxY - (y / size.height) * (maxY - minY)];
}

/** `@grid/geo` refuses a system that it does not know, a point beyond a pole, and the degrees of another planet. */
function orElse<T>(work: () => T, refused: T): T {
  try {
    return work();
  } catch {
    return refused;
  }
}

export function groundOf(info: TerrainInfo, size: Size): Ground {
  const { cellSize, bounds } = info;
  const onMap = (from: Point, to: Point): number =>
    Math.hypot((to.x - from.x) * cellSize.x, (to.y - from.y) * cellSize.y);
  const crs = likelySystemOf(info, size);
  if (!bounds || !(crs.crs ?? crs.wkt)) return { distance: onMap };

  const world = (cell: Point): [number, number] => toWorld(bounds, size, cell);
  // The outer half cell of a world map may lie beyond a pole.
  const within = ({ x, y }: Point): Point => ({ x, y: Math.min(size.height - 0.5, Math.max(0.5, y)) });
  const onGround = (from: Point, to: Point): number =>
    orElse(() => groundLength([from, to].map(world), { crs }), NaN);
  const middle = { x: size.width / 2, y: size.height / 2 };
  if (Number.isNaN(onGround(middle, middle))) return { distance: onMap };

  const toDegrees = (cell: Point): [number, number] => {
    const [[longitude, latitude]] = orElse(() => transformPoints([world(cell)], { from: crs }), [[NaN, NaN]]);
    return [longitude > 180 ? longitude - 360 : longitude, latitude];
  };
  const located = Number.isNaN(toDegrees(middle)[0]) ? {} : { toDegrees };
  if (isTrueToScale(size, (from, to) => onGround(from, to) / onMap(from, to)))
    return { distance: onMap, ...located };

  function areasOf({ x, y, width, height }: Region): PlacedGrid['grid'] {
    const [[minX, maxY], [maxX, minY]] = [world({ x, y }), world({ x: x + width, y: y + height })];
    const grid = Grid.create({ width, height, dtype: 'uint8' });
    return cellAreas({ grid, bounds: { minX, minY, maxX, maxY }, ...crs }).grid;
  }
  const distance = (from: Point, to: Point): number => {
    const metres = onGround(from, to);
    return Number.isNaN(metres) ? onGround(within(from), within(to)) : metres;
  };
  return { distance, areasOf, ...located };
}

/** Tries a small step each way at the corners, the edges and the middle. */
function isTrueToScale({ width, height }: Size, scaleOf: (from: Point, to: Point) => number): boolean {
  const [columns, rows] = [width, height].map((side) => [0, side / 2, side - 0.5]);
  return columns.every((x) =>
    rows.every((y) =>
      [
        { x: x + 0.5, y },
        { x, y: y + 0.5 },
      ].every((to) => Math.abs(scaleOf({ x, y }, to) - 1) <= TRUE_TO_SCALE),
    ),
  );
}
