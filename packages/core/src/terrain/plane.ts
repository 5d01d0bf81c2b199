import { requireOptions } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import type { NumericData } from '../grid/arguments.js';
import type { GridLike } from '../grid/shape.js';
import { requireTerrain, type TerrainOptions } from './terrain.js';

export type PlaneOptions = Pick<TerrainOptions, 'cellSize'>;

export interface Plane {
  /** The plane's height at the centre of the first cell. */
  readonly origin: number;
  /** What it gains from one column to the next, and from one row to the next. */
  readonly perColumn: number;
  readonly perRow: number;
}

/** The count, and the sums of x, x², z and x·z, over the cells of a row that have data. */
function sumRow(row: Float64Array, left: number, base: number): number[] {
  let n = 0,
    sx = 0,
    sxx = 0,
    sz = 0,
    sxz = 0;
  for (let i = 0; i < row.length; i++) {
    const x = i - left;
    const z = row[i] - base;
    if (z !== z) continue;
    n++;
    sx += x;
    sxx += x * x;
    sz += z;
    sxz += x * z;
  }
  return [n, sx, sxx, sz, sxz];
}

/**
 * The least-squares plane through the cells that have data. Where they lie on one line, it is the gentlest such
 * plane, and only then does the cell size matter.
 *
 * @throws {@link DomainError} where no cell has data.
 */
export function fitPlane(grid: GridLike<NumericData>, options: PlaneOptions = {}): Plane {
  const { heights, cellSizeAt } = requireTerrain('fitPlane', grid, requireOptions(options, ['cellSize']));
  const { width, height, data } = heights;
  // Everything is measured from one cell with data, so that level ground is exactly level.
  const first = data.findIndex(Number.isFinite);
  if (first < 0) throw new DomainError('cannot fit a plane to a grid in which no cell has data');
  const [left, top, base] = [first % width, Math.floor(first / width), data[first]];
  const row = new Float64Array(width);
  let [n, sx, sy, sz, sxx, sxy, syy, sxz, syz] = new Array<number>(9).fill(0);
  for (let y = -top; y < height - top; y++) {
    row.set(data.subarray((top + y) * width, (top + y + 1) * width));
    const [count, x, xx, z, xz] = sumRow(row, left, base);
    [n, sx, sy, sz] = [n + count, sx + x, sy + y * count, sz + z];
    [sxx, sxy, syy, sxz, syz] = [sxx + xx, sxy + x * y, syy + y * y * count, sxz + xz, syz + y * z];
  }
  const [xx, xy, yy] = [sxx - (sx * sx) / n, sxy - (sx * sy) / n, syy - (sy * sy) / n];
  const [xz, yz] = [sxz - (sx * sz) / n, syz - (sy * sz) / n];
  const determinant = xx * yy - xy * xy;
  const size = cellSizeAt((height - 1) / 2);
  const spread = xx * size.x ** 2 + yy * size.y ** 2 || 1;
  const [perColumn, perRow] =
    determinant > 1e-14 * xx * yy
      ? [(xz * yy - yz * xy) / determinant, (yz * xx - xz * xy) / determinant]
      : [(xz * size.x ** 2) / spread, (yz * size.y ** 2) / spread];
  return { origin: base + sz / n - perColumn * (left + sx / n) - perRow * (top + sy / n), perColumn, perRow };
}
