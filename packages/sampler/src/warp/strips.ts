import type { Grid, NumericArray } from '@grid/core';
import {
  type KernelSet,
  planStrips,
  runStrips,
  Staging,
  type StagingKernels,
  storable,
  Transfer,
  withSharedArena,
} from '@grid/core/kernel';
import { simd } from '../generated/warp.js';
import type { BilinearKernels } from '../sampling/kernels.js';
import type { Lookup } from '../sampling/lookup.js';
import type { RowMapping } from './mapping.js';
import { samplePoints } from './rows.js';

interface WarpKernels extends BilinearKernels, StagingKernels {
  /** The source's x and y for (x, y), (x + 1, y) and so on. */
  mapPoints(points: number, count: number, matrix: number, x: number, y: number): void;
  /** Sets a byte for each result, `stride` bytes apart, to whether it is NaN. */
  markGaps(flags: number, results: number, count: number, stride: number): void;
}

/** Its plain twin is the code that reads the source in place. */
const warpKernels: KernelSet<WarpKernels | undefined> = { simd, plain: () => undefined };

/** Points in a kernel call. */
const RUN = 512;
/** The source is copied for the kernels if it has at most this many cells for each of the result, and in all. */
const CELLS_PER_POINT = 8;
const MAX_COPIED_CELLS = 2 ** 28;

/**
 * Draws a bilinear warp by a matrix on the thread pool, and says whether it could. The kernels leave out the cells at
 * borders and holes, which the caller looks up.
 */
export function drawInStrips(
  source: Grid,
  target: Grid,
  lookup: Lookup,
  mapping: RowMapping,
  fill: number,
): boolean {
  const { width, height, channels } = target;
  const { isRgba } = lookup;
  const { matrix } = mapping;
  const fitsFloat32 = lookup.isBilinear && channels === 1 && !/int32|64/.test(source.dtype);
  const cellCount = source.width * source.height;
  const isWorthCopying =
    width * height >= RUN && cellCount <= Math.min(CELLS_PER_POINT * width * height, MAX_COPIED_CELLS);
  if (!matrix || !(isRgba || fitsFloat32) || !isWorthCopying) return false;
  const plan = planStrips(height, width * channels);
  const capacity = plan.perStrip * width;
  const bytes =
    4 * cellCount + Staging.bytes(target.data, capacity * channels) + 2 * capacity + 12 * width * channels;

  return withSharedArena(bytes + 80 * RUN * plan.lanes, (arena) => {
    if (!arena.kernels(warpKernels)) return false;
    const cells = arena.array<NumericArray>(isRgba ? Uint8Array : Float32Array, source.data.length);
    cells.set(source.data);
    const table = arena.array(Float64Array, 9);
    table.set(matrix);
    const output = new Staging(arena, target.data, capacity * channels);
    const gaps = [0, 1].map(() => arena.array(Uint8Array, capacity));
    const lanes = Array.from({ length: plan.lanes }, () => {
      const scratch = arena.array(Float64Array, 6 + 3 * RUN);
      scratch.set([1, 1, source.width - 1, source.height - 1, 0.5]);
      return [scratch.byteOffset, arena.alloc(16 * RUN), arena.alloc(8 * (channels * RUN + 8))];
    });
    const row = arena.array(Float64Array, width * channels + 8);
    const writer = new Transfer(arena, target.data, width * channels);
    const mapped = new Float64Array(2 * width);

    const lookUp = (x: number, y: number, count: number): void => {
      const points = mapped.subarray(0, 2 * count);
      mapping.mapRow(x + 0.5, y + 0.5, points);
      samplePoints(lookup, points, row);
      for (let i = 0; i < count * channels; i++) if (row[i] !== row[i]) row[i] = fill;
      if (!writer.write((y * width + x) * channels, count * channels, row.byteOffset))
        storable(NaN, target.dtype);
    };

    runStrips(arena, warpKernels as KernelSet<WarpKernels>, plan, {
      load: (strip, first) => output.place(strip, first * width * channels),
      task(kernels, strip, first, end, lane) {
        const [scratch, points, results] = lanes[lane];
        // Column by column, since the rows of a task read the same parts of the source.
        for (let x = 0; x < width; x += RUN) {
          const count = Math.min(RUN, width - x);
          for (let y = first; y < end; y++) {
            kernels.mapPoints(points, count, table.byteOffset, x + 0.5, y + 0.5);
            kernels.sampleInside(
              results,
              points,
              count,
              scratch,
              cells.byteOffset,
              4,
              4 * source.width,
              isRgba,
            );
            kernels.markGaps(
              gaps[strip & 1].byteOffset + (y % plan.perStrip) * width + x,
              results,
              count,
              8 * channels,
            );
            output.write(kernels, strip, (y * width + x) * channels, count * channels, results);
          }
        }
      },
      store(strip, first, end) {
        output.store(strip, end * width * channels);
        for (let y = first; y < end; y++) {
          const flags = gaps[strip & 1].subarray((y - first) * width, (y - first + 1) * width);
          for (let x = flags.indexOf(1); x >= 0;) {
            let stop = x + 1;
            while (stop < width && flags[stop] === 1) stop++;
            lookUp(x, y, stop - x);
            x = flags.indexOf(1, stop);
          }
        }
      },
    });
    return true;
  });
}
