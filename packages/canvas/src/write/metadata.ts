import type { Bounds, GeoTransform, HeightUnit } from '@grid/core';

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
