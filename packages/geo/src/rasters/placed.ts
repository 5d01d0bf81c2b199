import {
  type Bounds,
  describePlace,
  DomainError,
  type GeoTransform,
  geoTransformOf,
  Grid,
  type Ground,
  type HeightUnit,
  LimitError,
  METERS_PER,
  type PlacedGrid,
  type Raster,
  ShapeError,
  type Size,
  ValidationError,
} from '@grid/core';
import { describeValue, numericGrid, requireFiniteNumber } from '@grid/core/kernel';
import type { Pair } from '../systems/projection.js';
import { type System, systemOf } from '../systems/system.js';

export interface MaxCellsOption {
  /** A result of more cells is refused before any work is done. @defaultValue 268,435,456, or 16,384² */
  readonly maxCells?: number;
}

/** Cells with a place, but no values. */
export interface Frame extends Size {
  readonly transform: GeoTransform;
}

export type Heights = Raster['grid'];

export function gridOf(raster: PlacedGrid): Grid {
  if (typeof raster?.grid !== 'object')
    throw new ValidationError(
      `a raster must have a grid, as readRaster gives it, and this is ${describeValue(raster)} without one`,
    );
  const grid = numericGrid(raster.grid);
  if (grid.data.length === 0) throw new ShapeError(`the raster is empty: ${grid.width}×${grid.height}`);
  return grid;
}

export function frameOf(raster: Partial<PlacedGrid>): Frame {
  const { width = 0, height = 0 } = raster.grid ?? raster;
  const transform = geoTransformOf({ width, height, ...raster });
  if (!transform) throw new ValidationError('the raster has no place: it needs bounds or a geoTransform');
  const [, a, b, , d, e] = transform;
  if (!transform.every(Number.isFinite) || a * e === b * d)
    throw new DomainError(`the raster's cells have no size: its transform is [${transform.join(', ')}]`);
  return { width, height, transform };
}

export const toWorld = ([left, a, b, top, d, e]: GeoTransform, x: number, y: number): Pair => [
  left + a * x + b * y,
  top + d * x + e * y,
];

export function toCells([left, a, b, top, d, e]: GeoTransform, x: number, y: number): Pair {
  const determinant = a * e - b * d;
  return [(e * (x - left) - b * (y - top)) / determinant, (a * (y - top) - d * (x - left)) / determinant];
}

/** The transform of the cells from (x, y) on. */
export function movedTo(transform: GeoTransform, x: number, y: number): GeoTransform {
  const [, a, b, , d, e] = transform;
  const [left, top] = toWorld(transform, x, y);
  return [left, a, b, top, d, e];
}

/** The columns in one turn, for a raster that goes all the way round and so has no edge in the east or west. */
export function columnsAround(
  { width, transform: [, a, b, , d] }: Frame,
  { turn }: System,
): number | undefined {
  const columns = turn && b === 0 && d === 0 ? Math.abs(turn.length / a) : NaN;
  return Math.abs(columns - Math.round(columns)) < 0.05 && width >= Math.round(columns)
    ? Math.round(columns)
    : undefined;
}

export const modulo = (value: number, period: number): number => value - period * Math.floor(value / period);

/** Bounds in a system that goes round may have `maxX` below `minX`, and then cross the antimeridian. */
export function requireBounds(bounds: Bounds, system?: System): Bounds {
  const [minX, minY, east, maxY] = (['minX', 'minY', 'maxX', 'maxY'] as const).map((side) =>
    requireFiniteNumber(`bounds.${side}`, bounds?.[side]),
  );
  const maxX = east < minX && system?.turn ? east + system.turn.length : east;
  if (maxX > minX && maxY > minY) return { minX, minY, maxX, maxY };
  throw new DomainError(
    `the bounds are empty: x runs from ${minX} to ${east}, and y from ${minY} to ${maxY}`,
  );
}

export function requireCells(
  { width, height }: Size,
  { maxCells = 2 ** 28 }: MaxCellsOption,
  advice: string,
): void {
  if (maxCells !== Infinity) requireFiniteNumber('maxCells', maxCells, 1);
  if (!(width * height <= maxCells))
    throw new LimitError(
      `a result of ${width}×${height} cells is past the limit of ${maxCells}: ${advice}, or raise maxCells`,
    );
}

/** The floating-point type that holds all values of these grids. */
export const floatTypeOf = (...grids: Grid[]): 'float32' | 'float64' =>
  grids.some(({ dtype }) => /^(float64|u?int32)$/.test(dtype)) ? 'float64' : 'float32';

export function blankGrid({ width, height }: Size, sources: Grid[]): Heights {
  const { channels } = sources[0];
  return Grid.create({ width, height, channels, dtype: floatTypeOf(...sources), fill: NaN });
}

/** The foot in which a system counts, if it does. */
export const footOf = ({ ground: { kind, unit } }: System): HeightUnit | undefined =>
  (['foot', 'us-survey-foot'] as const).find(
    (name) =>
      kind !== 'geographic' && Math.abs(unit / METERS_PER[name] - 1) < (name === 'foot' ? 1e-6 : 1e-5),
  );

/** A raster's system, where it has one that can be used. Cutting and joining cells work without. */
export function usableSystemOf(raster: Partial<PlacedGrid>): System | undefined {
  try {
    return systemOf(raster);
  } catch (error) {
    if (error instanceof ValidationError) return undefined;
    throw error;
  }
}

/** A raster of new cells, whose values mean what those of `source` do. Its system stays, unless one is given. */
export function derive(
  source: PlacedGrid,
  grid: Heights,
  transform: GeoTransform | undefined,
  { crs, wkt, ground }: { crs?: string; wkt?: string; ground?: Ground } = source,
): Raster {
  const { format = 'raw', verticalCrs, heightUnit, noData, scale, offset } = source;
  const optional = Object.entries({ crs, wkt, verticalCrs, heightUnit, noData, scale, offset });
  return {
    format,
    bands: grid.channels,
    overviews: [],
    width: grid.width,
    height: grid.height,
    ...Object.fromEntries(optional.filter(([, value]) => value !== undefined)),
    ...(transform && describePlace(grid, transform, ground ?? usableSystemOf({ crs, wkt })?.ground)),
    grid,
  };
}
