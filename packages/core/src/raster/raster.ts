import type { NumericData } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike, Size } from '../grid/shape.js';

/** The outer edges of a raster, in the units of its coordinate system. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** GDAL's six numbers t. The corner of cells at (x, y) lies at (t₀ + t₁·x + t₂·y, t₃ + t₄·x + t₅·y). */
export type GeoTransform = readonly [number, number, number, number, number, number];

export type HeightUnit = 'meter' | 'foot' | 'us-survey-foot';

/** How a system's coordinates turn into metres on the ground. */
export interface Ground {
  /** `'flat'` is any projection whose units are taken at face value. In the others, a cell's size follows its latitude. */
  readonly kind: 'flat' | 'geographic' | 'mercator' | 'web-mercator' | 'equirectangular';
  /** The metres in one unit, or for `'geographic'` the degrees. */
  readonly unit: number;
  /** Of the body's equator, in metres. @defaultValue that of WGS 84 */
  readonly radius?: number;
  /** @defaultValue that of WGS 84, or 0 where `radius` is given */
  readonly flattening?: number;
  /** The projection's scale along the equator. @defaultValue 1 */
  readonly equatorScale?: number;
  /** The y of the equator. @defaultValue 0 */
  readonly equatorY?: number;
}

/** The formats that `@grid/canvas` reads. */
export type FileFormat =
  | 'png'
  | 'jpeg'
  | 'netpbm'
  | 'pfm'
  | 'tiff'
  | 'bmp'
  | 'asc'
  | 'hgt'
  | 'raw'
  | 'npy'
  | 'npz'
  | 'csv'
  | 'webp'
  | 'avif'
  | 'heic'
  | 'gif'
  | 'jxl'
  | 'ico'
  | 'bil'
  | 'envi'
  | 'dted'
  | 'surfer'
  | 'grass'
  | 'netcdf'
  | 'xyz';

/** What a file says about its cells. The size and the place are those of the window and overview that were read. */
export interface RasterInfo extends Size {
  readonly format: FileFormat;
  /** How many bands or channels the file has. */
  readonly bands: number;
  /** The sizes of a TIFF's reduced copies, the largest first. The first is `{ overview: 1 }`. */
  readonly overviews: readonly Size[];
  /** From cells to coordinates, also where the raster is rotated. Should `bounds` disagree, they win. */
  readonly geoTransform?: GeoTransform;
  /** Absent where the file gives no position, or its rows do not run from west to east. */
  readonly bounds?: Bounds;
  /** In the units of the coordinate system. */
  readonly cellSize?: { readonly x: number; readonly y: number };
  /** In metres at the centre, also where the file is in degrees, feet or Mercator. */
  readonly groundCellSize?: { readonly x: number; readonly y: number };
  /** The unit of the coordinates, and how their scale varies. */
  readonly ground?: Ground;
  /** The horizontal system's code, such as `'EPSG:4326'`. */
  readonly crs?: string;
  /** The horizontal system as text, where the file gives more than a code. */
  readonly wkt?: string;
  /** The vertical system: a code such as `'EPSG:5703'`, or WKT where it has none. */
  readonly verticalCrs?: string;
  /** The unit of the heights once `scale` and `offset` are applied. Without one, they count as metres. */
  readonly heightUnit?: HeightUnit;
  /** The stored value that became NaN. */
  readonly noData?: number;
  /** Where the file says that a stored number means `scale · number + offset`. It is not applied. */
  readonly scale?: number;
  /** Comes with `scale`. */
  readonly offset?: number;
  /** A sentence for each side file that could not be read, and without which the place or units may be wrong. */
  readonly warnings?: readonly string[];
}

export interface Raster extends RasterInfo {
  /** The numbers as stored, with NaN for no-data. Row 0 is north. */
  readonly grid: Grid<Float32Array | Float64Array>;
}

/** A grid with any of a raster's fields. */
export interface PlacedGrid<D extends NumericData = NumericData> extends Partial<RasterInfo> {
  readonly grid: GridLike<D>;
}
