// The values that the workbench holds, and the types that check and save them.
import type { Bounds, ValueRange } from '@grid/canvas';
import type { Grid, Point } from '@grid/core';
import { defineType, types } from '@grid/observe/state';

export type Heights = Grid<Float32Array | Float64Array>;

export interface TerrainInfo {
  readonly title: string;
  /** A credit or a caveat. */
  readonly note: string;
  /** In metres. */
  readonly cellSize: Point;
  readonly bounds: Bounds | null;
  /** A code such as `'EPSG:4326'`, or WKT. */
  readonly crs: string | null;
}

/** How a note starts to say that the file had more cells. */
export const REDUCED = 'Reduced from';

export interface TerrainData {
  readonly grid: Heights;
  readonly info: TerrainInfo;
}

export interface Line {
  readonly from: Point;
  readonly to: Point;
}

const finite = defineType<number>({
  name: 'Finite',
  documentation: 'A number other than NaN and ±Infinity',
  supertype: types.number,
  validate: (value) => Number.isFinite(value) || 'it must be finite',
});

export const coordinateType = defineType<number>({
  name: 'Coordinate',
  documentation: 'Cells from the left or top edge of the terrain',
  supertype: finite,
  validate: (value) => Math.abs(value as number) <= 2 ** 25 || 'it is too far from the terrain',
});

export const pointType = defineType<Point>({
  name: 'Point',
  fields: { x: coordinateType, y: coordinateType },
});

export const lineType = defineType<Line>({ name: 'Line', fields: { from: pointType, to: pointType } });

export const rangeType = defineType<ValueRange>({
  name: 'Range',
  fields: { min: finite, max: finite },
  validate(value) {
    const { min, max } = value as ValueRange;
    return min < max || 'min must be below max';
  },
});

export const heightsType = defineType<Heights>({
  name: 'Heights',
  documentation: 'One channel of float32 or float64 metres, with NaN for no data',
  supertype: types.grid,
  validate(value) {
    const { dtype, channels, data } = value as Grid;
    const isFloat = dtype === 'float32' || dtype === 'float64';
    return (
      (isFloat && channels === 1 && data.length > 0) || 'it must be one channel of floats, and not empty'
    );
  },
});

export const infoType = defineType<TerrainInfo>({
  name: 'TerrainInfo',
  fields: {
    title: types.string,
    note: types.string,
    cellSize: types.record({ x: finite, y: finite }),
    bounds: types.nullable(types.record({ minX: finite, minY: finite, maxX: finite, maxY: finite })),
    crs: types.nullable(types.string),
  },
  validate(value) {
    const { x, y } = (value as TerrainInfo).cellSize;
    return (x > 0 && y > 0) || 'the cell size must be above 0';
  },
});
