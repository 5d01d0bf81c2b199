import { simd } from '../generated/single.js';
import { edgeIndex } from '../grid/edge.js';
import { withArena } from '../kernel/arena.js';
import type { KernelSet } from '../kernel/loader.js';
import type { FilterJob } from './prepare.js';
import { extendRow } from './rows.js';

interface SingleKernels {
  /**
   * Averages a table of 2·`radius` + 1 lines of float32, given the weights before the middle one. It adds up
   * differences from the middle line, so flat ground stays exactly flat. It may round `length` up to a multiple of 12.
   */
  smooth(out: number, lines: number, weights: number, radius: number, length: number): void;
}

const singleKernels: KernelSet<SingleKernels> = {
  simd,
  plain: ({ f32, u32 }) => ({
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
  }),
};

/** Beyond these, rounding errors would add up, or sums overflow. */
const MAX_RADIUS = 64;
const MAX_MAGNITUDE = 1e37;

/** Whether float32 arithmetic, which takes twice the values at a time, is good to a few units in the last place. */
export function suitsSingle({ source, target, hasHoles, magnitude }: FilterJob, radius: number): boolean {
  const isSingle = source.dtype === 'float32' && target.dtype === 'float32';
  return isSingle && !hasHoles && magnitude < MAX_MAGNITUDE && radius <= MAX_RADIUS;
}

/** Averages along both axes with the same symmetric weights, which add up to 1. */
export function smoothSingle(job: FilterJob, weights: Float64Array): void {
  const { width, height, channels, data } = job.source;
  const taps = weights.length;
  const radius = taps >> 1;
  const length = width * channels;
  const margin = radius * channels;
  withArena((taps + 2) * (4 * length + 128) + 8 * margin + 12 * taps, (arena) => {
    const kernels = arena.kernels(singleKernels);
    const strip = (size: number): Float32Array => arena.array(Float32Array, size + 16).subarray(0, size);
    const ring = Array.from({ length: taps }, () => strip(length));
    const [extended, result, table] = [strip(length + 2 * margin), strip(length), strip(taps)];
    const middle = extended.byteOffset + 4 * margin;
    const [down, across] = [arena.array(Uint32Array, taps), arena.array(Uint32Array, taps)];
    table.set(weights);
    for (let t = 0; t < taps; t++) across[t] = extended.byteOffset + 4 * t * channels;

    for (let y = -2 * radius; y < height; y++) {
      const from = edgeIndex(y + radius, height, job.edge);
      const entering = ring[(y + 2 * radius) % taps];
      if (from < 0) entering.fill(job.outside);
      else entering.set(data.subarray(from * length, (from + 1) * length));
      if (y < 0) continue;
      for (let t = 0; t < taps; t++) down[t] = ring[(y + t) % taps].byteOffset;
      kernels.smooth(middle, down.byteOffset, table.byteOffset, radius, length);
      extendRow(job, arena.f32, middle / 4, { before: radius, after: radius }, job.outside);
      kernels.smooth(result.byteOffset, across.byteOffset, table.byteOffset, radius, length);
      job.target.data.set(result, y * length);
    }
  });
}
