import { describeValue } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import type { Grid } from '../grid/grid.js';

/** The ground distance between cells, in the unit of the heights. */
export type CellSize = number | { readonly x: number; readonly y: number };

export function requireCellSize(cellSize: CellSize): { x: number; y: number } {
  const { x, y } = typeof cellSize === 'object' ? cellSize : { x: cellSize, y: cellSize };
  for (const size of [x, y]) {
    if (!(Number.isFinite(size) && size > 0)) {
      throw new DomainError(`cellSize must be positive and finite, not ${describeValue(size)}`);
    }
  }
  return { x, y };
}

/**
 * Horn's gradient, a row at a time: the rise per unit of distance to the east and to the north.
 * Where a neighbour is missing or off the grid, one-sided differences stand in, so a plane stays a plane.
 */
export function forEachGradientRow(
  { width, height, data }: Grid,
  cellSize: { x: number; y: number },
  visit: (y: number, east: Float64Array, north: Float64Array) => void,
): void {
  let [above, here, below] = [0, 1, 2].map(() => new Float64Array(width + 2).fill(NaN));
  const [east, north] = [new Float64Array(width), new Float64Array(width)];
  below.set(data.subarray(0, width), 1);
  for (let y = 0; y < height; y++) {
    [above, here, below] = [here, below, above];
    if (y + 1 < height) below.set(data.subarray((y + 1) * width, (y + 2) * width), 1);
    else below.fill(NaN);
    for (let x = 0; x < width; x++) {
      const nw = above[x],
        n = above[x + 1],
        ne = above[x + 2];
      const w = here[x],
        centre = here[x + 1],
        e = here[x + 2];
      const sw = below[x],
        s = below[x + 1],
        se = below[x + 2];
      east[x] = weigh(rise(nw, n, ne), rise(w, centre, e), rise(sw, s, se)) / cellSize.x;
      north[x] = weigh(rise(sw, w, nw), rise(s, centre, n), rise(se, e, ne)) / cellSize.y;
      if (Number.isNaN(centre)) east[x] = north[x] = NaN;
    }
    visit(y, east, north);
  }
}

/** The rise per cell along three cells in a line; NaN where fewer than two have data. */
function rise(before: number, middle: number, after: number): number {
  if (Number.isNaN(before)) return after - middle;
  return Number.isNaN(after) ? middle - before : (after - before) / 2;
}

/** Horn's 1, 2, 1 average of those of three parallel lines that have a rise. */
function weigh(first: number, middle: number, last: number): number {
  const all = first + 2 * middle + last;
  if (!Number.isNaN(all)) return all / 4;
  const weight =
    (Number.isNaN(first) ? 0 : 1) + (Number.isNaN(middle) ? 0 : 2) + (Number.isNaN(last) ? 0 : 1);
  return weight === 0 ? 0 : ((first || 0) + 2 * (middle || 0) + (last || 0)) / weight;
}
