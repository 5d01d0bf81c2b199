// Horn's gradient in plain code, on rows that have a cell of no-data at each end.
import type { Point } from '../grid/shape.js';

export function turnRow(east: Float64Array, north: Float64Array, [a, b, c, d]: readonly number[]): void {
  for (let x = 0; x < east.length; x++) {
    const along = east[x];
    east[x] = a * along + b * north[x];
    north[x] = c * along + d * north[x];
  }
}

export function gradientRow(
  above: Float64Array,
  here: Float64Array,
  below: Float64Array,
  east: Float64Array,
  north: Float64Array,
  cellSize: Point,
): void {
  const perX = 1 / cellSize.x;
  const perY = 1 / cellSize.y;
  for (let x = 0; x < east.length; x++) {
    const nw = above[x];
    const n = above[x + 1];
    const ne = above[x + 2];
    const w = here[x];
    const centre = here[x + 1];
    const e = here[x + 2];
    const sw = below[x];
    const s = below[x + 1];
    const se = below[x + 2];
    const dx = (ne - nw + 2 * (e - w) + (se - sw)) / 8;
    const dy = (nw - sw + 2 * (n - s) + (ne - se)) / 8;
    east[x] = dx * perX;
    north[x] = dy * perY;
    if (Number.isNaN(dx + dy + centre)) mendGradient(above, here, below, x, east, north, cellSize);
  }
}

/** The gradient beside a hole or the border. It is apart, so that the main loop boxes no numbers. */
function mendGradient(
  above: Float64Array,
  here: Float64Array,
  below: Float64Array,
  x: number,
  east: Float64Array,
  north: Float64Array,
  cellSize: Point,
): void {
  const across = (row: Float64Array): number => rise(row[x], row[x + 1], row[x + 2]);
  const up = (i: number): number => rise(below[i], here[i], above[i]);
  if (Number.isNaN(here[x + 1])) {
    east[x] = north[x] = NaN;
    return;
  }
  let dx = weigh(across(above), across(here), across(below));
  let dy = weigh(up(x), up(x + 1), up(x + 2));
  if (Number.isNaN(dx) || Number.isNaN(dy)) {
    // No line along an axis has two cells. On a plane, the diagonals rise by dx + dy and by dx − dy.
    const sum = rise(below[x], here[x + 1], above[x + 2]);
    const difference = rise(above[x], here[x + 1], below[x + 2]);
    if (!Number.isNaN(dx)) dy = weigh(sum - dx, NaN, dx - difference);
    else if (!Number.isNaN(dy)) dx = weigh(sum - dy, NaN, dy + difference);
    else {
      // With one diagonal alone, take the gentlest plane through it.
      const shareOfX = 1 / (1 + (cellSize.y / cellSize.x) ** 2);
      dx = (sum || difference) * shareOfX;
      dy = (sum || -difference) * (1 - shareOfX);
    }
  }
  east[x] = (dx || 0) / cellSize.x;
  north[x] = (dy || 0) / cellSize.y;
}

/** The rise per cell along three cells in a line; NaN where fewer than two have data. */
function rise(before: number, middle: number, after: number): number {
  if (Number.isNaN(before)) return after - middle;
  return Number.isNaN(after) ? middle - before : (after - before) / 2;
}

/** Horn's 1, 2, 1 average of those of three parallel lines that have a rise; NaN where none has. */
function weigh(first: number, middle: number, last: number): number {
  const all = first + 2 * middle + last;
  if (!Number.isNaN(all)) return all / 4;
  const weight =
    (Number.isNaN(first) ? 0 : 1) + (Number.isNaN(middle) ? 0 : 2) + (Number.isNaN(last) ? 0 : 1);
  return ((first || 0) + 2 * (middle || 0) + (last || 0)) / weight;
}
