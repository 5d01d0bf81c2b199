import type { Heap, KernelSet } from '@grid/core/kernel';
import { simd } from '../generated/patch.js';

/** The filters that blend, by the number that kernels know them by. */
export const BLENDS = ['area', 'bilinear', 'bicubic', 'lanczos3'] as const;
export const RADII = [0.5, 1, 2, 3];
const [AREA, BILINEAR, BICUBIC] = [0, 1, 2];

/**
 * Draws `width` × `height` cells from a window whose rows are `stride` cells long. `frame` holds ten float64: the
 * positions in the window of the patch's four corners, and the filter's stretch along x and y. The window holds
 * all that the filter reaches. `scratch` has room for one cell for each of its rows, and 16 bytes more.
 */
export type DrawPatch = (
  result: number,
  width: number,
  height: number,
  window: number,
  stride: number,
  frame: number,
  filter: number,
  scratch: number,
) => void;

interface PatchKernels {
  readonly drawSingles: DrawPatch;
  readonly drawDoubles: DrawPatch;
}

function weigh(filter: number, distance: number, stretch: number): number {
  if (filter === AREA)
    return Math.max(0, Math.min(distance + 0.5, stretch / 2) - Math.max(distance - 0.5, -stretch / 2));
  const t = Math.abs(distance) / stretch;
  if (t >= RADII[filter]) return 0;
  if (filter === BILINEAR) return 1 - t;
  if (filter === BICUBIC) return t < 1 ? (1.5 * t - 2.5) * t * t + 1 : ((2.5 - 0.5 * t) * t - 4) * t + 2;
  if (Number.isInteger(t)) return t === 0 ? 1 : 0;
  return (3 * Math.sin(Math.PI * t) * Math.sin((Math.PI * t) / 3)) / (Math.PI * t) ** 2;
}

function plainDraw({ f64 }: Heap, cells: Float32Array | Float64Array): DrawPatch {
  const size = cells.BYTES_PER_ELEMENT;
  const weights: number[] = [];

  function blend(
    origin: number,
    stride: number,
    u: number,
    v: number,
    stretchX: number,
    stretchY: number,
    filter: number,
  ): number {
    const center = cells[origin + Math.floor(v) * stride + Math.floor(u)];
    if (center !== center && filter !== AREA) return NaN;
    const base = Number.isFinite(center) ? center : 0;
    const rim = filter === AREA ? 0.5 : 0;
    const reachX = RADII[filter] * stretchX + rim;
    const reachY = RADII[filter] * stretchY + rim;
    const left = Math.floor(u + 0.5 - reachX);
    const columns = Math.ceil(u - 0.5 + reachX) - left;
    for (let i = 0; i < columns; i++) weights[i] = weigh(filter, left + i + 0.5 - u, stretchX);
    let sum = 0;
    let total = 0;
    for (let y = Math.floor(v + 0.5 - reachY); y < v - 0.5 + reachY; y++) {
      const down = weigh(filter, y + 0.5 - v, stretchY);
      for (let i = 0; i < columns; i++) {
        const weight = down * weights[i];
        const value = cells[origin + y * stride + left + i];
        if (weight === 0) continue;
        if (value === value) {
          sum += weight * (value - base);
          total += weight;
        } else if (filter > BILINEAR) return blend(origin, stride, u, v, stretchX, stretchY, BILINEAR);
      }
    }
    return total > 1e-6 * stretchX * stretchY ? base + sum / total : NaN;
  }

  return (result, width, height, window, stride, frame, filter) => {
    const [u0, v0, u1, v1, u2, v2, u3, v3, stretchX, stretchY] = f64.subarray(frame / 8, frame / 8 + 10);
    for (let y = 0, at = result / size; y < height; y++) {
      const t = (y + 0.5) / height;
      const [u, v] = [u0 + t * (u2 - u0), v0 + t * (v2 - v0)];
      const [du, dv] = [(u1 + t * (u3 - u1) - u) / width, (v1 + t * (v3 - v1) - v) / width];
      for (let x = 0; x < width; x++)
        cells[at++] = blend(
          window / size,
          stride,
          snap(u + (x + 0.5) * du),
          snap(v + (x + 0.5) * dv),
          stretchX,
          stretchY,
          filter,
        );
    }
  };
}

/** Rounds to 2⁻²⁴ of a cell, so that a position meant to lie on a cell's centre or edge does. */
const snap = (position: number): number => position + 2 ** 28 - 2 ** 28;

export const patchKernels: KernelSet<PatchKernels> = {
  simd,
  plain: (heap) => ({ drawSingles: plainDraw(heap, heap.f32), drawDoubles: plainDraw(heap, heap.f64) }),
};
