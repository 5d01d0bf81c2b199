import { requireRoomForNoData } from '../filters/prepare.js';
import type { Grid } from '../grid/grid.js';
import type { Point } from '../grid/shape.js';
import { withArena } from '../kernel/arena.js';
import { allocateStrip, Transfer } from '../kernel/transfer.js';
import type { Terrain } from './terrain.js';

/** Turns one row of gradients, the rise per unit of distance to the east and to the north, into results. */
export type Shader = (east: Float64Array, north: Float64Array, row: Float64Array) => void;

/**
 * Fills `target` from Horn's gradient, a row at a time. Where a neighbour is missing or off the grid,
 * one-sided differences stand in, so a plane stays a plane.
 */
export function shadeGradients({ heights, cellSizeAt, turn }: Terrain, target: Grid, shade: Shader): void {
  const { width, height, data } = heights;
  if (data.length === 0) return;
  const length = width * target.channels;
  withArena(48 * width + 12 * length, (arena) => {
    const [input, output] = [new Transfer(arena, data, width), new Transfer(arena, target.data, length)];
    const [east, north, row] = [width, width, length].map((size) => allocateStrip(arena, size));
    let [above, here, below] = [0, 1, 2].map(() => allocateStrip(arena, width + 2).fill(NaN));
    for (let y = -1; y < height; y++) {
      [above, here, below] = [here, below, above];
      if (y + 1 < height) input.read((y + 1) * width, width, below.byteOffset + 8);
      below.fill(NaN, y + 1 < height ? width + 1 : 0);
      if (y < 0) continue;
      gradientRow(above, here, below, east, north, cellSizeAt(y));
      if (turn) turnRow(east, north, turn);
      shade(east, north, row);
      if (!output.write(y * length, length, row.byteOffset)) requireRoomForNoData(target);
    }
  });
}

function turnRow(east: Float64Array, north: Float64Array, [a, b, c, d]: readonly number[]): void {
  for (let x = 0; x < east.length; x++) {
    const along = east[x];
    east[x] = a * along + b * north[x];
    north[x] = c * along + d * north[x];
  }
}

function gradientRow(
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
