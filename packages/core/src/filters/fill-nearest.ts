import { createArray } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import type { Holes } from './holes.js';

/** Copies into each cell of the holes the value that is nearest in a straight line (Felzenszwalb and Huttenlocher). */
export function fillNearest(grid: Grid, channel: number, { holeAt }: Holes): void {
  const { width, height, channels, data } = grid;
  const nearestRow = nearestInColumns(holeAt, width);
  // The columns that are nearest to some part of a row, and the x from which on each is.
  const columns = createArray('int32', width);
  const starts = createArray('float64', width);
  for (let y = 0, at = 0; y < height; y++, at += width) {
    const squareFromOrigin = (x: number): number => x * x + (nearestRow[at + x] - y) ** 2;
    let last = -1;
    for (let x = 0; x < width; x++) {
      if (nearestRow[at + x] < 0) continue;
      let start = -Infinity;
      for (; last >= 0; last--) {
        start = (squareFromOrigin(x) - squareFromOrigin(columns[last])) / (2 * (x - columns[last]));
        if (start > starts[last]) break;
      }
      columns[++last] = x;
      starts[last] = start;
    }
    for (let x = width - 1; x >= 0; x--) {
      while (starts[last] >= x) last--;
      if (holeAt[at + x] <= 0) continue;
      const source = nearestRow[at + columns[last]] * width + columns[last];
      data[(at + x) * channels + channel] = data[source * channels + channel];
    }
  }
}

/** For each cell, the nearest row with data in its column, or −1. */
function nearestInColumns(holeAt: Int32Array, width: number): Int32Array {
  const rows = createArray('int32', holeAt.length);
  for (let cell = 0; cell < rows.length; cell++)
    rows[cell] = holeAt[cell] === 0 ? Math.floor(cell / width) : cell < width ? -1 : rows[cell - width];
  for (let cell = rows.length - width - 1; cell >= 0; cell--) {
    const y = Math.floor(cell / width);
    const below = rows[cell + width];
    if (below > y && (rows[cell] < 0 || below - y < y - rows[cell])) rows[cell] = below;
  }
  return rows;
}
