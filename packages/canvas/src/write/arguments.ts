import {
  DomainError,
  FormatError,
  type Grid,
  type GridLike,
  type NumericData,
  ShapeError,
  ValidationError,
} from '@grid/core';
import {
  describeShape,
  describeValue,
  integerRange,
  numericGrid,
  requireChoice,
  requireFiniteNumber,
} from '@grid/core/kernel';
import type { Picture } from '../picture/to-picture.js';
import { fitsGlobe, FOOT, US_SURVEY_FOOT } from '../raster/placement.js';
import type { Bounds, RasterInfo } from '../raster/raster.js';

/** What a file can say about a grid. Options win over the same fields of a raster. */
export interface RasterMetadata {
  /** The outer edges. */
  readonly bounds?: Bounds;
  /** Such as `'EPSG:4326'`. Only GeoTIFF holds it. */
  readonly crs?: string;
  /** Whether the CRS counts in degrees. Only GeoTIFF holds it. @defaultValue from a raster that was read, or else from the code and the bounds */
  readonly unit?: 'degree' | 'meter' | 'foot';
  /** The value that is written for NaN, and that marks no-data in an integer grid. @defaultValue NaN in GeoTIFF, and −9999 in an ASCII grid */
  readonly noData?: number;
  /** A stored number means `scale · number + offset`. Only GeoTIFF holds it. */
  readonly scale?: number;
  /** Comes with `scale`. */
  readonly offset?: number;
}

/** A grid, or a grid with its place, such as the result of `readRaster`. */
export type RasterLike =
  | GridLike<NumericData>
  | (RasterMetadata &
      Pick<RasterInfo, 'cellSize' | 'groundCellSize'> & { readonly grid: GridLike<NumericData> });

export interface RasterToWrite extends Omit<RasterMetadata, 'unit'> {
  readonly grid: Grid;
  /** Degrees, or EPSG's code for a length. */
  readonly unit?: 'degree' | number;
}

const UNIT_CODES = { meter: 9001, foot: 9002, surveyFoot: 9003 };

export function gridToWrite(input: RasterLike, label: string, mostChannels = 65_535): Grid {
  const grid = numericGrid(
    input && 'grid' in Object(input) ? (input as { grid: GridLike }).grid : (input as GridLike),
  );
  if (grid.data.length > 0 && grid.channels <= mostChannels) return grid;
  throw new ShapeError(`${label} cannot hold a grid of ${describeShape(grid)}`);
}

export function pictureToWrite(input: GridLike, label: string): Picture {
  const grid = gridToWrite(input, label, 4);
  if (['uint8', 'uint8clamped', 'uint16'].includes(grid.dtype)) return grid as Picture;
  throw new FormatError(
    `${label} holds uint8 or uint16, not ${grid.dtype}; colorize makes a picture of numbers, and writeRaster keeps them`,
  );
}

export function rasterToWrite(
  input: RasterLike,
  options: RasterMetadata,
  label: string,
  mostChannels?: number,
): RasterToWrite {
  const grid = gridToWrite(input, label, mostChannels);
  const own: Partial<Exclude<RasterLike, GridLike<NumericData>>> = 'grid' in input ? input : {};
  const {
    bounds = own.bounds,
    crs = own.crs,
    scale = own.scale,
    offset = own.offset,
    unit = own.unit,
  } = options;
  if (bounds) {
    for (const edge of ['minX', 'minY', 'maxX', 'maxY'] as const)
      requireFiniteNumber(`bounds.${edge}`, bounds[edge]);
    if (bounds.maxX <= bounds.minX || bounds.maxY <= bounds.minY)
      throw new DomainError('bounds must have maxX above minX, and maxY above minY');
  }
  requireFiniteNumber('scale', scale ?? 1);
  requireFiniteNumber('offset', offset ?? 0);
  const given = unit && requireChoice('unit', unit, ['degree', 'meter', 'foot'] as const);
  return {
    grid,
    bounds,
    crs,
    scale,
    offset,
    noData: chooseMarker(grid, options.noData, own.noData),
    unit:
      given === 'degree'
        ? given
        : given
          ? UNIT_CODES[given]
          : inferUnit(crs === own.crs ? own : {}, crs, bounds),
  };
}

function chooseMarker(
  { dtype, data }: Grid,
  asked: number | undefined,
  inherited: number | undefined,
): number | undefined {
  const marker = asked ?? inherited;
  if (marker === undefined) return undefined;
  if (typeof marker !== 'number')
    throw new ValidationError(`noData must be a number, not ${describeValue(marker)}`);
  const range = integerRange(dtype);
  if (range && !(Number.isInteger(marker) && marker >= range[0] && marker <= range[1])) {
    if (asked === undefined) return undefined;
    throw new DomainError(`a grid of ${dtype} cannot hold the no-data value ${marker}`);
  }
  const stored = dtype === 'float32' ? Math.fround(marker) : marker;
  // In a raster that was read, NaN marks no-data, so a cell that has come to equal the old marker is real.
  return asked === undefined && !range && data.includes(stored) ? undefined : stored;
}

/** GeoTIFF must say whether a code is geographic. There is no register of codes here, so the raster's own scale tells. */
function inferUnit(
  { cellSize, groundCellSize }: Pick<RasterInfo, 'cellSize' | 'groundCellSize'>,
  crs = '',
  bounds?: Bounds,
): RasterToWrite['unit'] {
  if (cellSize && groundCellSize) {
    const metres = groundCellSize.y / cellSize.y;
    if (metres > 1e5) return 'degree';
    if (Math.abs(metres - FOOT) < 1e-9) return UNIT_CODES.foot;
    return Math.abs(metres - US_SURVEY_FOOT) < 1e-9 ? UNIT_CODES.surveyFoot : undefined;
  }
  const isLikelyGeographic = /:4\d{3}$/.test(crs);
  if (bounds === undefined) return isLikelyGeographic ? 'degree' : undefined;
  // Projected systems keep their coordinates far from 0; these are the common ones that do not.
  const isProjected = /:(3857|3395|4087|3031|3413|32[67]\d\d|2\d{4})$/.test(crs);
  return fitsGlobe(bounds, 1) && !isProjected ? 'degree' : undefined;
}
