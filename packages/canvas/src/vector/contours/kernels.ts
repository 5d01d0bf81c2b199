import { type Heap, type KernelSet, plainStaging, type StagingKernels } from '@grid/core/kernel';
import { simd } from '../../generated/contour.js';
import { chainEdges } from '../geometry/chain-edges.js';
import { expandSquares } from './square.js';

/** In place of a listed square's first level: a corner has no data. */
export const NO_DATA = -1;
/** Less the first level, in its place: the square is a saddle at some level. */
export const SADDLE = -2;

/** Pointers are byte addresses in the arena. A rank is the number of levels at or below a value, or −1 for no-data. */
export interface ContourKernels extends StagingKernels {
  /** From float64 to int32. `bounds` are the levels between two infinities. An infinite value counts as no-data. */
  rankRow(ranks: number, values: number, length: number, bounds: number): void;
  /**
   * Lists those of `length` squares whose corners differ in rank, as int32: their count, and for each its x, its first
   * level and the one after its last. It may read and write 16 bytes further.
   */
  listSquares(list: number, upper: number, lower: number, length: number): void;
  /**
   * Chains what `LevelEdges.write` wrote, as `chainEdges` does. `edges` becomes the lines' points, x and y in turn, and `cells`
   * the number of lines and where each ends. `columns` has width + 1 zeros of int32, before and after.
   */
  chainSquares(
    cells: number,
    edges: number,
    count: number,
    width: number,
    level: number,
    columns: number,
    scratch: number,
  ): void;
}

/** The `scratch` of `chainSquares`. */
export const chainBytes = (count: number): number => 72 * count + 32;

function plain(heap: Heap): ContourKernels {
  const { i32, f64 } = heap;
  return {
    ...plainStaging(heap),
    rankRow(ranks, values, length, bounds) {
      for (let x = 0, first = bounds >>> 3, rank = first; x < length; x++) {
        const value = f64[(values >>> 3) + x];
        if (value - value === 0) {
          while (f64[rank + 1] <= value) rank++;
          while (f64[rank] > value) rank--;
          i32[(ranks >>> 2) + x] = rank - first;
        } else i32[(ranks >>> 2) + x] = -1;
      }
    },
    listSquares(list, upper, lower, length) {
      let to = (list >>> 2) + 1;
      for (let x = 0, above = upper >>> 2, below = lower >>> 2; x < length; x++) {
        const a = i32[above + x],
          b = i32[above + x + 1],
          c = i32[below + x + 1],
          d = i32[below + x];
        if (((a ^ b) | (a ^ c) | (a ^ d)) === 0) continue;
        const low = Math.min(a, b, c, d),
          isSaddle = Math.min(a, c) > Math.max(b, d) || Math.min(b, d) > Math.max(a, c);
        i32[to++] = x;
        i32[to++] = low < 0 ? NO_DATA : isSaddle ? SADDLE - low : low;
        i32[to++] = Math.max(a, b, c, d);
      }
      i32[list >>> 2] = (to - (list >>> 2) - 1) / 3;
    },
    chainSquares(cells, edges, count, width, level) {
      const ends = i32.subarray(cells / 4, cells / 4 + count + 1),
        points = f64.subarray(edges / 8, edges / 8 + 4 * count);
      const length = expandSquares(ends.subarray(0, count), points, width, level);
      let filled = 0;
      const lines = chainEdges(points.subarray(0, length), (line) => {
        points.set(line, filled);
        return (filled += line.length);
      });
      ends[0] = lines.length;
      ends.set(lines, 1);
    },
  };
}

export const contourKernels: KernelSet<ContourKernels> = { simd, plain };
