import { multiply } from '../arithmetic/arithmetic.js';
import { requirePositive } from '../errors/checks.js';
import { type NumericData, numericGrid, type OutOption, requireOneChannel } from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike, Point } from '../grid/shape.js';
import { describePlace, geoTransformOf, groundSteps, type GroundSteps } from '../raster/place.js';
import type { PlacedGrid, RasterInfo } from '../raster/raster.js';
import { heightScaling } from '../raster/to-meters.js';

/** The ground distance between cells, in the unit of the heights. */
export type CellSize = number | { readonly x: number; readonly y: number };

export interface TerrainOptions extends OutOption {
  /** For a raster it is in metres. @defaultValue a raster's own, row by row, or else 1 */
  readonly cellSize?: CellSize;
  /** Multiplies the heights. @defaultValue 1 */
  readonly exaggeration?: number;
}

export const TERRAIN_OPTIONS = ['cellSize', 'exaggeration', 'out'];

/** Heights: a grid, or a raster, which brings its own units and cell size. */
export type TerrainLike<D extends NumericData = NumericData> = GridLike<D> | PlacedGrid<D>;

export interface Terrain {
  readonly heights: Grid;
  /** The size of a row's cells in the unit of the stored heights. */
  readonly cellSizeAt: (row: number) => Point;
  /**
   * Where rows do not run east: from the rises p along a row and q up a column, the rise to the east is
   * t₀·p + t₁·q, and that to the north t₂·p + t₃·q.
   */
  readonly turn?: readonly number[];
}

type Options = TerrainOptions & Partial<Omit<RasterInfo, 'cellSize'>>;

export function requireTerrain(name: string, input: TerrainLike, options: Options = {}): Terrain {
  const isRaster = 'grid' in Object(input);
  const stored = requireOneChannel(
    name,
    numericGrid(isRaster ? (input as PlacedGrid).grid : (input as GridLike<NumericData>)),
  );
  const raster = isRaster ? (input as PlacedGrid) : rasterIn(options, stored);
  const { factor } = heightScaling(raster ?? {});
  const heights = factor > 0 ? stored : multiply(stored, Math.sign(factor));
  const gain = requirePositive('exaggeration', options.exaggeration ?? 1) * (Math.abs(factor) || 1);

  const asked = raster && hasOwnCellSize(options) ? undefined : options.cellSize;
  const stepsAt = asked === undefined && raster && stored.data.length > 0 ? groundSteps(raster) : undefined;
  if (!stepsAt) {
    const { x, y } = sidesOf(asked ?? 1);
    const cellSize = { x: requirePositive('cellSize', x) / gain, y: requirePositive('cellSize', y) / gain };
    return { heights, cellSizeAt: () => cellSize };
  }
  const cellSizeAt = (row: number): Point => {
    const { right, up } = stepsAt(row + 0.5);
    return { x: Math.hypot(right.x, right.y) / gain, y: Math.hypot(up.x, up.y) / gain };
  };
  for (const side of Object.values(cellSizeAt((stored.height - 1) / 2))) requirePositive('cellSize', side);
  return { heights, cellSizeAt, turn: turnOf(stepsAt(stored.height / 2)) };
}

const sidesOf = (size: CellSize): Point => (typeof size === 'object' ? size : { x: size, y: size });

/** Whether the options are a raster whose cell size, in degrees perhaps, the caller has not replaced. */
function hasOwnCellSize(options: Options): boolean {
  const { width, height, geoTransform, bounds, cellSize, groundCellSize } = options;
  if (width === undefined || height === undefined || typeof cellSize !== 'object') return false;
  const transform = geoTransformOf({ width, height, geoTransform, bounds });
  if (!transform) return groundCellSize !== undefined;
  const own = describePlace({ width, height }, transform).cellSize;
  return own !== undefined && Math.abs(own.x / cellSize.x - 1) + Math.abs(own.y / cellSize.y - 1) < 1e-6;
}

/** The raster in `slope(raster.grid, raster)`. A grid of another size may be any part of it. */
function rasterIn(options: Options, grid: Grid): PlacedGrid | undefined {
  if (!hasOwnCellSize(options)) return undefined;
  const { scale, offset, heightUnit, groundCellSize, cellSize = 1 } = options;
  return options.width === grid.width && options.height === grid.height
    ? { ...options, cellSize: sidesOf(cellSize), grid }
    : { scale, offset, heightUnit, groundCellSize, cellSize: sidesOf(cellSize), grid };
}

/** The inverse of the matrix whose rows are the directions of the two steps. */
function turnOf({ right, up }: GroundSteps): number[] | undefined {
  if (right.y === 0 && up.x === 0 && right.x > 0 && up.y > 0) return undefined;
  const [[a, b], [c, d]] = [right, up].map(({ x, y }) => [x / Math.hypot(x, y), y / Math.hypot(x, y)]);
  const determinant = a * d - b * c;
  requirePositive("the area of the geoTransform's cell", Math.abs(determinant));
  return [d, -b, -c, a].map((entry) => entry / determinant);
}
