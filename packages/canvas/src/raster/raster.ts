import type { Grid } from '@grid/core';

/** The outer edges of a raster, in the units of its coordinate system. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export interface Raster {
  /** The numbers as stored, with NaN for no-data. Row 0 is north. */
  readonly grid: Grid<Float32Array | Float64Array>;
  readonly format: string;
  readonly bounds?: Bounds;
  /** In the units of `bounds`. */
  readonly cellSize?: { readonly x: number; readonly y: number };
  /** In metres, also where the file is in degrees. */
  readonly groundCellSize?: { readonly x: number; readonly y: number };
  /** Such as `'EPSG:4326'`. */
  readonly crs?: string;
}

const METRES_PER_DEGREE = 111_195;

export function placeRaster(
  { width, height }: Grid,
  bounds: Bounds,
  inDegrees: boolean,
): Pick<Raster, 'bounds' | 'cellSize' | 'groundCellSize'> {
  const cellSize = { x: (bounds.maxX - bounds.minX) / width, y: (bounds.maxY - bounds.minY) / height };
  const shortening = Math.cos(((bounds.minY + bounds.maxY) * Math.PI) / 360);
  const groundCellSize = inDegrees
    ? { x: cellSize.x * METRES_PER_DEGREE * shortening, y: cellSize.y * METRES_PER_DEGREE }
    : cellSize;
  return { bounds, cellSize, groundCellSize };
}

/** Float32 where that holds every value exactly, and otherwise float64. */
export function toHeights(
  values: ArrayLike<number>,
  noData: number | undefined,
): Float32Array | Float64Array {
  const heights = new Float64Array(values);
  let fits = true;
  for (let i = 0; i < heights.length; i++) {
    if (heights[i] === noData) heights[i] = NaN;
    else if (Math.abs(Math.fround(heights[i]) - heights[i]) > 0) fits = false;
  }
  return fits ? new Float32Array(heights) : heights;
}
