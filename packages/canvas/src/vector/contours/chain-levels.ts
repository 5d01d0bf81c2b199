import { runStrips, withArenaFor } from '@grid/core/kernel';
import { chainBytes, contourKernels } from './kernels.js';
import type { LevelEdges } from './level-edges.js';

/**
 * Chains the edges of each level into lines. A worker chains one level while the caller makes the lines of the level before,
 * which is most of the work. `toLine` gets x and y in turn, in memory that is used again.
 */
export function chainLevels<Line>(
  levels: readonly LevelEdges[],
  width: number,
  toLine: (flat: Float64Array) => Line,
): Line[][] {
  const most = [0, 0];
  let total = 0;
  levels.forEach(({ count }, i) => {
    most[i & 1] = Math.max(most[i & 1], count);
    total += count;
  });
  const scratchBytes = chainBytes(Math.max(...most));
  return withArenaFor(total, 36 * (most[0] + most[1]) + 4 * width + scratchBytes, (arena) => {
    const slots = most.map((count) => ({
      cells: arena.array(Int32Array, count + 1),
      edges: arena.array(Float64Array, 4 * count),
    }));
    const columns = arena.array(Int32Array, width + 1).fill(0).byteOffset,
      scratch = arena.alloc(scratchBytes);
    const lines: Line[][] = [];
    runStrips(
      arena,
      contourKernels,
      { count: levels.length, perTask: 1, perStrip: 1, lanes: 1 },
      {
        load: (i) => levels[i].write(slots[i & 1].cells, slots[i & 1].edges),
        task(kernels, i) {
          const { cells, edges } = slots[i & 1];
          kernels.chainSquares(
            cells.byteOffset,
            edges.byteOffset,
            levels[i].count,
            width,
            levels[i].level,
            columns,
            scratch,
          );
        },
        store(i) {
          const { cells: ends, edges } = slots[i & 1];
          lines.push(
            Array.from({ length: ends[0] }, (_, k) =>
              toLine(edges.subarray(k === 0 ? 0 : ends[k], ends[k + 1])),
            ),
          );
        },
      },
    );
    return lines;
  });
}
