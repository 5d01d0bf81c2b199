import { simd } from '../generated/single.js';
import { edgeIndex } from '../grid/edge.js';
import type { KernelSet } from '../kernel/loader.js';
import { withArenaForLightPass } from '../threads/shared-arena.js';
import { planStrips, runStrips, Staging } from '../threads/strips.js';
import type { FilterJob } from './prepare.js';

interface SingleKernels {
  /**
   * Averages a table of 2·`radius` + 1 lines of float32, given the weights before the middle one. It adds up
   * differences from the middle line, so flat ground stays exactly flat. It may round `length` up to a multiple of 12.
   */
  smooth(out: number, lines: number, weights: number, radius: number, length: number): void;
  /** Copies values within a row. `moves` has pairs of indices: to, and from. */
  extend(row: number, moves: number, count: number): void;
  copy(to: number, from: number, length: number): void;
  /** Sets the byte at `flag` unless every value's magnitude is below `limit`. */
  markBeyond(flag: number, from: number, length: number, limit: number): void;
}

const singleKernels: KernelSet<SingleKernels> = {
  simd,
  plain: ({ u8, f32, u32 }) => ({
    smooth(out, lines, weights, radius, length) {
      const to = out >>> 2;
      const centre = u32[lines / 4 + radius] >>> 2;
      f32.fill(0, to, to + length);
      for (let t = 0; t < radius; t++) {
        const a = u32[lines / 4 + t] >>> 2;
        const b = u32[lines / 4 + 2 * radius - t] >>> 2;
        const weight = f32[weights / 4 + t];
        for (let i = 0; i < length; i++)
          f32[to + i] += weight * (f32[a + i] + f32[b + i] - 2 * f32[centre + i]);
      }
      for (let i = 0; i < length; i++) f32[to + i] += f32[centre + i];
    },
    extend(row, moves, count) {
      for (let at = moves / 4; at < moves / 4 + 2 * count; at += 2)
        f32[row / 4 + u32[at]] = f32[row / 4 + u32[at + 1]];
    },
    copy: (to, from, length) => void f32.copyWithin(to / 4, from / 4, from / 4 + length),
    markBeyond(flag, from, length, limit) {
      for (let at = from / 4; at < from / 4 + length; at++) if (!(Math.abs(f32[at]) < limit)) u8[flag] = 1;
    },
  }),
};

/** Beyond these, rounding errors would add up, or sums overflow. */
const MAX_RADIUS = 64;
const MAX_MAGNITUDE = 2 ** 123;
/** Below this many values, an attempt that meets a hole wastes more than a look beforehand costs. */
const SMALL_GRID = 2 ** 18;

function suitsSingle({ source, target, outside }: FilterJob, radius: number): boolean {
  const isSingle = source.dtype === 'float32' && target.dtype === 'float32';
  return isSingle && Math.abs(outside) < MAX_MAGNITUDE && radius <= MAX_RADIUS;
}

/** The moves that continue a row, which lies `radius` cells in, to both sides. The value outside is at `outside`. */
function edgeMoves(
  { source: { width, channels }, edge }: FilterJob,
  radius: number,
  outside: number,
): number[] {
  const moves = [];
  for (let i = -radius; i < radius; i++) {
    const x = i < 0 ? i : width + i;
    const from = edgeIndex(x, width, edge);
    for (let c = 0; c < channels; c++)
      moves.push((radius + x) * channels + c, from < 0 ? outside : (radius + from) * channels + c);
  }
  return moves;
}

/**
 * Averages along both axes with the same symmetric weights, which add up to 1. It works in float32, which takes twice
 * the values at a time, and says whether that was good to a few units in the last place. The tasks look for holes and
 * huge values as they go, since a pass of its own would take the caller half as long as the blur.
 */
export function smoothSingle(job: FilterJob, weights: Float64Array): boolean {
  const { width, height, channels, data } = job.source;
  const taps = weights.length;
  const radius = taps >> 1;
  if (!suitsSingle(job, radius) || (data.length < SMALL_GRID && job.hasHoles)) return false;
  const length = width * channels;
  const margin = radius * channels;
  const plan = planStrips(height, length, radius >> 1);
  const [inputs, outputs] = [Math.min(height, plan.perStrip + 2 * radius) * length, plan.perStrip * length];
  const rowCount = 2 * plan.lanes + 1 + Math.min(height, 2 * radius);
  const tableBytes = 16 * margin + 8 * plan.perStrip + 4 * taps * (plan.lanes + 3);
  const stripBytes = Staging.bytes(data, inputs) + Staging.bytes(data, outputs);

  const bytes = stripBytes + rowCount * (4 * length + 8 * margin + 192) + tableBytes;
  // A wide blur counts as several passes.
  return withArenaForLightPass(data.length * Math.max(1, radius / 8), bytes, (arena) => {
    const [input, output] = [new Staging(arena, data, inputs), new Staging(arena, job.target.data, outputs)];
    const row = (size: number): Float32Array => arena.array(Float32Array, size + 16);
    const outsideAt = length + 2 * margin + 15;
    const [table, moves] = [row(taps), arena.array(Uint32Array, 4 * margin)];
    table.set(weights);
    moves.set(edgeMoves(job, radius, outsideAt));
    const lanes = Array.from({ length: plan.lanes }, () => {
      const extended = row(length + 2 * margin).fill(job.outside, outsideAt).byteOffset;
      const across = arena.array(Uint32Array, taps);
      for (let t = 0; t < taps; t++) across[t] = extended + 4 * t * channels;
      return { extended, across: across.byteOffset, result: row(length).byteOffset };
    });
    const lines = [0, 1].map(() => arena.array(Uint32Array, plan.perStrip + 2 * radius));
    // The rows that stand beyond the top and the bottom, by the row that they repeat.
    const beyond = new Map<number, number>();
    for (let i = -radius; i < radius; i++) {
      const from = edgeIndex(i < 0 ? i : height + i, height, job.edge);
      if (beyond.has(from)) continue;
      const copy = row(length);
      if (from < 0) copy.fill(job.outside);
      else copy.set(data.subarray(from * length, (from + 1) * length));
      beyond.set(from, copy.byteOffset);
    }

    const unfit = arena.array(Uint8Array, plan.lanes).fill(0);
    const isUnfit = (): boolean => unfit.includes(1);
    runStrips(arena, singleKernels, plan, {
      isOver: isUnfit,
      load(strip, first, end) {
        input.load(strip, Math.max(0, first - radius) * length, Math.min(height, end + radius) * length);
        output.place(strip, first * length);
        for (let y = first - radius; y < end + radius; y++) {
          lines[strip & 1][y - first + radius] =
            y >= 0 && y < height
              ? input.address(strip, y * length)
              : (beyond.get(edgeIndex(y, height, job.edge)) as number);
        }
      },
      task(kernels, strip, first, end, lane) {
        const { extended, across, result } = lanes[lane];
        for (let y = first; y < end; y++) {
          const down = lines[strip & 1].byteOffset + 4 * (y % plan.perStrip);
          kernels.markBeyond(
            unfit.byteOffset + lane,
            input.address(strip, y * length),
            length,
            MAX_MAGNITUDE,
          );
          kernels.smooth(extended + 4 * margin, down, table.byteOffset, radius, length);
          kernels.extend(extended, moves.byteOffset, 2 * margin);
          kernels.smooth(result, across, table.byteOffset, radius, length);
          kernels.copy(output.address(strip, y * length), result, length);
        }
      },
      store: (strip, _, end) => output.store(strip, end * length),
    });
    return !isUnfit();
  });
}
