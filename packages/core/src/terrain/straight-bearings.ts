import { divide } from '../arithmetic/arithmetic.js';
import { Grid } from '../grid/grid.js';
import type { Terrain } from './terrain.js';

/** Cells whose shapes differ from the middle row's by less than this turn no bearing by more than 1°. */
const LEAST_SPREAD = 0.035;
/** Towards a pole, rows would be stretched without end. */
const MOST_STRETCH = 8;

/**
 * Runs `measure` on cells that all have one shape, so that a straight line of them keeps its bearing. Where cells in
 * degrees narrow towards a pole, rows are put in between, as in Mercator's map, and each row takes the result at its middle.
 */
export function withStraightBearings(
  terrain: Terrain,
  target: Grid,
  measure: (terrain: Terrain, target: Grid) => void,
): void {
  const { heights, cellSizeAt, turn } = terrain;
  const { width, height, data } = heights;
  const sizes = Array.from({ length: height }, (_, row) => cellSizeAt(row));
  const shapes = sizes.map(({ x, y }) => y / x);
  if (turn || shapes.every((shape) => Math.abs(shape / shapes[height >> 1] - 1) < LEAST_SPREAD))
    return measure(terrain, target);

  const least = shapes.reduce((a, b) => Math.min(a, b));
  const stretches = shapes.map((shape) => Math.min(MOST_STRETCH, shape / least));
  // For each new row, the old one that it lies in and how far from its middle. For each old row, its middle new one.
  const [rows, offsets, middles]: number[][] = [[], [], []];
  let top = 0;
  for (const [row, stretch] of stretches.entries()) {
    const first = rows.length;
    do offsets.push((rows.push(row) - 0.5 - top) / stretch - 0.5);
    while (rows.length + 0.5 < top + stretch);
    middles.push((first + rows.length - 1) >> 1);
    top += stretch;
  }

  const size = { width, height: rows.length };
  const even = Grid.create({ ...size, dtype: /int32|64/.test(heights.dtype) ? 'float64' : 'float32' });
  for (const [j, row] of rows.entries()) {
    // Past the first and the last row, the slope goes on.
    const toward = row === 0 ? 1 : row === height - 1 || offsets[j] < 0 ? -1 : 1;
    const share = offsets[j] * toward;
    for (let x = 0, at = row * width; x < width; x++, at++)
      even.data[j * width + x] = data[at] + (share * (data[at + toward * width] - data[at]) || 0);
  }
  const result = Grid.create({ ...size, dtype: even.dtype });
  const evenSizeAt = (j: number): { x: number; y: number } => {
    const row = rows[Math.floor(j)];
    return { x: sizes[row].x, y: sizes[row].y / stretches[row] };
  };
  measure({ heights: even, cellSizeAt: evenSizeAt }, result);
  for (const [row, j] of middles.entries()) result.data.copyWithin(row * width, j * width, (j + 1) * width);
  // Dividing rounds and saturates, should the target hold integers.
  divide({ width, height, data: result.data.subarray(0, data.length) }, 1, { out: target });
}
