import { requireFiniteNumber } from '../errors/checks.js';
import {
  apartFrom,
  type NumericData,
  numericGrid,
  type OutOption,
  requireOneChannel,
  resultGrid,
} from '../grid/arguments.js';
import { storeValues } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { type CellSize, forEachGradientRow, requireCellSize } from './gradient.js';

export interface HillshadeOptions extends OutOption {
  /** @defaultValue 1 */
  readonly cellSize?: CellSize;
  /** Where the sun stands, in degrees clockwise from north. @defaultValue 315 */
  readonly azimuth?: number;
  /** The sun's height over the horizon, in degrees. @defaultValue 45 */
  readonly altitude?: number;
}

/**
 * How brightly the sun lights each cell, from 0 to 1, by Horn's method. Row 0 is north.
 * The result is float64 for float64 heights, and otherwise float32.
 */
export function hillshade(grid: GridLike<NumericData>, options: HillshadeOptions = {}): Grid {
  const { cellSize = 1, azimuth = 315, altitude = 45, out } = options;
  const heights = requireOneChannel('hillshade', numericGrid(grid));
  const bearing = (requireFiniteNumber('azimuth', azimuth) * Math.PI) / 180;
  const elevation = (requireFiniteNumber('altitude', altitude) * Math.PI) / 180;
  const sunEast = Math.sin(bearing) * Math.cos(elevation);
  const sunNorth = Math.cos(bearing) * Math.cos(elevation);
  const sunUp = Math.sin(elevation);

  const shade = resultGrid(heights, heights.dtype === 'float64' ? 'float64' : 'float32', out);
  const row = new Float64Array(heights.width);
  forEachGradientRow(apartFrom(heights, shade), requireCellSize(cellSize), (y, east, north) => {
    for (let x = 0; x < row.length; x++) {
      const facing = sunUp - east[x] * sunEast - north[x] * sunNorth;
      row[x] = Math.max(0, facing / Math.sqrt(1 + east[x] * east[x] + north[x] * north[x]));
    }
    storeValues(shade.data, y * row.length, row);
  });
  return shade;
}
