import { requireRoomForNoData } from '../filters/prepare.js';
import { integerRange } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import { allocateStrip } from '../kernel/transfer.js';
import { type Deferred, withArenaFor } from '../threads/shared-arena.js';
import { planStrips, runStrips, Staging } from '../threads/strips.js';
import { ARCTANGENT, type GradientKernels, gradientKernels, type GradientRow } from './gradient-kernels.js';
import type { Terrain } from './terrain.js';

/** Calls the kernel that turns one row of gradients into results. `table` is the address of {@link ARCTANGENT}. */
export type Shader = (kernels: Deferred<GradientKernels>, row: GradientRow, table: number) => void;

/**
 * Fills `target` from Horn's gradient, a row at a time. Where a neighbour is missing or off the grid,
 * one-sided differences stand in, so a plane stays a plane.
 */
export function shadeGradients({ heights, cellSizeAt, turn }: Terrain, target: Grid, shade: Shader): void {
  const { width, height, data } = heights;
  if (data.length === 0) return;
  const length = width * target.channels;
  const plan = planStrips(height, width, 4);
  const [inputs, outputs] = [Math.min(height, plan.perStrip + 2) * width, plan.perStrip * length];
  const laneBytes = 8 * (6 * width + length) + 1024;
  const bytes = Staging.bytes(data, inputs) + Staging.bytes(target.data, outputs) + plan.lanes * laneBytes;
  const holdsIntegers = integerRange(target.dtype) !== undefined;

  withArenaFor(data.length, bytes + 16 * width, (arena) => {
    const [input, output] = [new Staging(arena, data, inputs), new Staging(arena, target.data, outputs)];
    const table = arena.array(Float64Array, ARCTANGENT.length);
    table.set(ARCTANGENT);
    const metNaN = arena.array(Uint8Array, 2 * plan.lanes).fill(0);
    const allocate = (size: number): number => allocateStrip(arena, size).byteOffset;
    const heightRow = (filled: number): number =>
      allocateStrip(arena, width + 2).fill(NaN, 0, filled).byteOffset;
    const lanes = Array.from({ length: plan.lanes }, () => ({
      ring: [1, 1, 1].map(heightRow),
      row: [allocate(length), allocate(width), allocate(width), width] as GradientRow,
    }));
    const [top, bottom] = [width + 2, width + 2].map(heightRow);

    runStrips(arena, gradientKernels, plan, {
      load(strip, first, end) {
        input.load(strip, Math.max(0, first - 1) * width, Math.min(height, end + 1) * width);
        output.place(strip, first * length);
      },
      task(kernels, strip, first, end, lane) {
        const { ring, row } = lanes[lane];
        const [results, east, north] = row;
        const at = (y: number): number => (y < 0 ? top : y === height ? bottom : ring[y % 3]);
        for (let y = first - 2; y < end; y++) {
          if (y + 1 >= 0 && y + 1 < height) input.read(kernels, strip, (y + 1) * width, width, at(y + 1) + 8);
          if (y < first) continue;
          const size = cellSizeAt(y);
          kernels.gradients(east, north, at(y - 1), at(y), at(y + 1), width, size.x, size.y);
          if (turn) kernels.turn(east, north, width, ...turn);
          shade(kernels, row, table.byteOffset);
          if (holdsIntegers) kernels.markNaN(metNaN.byteOffset + 2 * lane + (strip & 1), results, length);
          output.write(kernels, strip, y * length, length, results);
        }
      },
      store(strip, _, end) {
        if (metNaN.some((flag, i) => (i & 1) === (strip & 1) && flag)) requireRoomForNoData(target);
        output.store(strip, end * length);
      },
    });
  });
}
