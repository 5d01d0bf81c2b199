import type { KernelSet } from '@grid/core/kernel';
import { simd } from '../generated/bilinear.js';
import type { Band } from '../texture/band.js';
import { bilinearInside } from './inside.js';

/** A sampler's scale along x and y, its last position along each, and its shift. */
export type Frame = Float64Array;

/** Bilinear samples of one band at (u, v) pairs, with NaN at borders and holes. */
export function sampleBandInside(
  band: Band,
  frame: Frame,
  points: Float64Array,
  count: number,
  results: Float64Array,
): void {
  for (let i = 0; i < count; i++) {
    const x = points[2 * i] * frame[0] - frame[4];
    const y = points[2 * i + 1] * frame[1] - frame[4];
    results[i] = x >= 0 && x < frame[2] && y >= 0 && y < frame[3] ? bilinearInside(band, x, y) : NaN;
  }
}

export interface BilinearKernels {
  /**
   * Like `sampleBandInside`, for cells of four bytes: one float32, or RGBA with four results. Pointers and
   * strides are in bytes. `scratch` starts with the frame, and has 48 bytes and 24 for each point.
   */
  sampleInside(
    results: number,
    points: number,
    count: number,
    scratch: number,
    origin: number,
    strideX: number,
    strideY: number,
    isRgba: boolean,
  ): void;
}

/** Its plain twin is the code that reads a grid in place, which needs no copy in the arena. */
export const bilinearKernels: KernelSet<BilinearKernels | undefined> = { simd, plain: () => undefined };
