import { createArray } from '../grid/dtype.js';
import { type Edge, edgeIndex } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import type { Size } from '../grid/shape.js';

/** The no-data of one channel that is to be filled. A hole's cells are joined by their sides. */
export interface Holes {
  /** For each cell, the number of its hole from 1 on; or 0 or less where it stays as it is. */
  readonly holeAt: Int32Array;
  readonly count: number;
  readonly cellCount: number;
}

/** The cell to the left, to the right, above or below, for sides 0 to 3; −1 where there is none. */
export function cellBeside(cell: number, side: number, { width, height }: Size, edge: Edge): number {
  const x = edgeIndex((cell % width) + (side === 0 ? -1 : side === 1 ? 1 : 0), width, edge);
  const y = edgeIndex(Math.floor(cell / width) + (side === 2 ? -1 : side === 3 ? 1 : 0), height, edge);
  return x < 0 || y < 0 ? -1 : y * width + x;
}

export function findHoles(grid: Grid, channel: number, edge: Edge, maxSize: number): Holes {
  const { width, height, channels, data } = grid;
  const holeAt = createArray('int32', width * height);
  const queue = createArray('int32', width * height);
  const isNew = (cell: number): boolean =>
    Number.isNaN(data[cell * channels + channel]) && holeAt[cell] === 0;
  let [count, cellCount] = [0, 0];
  for (let first = 0; first < holeAt.length; first++) {
    if (!isNew(first)) continue;
    holeAt[(queue[0] = first)] = ++count;
    let size = 1;
    for (let i = 0; i < size; i++) {
      for (let side = 0; side < 4; side++) {
        const next = cellBeside(queue[i], side, grid, edge);
        if (next >= 0 && isNew(next)) holeAt[(queue[size++] = next)] = count;
      }
    }
    if (size <= maxSize) cellCount += size;
    else {
      count--;
      for (let i = 0; i < size; i++) holeAt[queue[i]] = -1;
    }
  }
  return { holeAt, count, cellCount };
}
