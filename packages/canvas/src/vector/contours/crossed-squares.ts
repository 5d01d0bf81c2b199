import type { Grid } from '@grid/core';
import { planStrips, runStrips, Staging, withArenaFor } from '@grid/core/kernel';
import { contourKernels } from './kernels.js';

export interface SquareVisitor {
  /** Takes the squares whose middles lie at `y`, from index `at` of a `list` as `listSquares` writes it. */
  addRow(y: number, list: Int32Array, at: number): void;
}

/**
 * Finds, on all threads, the squares that a level or the border of the data crosses, and gives them row by row to a new
 * visitor. The squares reach one cell past the grid, where there is no data. A call from inside a visitor must say
 * `isNested`, since the threads are taken.
 */
export function visitCrossedSquares<Visitor extends SquareVisitor>(
  { width, height, data }: Grid,
  levels: readonly number[],
  createVisitor: () => Visitor,
  { isNested = false } = {},
): Visitor {
  const plan = planStrips(height + 1, width + 1, 2);
  const [rankLength, listLength] = [width + 6, 3 * (width + 1) + 5];
  const capacity = (plan.perStrip + 1) * width;
  const bytes =
    Staging.bytes(data, capacity) +
    8 * plan.perStrip * listLength +
    (plan.lanes + 1) * 16 * (rankLength + 16) +
    8 * levels.length;
  return withArenaFor(isNested ? 0 : data.length, bytes, (arena) => {
    const visitor = createVisitor(),
      input = new Staging(arena, data, capacity);
    const bounds = arena.array(Float64Array, levels.length + 2).fill(Infinity);
    bounds[0] = -Infinity;
    bounds.set(levels, 1);
    const rankRow = (): number => arena.array(Int32Array, rankLength).fill(-1).byteOffset;
    const outside = rankRow(),
      lanes = Array.from({ length: plan.lanes }, () => ({
        values: arena.alloc(8 * (width + 4)),
        ranks: [rankRow(), rankRow()],
      }));
    const lists = [0, 1].map(() => arena.array(Int32Array, plan.perStrip * listLength));
    runStrips(arena, contourKernels, plan, {
      load: (strip, first, end) =>
        input.load(strip, Math.max(0, first - 1) * width, Math.min(height, end) * width),
      task(kernels, strip, first, end, lane) {
        const { values, ranks } = lanes[lane];
        const rank = (y: number): number => {
          if (y < 0 || y === height) return outside;
          input.read(kernels, strip, y * width, width, values);
          kernels.rankRow(ranks[y & 1] + 4, values, width, bounds.byteOffset);
          return ranks[y & 1];
        };
        for (let y = first, upper = rank(y - 1); y < end; y++) {
          const lower = rank(y);
          kernels.listSquares(
            lists[strip & 1].byteOffset + 4 * (y % plan.perStrip) * listLength,
            upper,
            lower,
            width + 1,
          );
          upper = lower;
        }
      },
      store(strip, first, end) {
        for (let y = first; y < end; y++) visitor.addRow(y, lists[strip & 1], (y - first) * listLength);
      },
    });
    return visitor;
  });
}
