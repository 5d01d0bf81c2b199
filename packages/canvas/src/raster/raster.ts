import type { Grid, Size } from '@grid/core';
import type { Format } from '../read/options.js';

/** The outer edges of a raster, in the units of its coordinate system. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** What a file says about its cells. The size and the place are those of the window and overview that were read. */
export interface RasterInfo extends Size {
  readonly format: Format;
  /** How many bands or channels the file has. */
  readonly bands: number;
  /** The sizes of a TIFF's reduced copies, the largest first. The first is `{ overview: 1 }`. */
  readonly overviews: readonly Size[];
  /** Absent where the file gives no position, or its rows do not run from west to east. */
  readonly bounds?: Bounds;
  /** In the units of the coordinate system. */
  readonly cellSize?: { readonly x: number; readonly y: number };
  /** In metres at the centre, also where the file is in degrees, feet or Web Mercator. */
  readonly groundCellSize?: { readonly x: number; readonly y: number };
  /** Such as `'EPSG:4326'`. */
  readonly crs?: string;
  /** The stored value that became NaN. */
  readonly noData?: number;
  /** Where the file says that a stored number means `scale · number + offset`. It is not applied. */
  readonly scale?: number;
  /** Comes with `scale`. */
  readonly offset?: number;
}

export interface Raster extends RasterInfo {
  /** The numbers as stored, with NaN for no-data. Row 0 is north. */
  readonly grid: Grid<Float32Array | Float64Array>;
}
