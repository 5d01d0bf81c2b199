import {
  DomainError,
  FormatError,
  type Grid,
  type GridLike,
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
import type { RasterMetadata } from './metadata.js';
import { type PlaceToWrite, placeToWrite } from './place.js';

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
