import { requireFiniteNumber, requireList, requireObject, requireSize } from '../errors/checks.js';
import type { Point, Size } from '../grid/shape.js';
import { metersPerUnit } from './ground.js';
import type { GeoTransform, Ground, RasterInfo } from './raster.js';

/** A raster, its info, or any grid with some of their fields. */
export type RasterPlace = Partial<RasterInfo> & (Size | { readonly grid: Size });

/** The metres to the east and to the north of one step along a row, and of one step up a column. */
export interface GroundSteps {
  readonly right: Point;
  readonly up: Point;
}

const sizeOf = (raster: RasterPlace): Size => ('grid' in raster ? raster.grid : raster);

/**
 * The transform from the cells of a raster's grid to its coordinates. It follows `bounds` where there are any,
 * and a grid that was swapped for one of another size is taken to cover the same ground.
 */
export function geoTransformOf(raster: RasterPlace): GeoTransform | undefined {
  requireObject('raster', raster);
  const { width, height } = sizeOf(raster);
  const { bounds, geoTransform: t } = raster;
  const [across, down] = [(raster.width ?? width) / width, (raster.height ?? height) / height];
  const own: GeoTransform | undefined = t && [
    t[0],
    t[1] * across,
    t[2] * down,
    t[3],
    t[4] * across,
    t[5] * down,
  ];
  if (!bounds) return own;
  const { minX, minY, maxX, maxY } = bounds;
  const fitted: GeoTransform = [minX, (maxX - minX) / width, 0, maxY, 0, (minY - maxY) / height];
  // The raster's own numbers have digits that the subtractions lose.
  const rounding = 8 * Number.EPSILON * Math.max(...[minX, minY, maxX, maxY].map(Math.abs));
  const reach = [1, width, height, 1, width, height];
  return own?.every((value, i) => Math.abs(value - fitted[i]) * reach[i] <= rounding) ? own : fitted;
}

/**
 * The fields of a raster that follow from its transform, for code that makes rasters.
 *
 * @example
 * const raster = { grid, ...describePlace(grid, [500_000, 10, 0, 5_200_000, 0, -10], { kind: 'flat', unit: 1 }) };
 */
export function describePlace(
  size: Size,
  geoTransform: GeoTransform,
  ground?: Ground,
): Pick<
  RasterInfo,
  'width' | 'height' | 'geoTransform' | 'bounds' | 'cellSize' | 'groundCellSize' | 'ground'
> {
  const { width, height } = requireObject('size', size);
  requireSize('width', width);
  requireSize('height', height);
  requireList('geoTransform', geoTransform);
  if (ground !== undefined) requireObject('ground', ground);
  const [left, a, b, top, d, e] = geoTransform;
  const isUpright = b === 0 && d === 0 && a > 0 && e < 0;
  const place = { width, height, geoTransform, ...(ground && { ground }) };
  const groundCellSize = ground && groundCellSizeAt(place, height / 2);
  return {
    ...place,
    ...(isUpright && { bounds: { minX: left, minY: top + height * e, maxX: left + width * a, maxY: top } }),
    cellSize: { x: Math.hypot(a, d), y: Math.hypot(b, e) },
    ...(groundCellSize && { groundCellSize }),
  };
}

/** The size of a cell in metres, `y` cells below the top edge: the middle of row 0 is at 0.5. Absent without a place. */
export function groundCellSizeAt(raster: RasterPlace, y: number): Point | undefined {
  requireObject('raster', raster);
  requireFiniteNumber('y', y);
  const steps = groundSteps(raster)?.(y);
  return steps && { x: Math.hypot(steps.right.x, steps.right.y), y: Math.hypot(steps.up.x, steps.up.y) };
}

/** The steps on the ground at each distance from the top edge, where the raster tells them. */
export function groundSteps(raster: RasterPlace): ((y: number) => GroundSteps) | undefined {
  const { width, height } = sizeOf(raster);
  const transform = geoTransformOf(raster);
  const ground = raster.ground ?? (raster.groundCellSize ? undefined : groundOfCode(raster.crs));
  if (!transform || !ground) {
    const size = raster.groundCellSize ?? raster.cellSize;
    if (!size) return transform && stepsThrough(transform, { kind: 'flat', unit: 1 }, width, height);
    const right = { x: (size.x * (raster.width ?? width)) / width, y: 0 };
    const up = { x: 0, y: (size.y * (raster.height ?? height)) / height };
    return () => ({ right, up });
  }
  return stepsThrough(transform, ground, width, height);
}

function stepsThrough(
  [, a, b, top, d, e]: GeoTransform,
  ground: Ground,
  width: number,
  height: number,
): ((y: number) => GroundSteps) | undefined {
  const middle = top + (d * width) / 2;
  if (ground.kind === 'geographic' && Math.abs(middle + (e * height) / 2) * ground.unit > 90)
    return undefined;
  return (y) => {
    const meters = metersPerUnit(ground, middle + e * y, Math.abs(e) / 4);
    return { right: { x: a * meters.x, y: d * meters.y }, up: { x: -b * meters.x, y: -e * meters.y } };
  };
}

/** For a raster that was put together by hand. */
function groundOfCode(crs = ''): Ground | undefined {
  if (/^EPSG:(4326|4269|4267|4258|4283|4979)$/i.test(crs)) return { kind: 'geographic', unit: 1 };
  return /^EPSG:3857$/i.test(crs) ? { kind: 'web-mercator', unit: 1 } : undefined;
}
