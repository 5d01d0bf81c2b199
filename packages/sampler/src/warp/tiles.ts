import type { Grid, Region, Size } from '@grid/core';
import {
  integerRange,
  type KernelSet,
  runStrips,
  type StagingKernels,
  storable,
  Transfer,
  withArenaFor,
} from '@grid/core/kernel';
import { simd } from '../generated/warp.js';
import type { BilinearKernels } from '../sampling/kernels.js';
import type { Lookup } from '../sampling/lookup.js';
import type { RowMapping } from './mapping.js';
import { Patch } from './patch.js';
import { samplePoints } from './rows.js';

interface WarpKernels extends BilinearKernels, StagingKernels {
  /** The source's x and y for (x, y), (x + 1, y) and so on. */
  mapPoints(points: number, count: number, matrix: number, x: number, y: number): void;
  /** Sets a byte for each result, `stride` bytes apart, to whether it is NaN. */
  markGaps(flags: number, results: number, count: number, stride: number): void;
}

/** Its plain twin is the code that reads the source in place. */
const warpKernels: KernelSet<WarpKernels | undefined> = { simd, plain: () => undefined };

const TILE = 256;
const LANES = 8;
/** Room for the part of the source under a tile. Where that is larger, copying it would cost more than it saves. */
const SOURCE_BYTES = 2 ** 22;
/** A smaller result is not worth the set-up. */
const LEAST_CELLS = 1024;

/** The cells of the source that a tile can show; none where it reaches the horizon. */
function regionUnder(
  { x, y, width, height }: Region,
  { mapRow }: RowMapping,
  source: Size,
): Region | undefined {
  const corners = new Float64Array(8);
  for (let i = 0; i < 4; i++)
    mapRow(
      x + (i & 1 ? width - 0.5 : 0.5),
      y + (i & 2 ? height - 0.5 : 0.5),
      corners.subarray(2 * i, 2 * i + 2),
    );
  if (!corners.every(Number.isFinite)) return undefined;
  const [[left, right], [top, bottom]] = [source.width, source.height].map((size, axis) => {
    const places = corners.filter((_, i) => (i & 1) === axis);
    return [Math.min(...places) - 2, Math.max(...places) + 3].map((end) =>
      Math.max(0, Math.min(size, Math.floor(end))),
    );
  });
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * Draws a bilinear warp by a matrix on the thread pool, and says whether it could. The kernels leave out the cells at
 * borders and holes, which the caller looks up.
 */
export function drawInTiles(
  source: Grid,
  target: Grid,
  lookup: Lookup,
  mapping: RowMapping,
  fill: number,
): boolean {
  const { width, height, channels, dtype, data } = target;
  const { isRgba } = lookup;
  const { matrix } = mapping;
  const fitsFloat32 = lookup.isBilinear && channels === 1 && !/int32|64/.test(source.dtype);
  if (!matrix || !(isRgba || fitsFloat32) || width * height < LEAST_CELLS) return false;
  const across = Math.ceil(width / TILE);
  // The items are the rows of one tile after another, so that each strip is a tile.
  const plan = {
    count: across * Math.ceil(height / TILE) * TILE,
    perTask: TILE / LANES,
    perStrip: TILE,
    lanes: LANES,
  };
  const tileAt = (strip: number): Region => {
    const [x, y] = [TILE * (strip % across), TILE * Math.floor(strip / across)];
    return { x, y, width: Math.min(TILE, width - x), height: Math.min(TILE, height - y) };
  };
  const size = data.BYTES_PER_ELEMENT;
  const [min, max] = integerRange(dtype) ?? [-Infinity, Infinity];
  const tileBytes = (TILE + 1) * (TILE * channels * size + 8);

  const bytes = 2 * (SOURCE_BYTES + tileBytes + TILE * TILE) + 80 * TILE * (LANES + 1);
  return withArenaFor(data.length, bytes, (arena) => {
    if (!arena.kernels(warpKernels)) return false;
    const table = arena.array(Float64Array, 9);
    table.set(matrix);
    const slots = [0, 1].map(() => ({
      input: new Patch(arena, source, isRgba ? source.dtype : 'float32', SOURCE_BYTES),
      output: new Patch(arena, target, dtype, tileBytes),
      gaps: arena.array(Uint8Array, TILE * TILE),
      isLoaded: false,
    }));
    const lanes = Array.from({ length: LANES }, () => {
      const scratch = arena.array(Float64Array, 6 + 3 * TILE);
      scratch.set([1, 1, source.width - 1, source.height - 1, 0.5]);
      return [scratch.byteOffset, arena.alloc(16 * TILE), arena.alloc(8 * (channels * TILE + 8))];
    });
    const row = arena.array(Float64Array, TILE * channels + 8);
    const writer = new Transfer(arena, data, TILE * channels);
    const mapped = new Float64Array(2 * TILE);

    const lookUp = (x: number, y: number, count: number): void => {
      const points = mapped.subarray(0, 2 * count);
      mapping.mapRow(x + 0.5, y + 0.5, points);
      samplePoints(lookup, points, row);
      for (let i = 0; i < count * channels; i++) if (row[i] !== row[i]) row[i] = fill;
      if (!writer.write((y * width + x) * channels, count * channels, row.byteOffset)) storable(NaN, dtype);
    };

    runStrips(arena, warpKernels as KernelSet<WarpKernels>, plan, {
      load(strip) {
        const slot = slots[strip & 1];
        const under = regionUnder(tileAt(strip), mapping, source);
        slot.isLoaded = under !== undefined && under.width * under.height > 0 && slot.input.place(under);
        if (slot.isLoaded) slot.input.copy('in');
        slot.output.place(tileAt(strip));
      },
      task(kernels, strip, first, end, lane) {
        const { input, output, gaps, isLoaded } = slots[strip & 1];
        const [scratch, points, results] = lanes[lane];
        const { x, y: top, width: count, height: rows } = tileAt(strip);
        for (let i = first - strip * TILE; isLoaded && i < Math.min(rows, end - strip * TILE); i++) {
          kernels.mapPoints(points, count, table.byteOffset, x + 0.5, top + i + 0.5);
          kernels.sampleInside(results, points, count, scratch, input.address(0, 0), 4, input.stride, isRgba);
          kernels.markGaps(gaps.byteOffset + i * count, results, count, 8 * channels);
          kernels.writeRun(output.address(x, top + i), results, count * channels, size, min, max);
        }
      },
      store(strip) {
        const { output, gaps, isLoaded } = slots[strip & 1];
        const { x, y, width: count, height: rows } = tileAt(strip);
        const flags = gaps.subarray(0, count * rows);
        if (isLoaded) output.copy('out');
        else flags.fill(1);
        for (let at = nextGap(flags, 0); at < flags.length;) {
          const i = Math.floor(at / count);
          let stop = at + 1;
          while (stop < (i + 1) * count && flags[stop] === 1) stop++;
          lookUp(x + (at % count), y + i, stop - at);
          at = nextGap(flags, stop);
        }
      },
    });
    return true;
  });
}

/** It reads whole words, and so needs `flags` to be aligned to them. */
function nextGap(flags: Uint8Array, at: number): number {
  const words = new Int32Array(flags.buffer, flags.byteOffset, flags.length >> 2);
  while (at < flags.length && flags[at] === 0) {
    let word = ++at >> 2;
    if (at & 3) continue;
    while (word < words.length && words[word] === 0) word++;
    at = word << 2;
  }
  return at;
}
