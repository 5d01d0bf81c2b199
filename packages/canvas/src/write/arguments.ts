import {
  type Bounds,
  DomainError,
  FormatError,
  type GeoTransform,
  type Grid,
  type GridLike,
  type HeightUnit,
  METERS_PER,
  type NumericData,
  type RasterInfo,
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
import { type PlaceToWrite, placeToWrite } from './place.js';

/** What a file can say about a grid. Options win over the same fields of a raster. */
export interface RasterMetadata {
  /** The outer edges. */
  readonly bounds?: Bounds;
  /** GDAL's six numbers, for a grid that may be rotated. */
  readonly geoTransform?: GeoTransform;
  /** Such as `'EPSG:4326'`. It wins over a `wkt` of another system. */
  readonly crs?: string;
  /** A system that has no code. */
  readonly wkt?: string;
  /** The vertical system: a code such as `'EPSG:5703'`, or WKT. */
  readonly verticalCrs?: string;
  /** Of the coordinates. @defaultValue that of the system, or of a raster that was read */
  readonly unit?: 'degree' | HeightUnit;
  /** Of the heights. */
  readonly heightUnit?: HeightUnit;
  /** `false` leaves out the position and the systems. @defaultValue true */
  readonly place?: boolean;
  /** The value that is written for NaN, and that marks no-data in an integer grid. @defaultValue NaN in GeoTIFF, and −9999 in an ASCII grid */
  readonly noData?: number;
  /** A stored number means `scale · number + offset`. */
  readonly scale?: number;
  /** Comes with `scale`. */
  readonly offset?: number;
}

/** A grid, or a grid with its place, such as the result of `readRaster`. */
export type RasterLike =
  | GridLike<NumericData>
  | (Omit<RasterMetadata, 'place'> &
      Partial<Pick<RasterInfo, 'width' | 'height' | 'cellSize' | 'groundCellSize' | 'ground'>> & {
        readonly grid: GridLike<NumericData>;
      });

export interface RasterToWrite
  extends PlaceToWrite, Pick<RasterMetadata, 'noData' | 'scale' | 'offset' | 'heightUnit'> {
  readonly grid: Grid;
}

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

export async function rasterToWrite(
  input: RasterLike,
  options: RasterMetadata,
  label: string,
  mostChannels?: number,
): Promise<RasterToWrite> {
  const grid = gridToWrite(input, label, mostChannels);
  const own: Partial<Exclude<RasterLike, GridLike<NumericData>>> = 'grid' in input ? input : {};
  const { scale = own.scale, offset = own.offset, heightUnit = own.heightUnit } = options;
  requireFiniteNumber('scale', scale ?? 1);
  requireFiniteNumber('offset', offset ?? 0);
  requireChoice<string>('heightUnit', heightUnit ?? 'meter', Object.keys(METERS_PER));
  const noData = chooseMarker(grid, options.noData, own.noData);
  return { grid, scale, offset, heightUnit, noData, ...(await placeToWrite(grid, own, options)) };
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
