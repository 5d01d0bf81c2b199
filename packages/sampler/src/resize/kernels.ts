import { type Heap, type KernelSet, plainStaging, type StagingKernels } from '@grid/core/kernel';
import { simd } from '../generated/resize.js';

/**
 * How values are combined. `single` is a weighted sum in float32. `double` is one in float64, taken as
 * anchor + Σ weight·(value − anchor), so that a constant comes out exactly. The extremes skip NaN.
 */
export const MODES = { min: 1, max: 2, single: 4, double: 8 } as const;
export type Mode = (typeof MODES)[keyof typeof MODES];

/** Pointers are byte addresses in the arena. A kernel may read and write up to 64 bytes past a row. */
export interface ResizeKernels extends StagingKernels {
  copyBytes(to: number, from: number, length: number): void;
  /** Combines the `count` rows whose addresses are at `rows`. With `resume`, it goes on from what `to` holds. */
  combineRows(
    mode: Mode,
    to: number,
    anchor: number,
    rows: number,
    weights: number,
    count: number,
    bytes: number,
    resume: boolean,
  ): void;
  /** Makes `length` cells, each from a span (first cell, count) and as many of the packed weights. */
  combineCells(
    mode: Mode,
    to: number,
    from: number,
    spans: number,
    weights: number,
    length: number,
    cellBytes: number,
  ): void;
  /**
   * Bytes to float32. With a `leastAlpha` above 0 they are RGBA, and are premultiplied. A `table` other than 0
   * has a float32 for each byte, and is used on all but, with `hasAlpha`, every fourth.
   */
  unpackBytes(
    to: number,
    from: number,
    length: number,
    leastAlpha: number,
    table: number,
    hasAlpha: boolean,
  ): void;
  /** The reverse: adds `lift`, rounds and saturates. A `table` has a byte for each 1/257 from 0 to 255. */
  packBytes(
    to: number,
    from: number,
    length: number,
    weighted: boolean,
    lift: number,
    table: number,
    hasAlpha: boolean,
  ): void;
}

function fold(mode: Mode, sum: number, value: number, weight: number, anchor: number): number {
  if (mode >= MODES.single) return sum + weight * (value - anchor);
  return sum !== sum || (mode === MODES.min ? value < sum : value > sum) ? value : sum;
}

function plain(memory: Heap): ResizeKernels {
  const { u8, u32, f32, f64 } = memory;
  return {
    ...plainStaging(memory),
    copyBytes: (to, from, length) => void u8.copyWithin(to, from, from + length),
    combineRows(mode, to, anchor, rows, weights, count, bytes, resume) {
      const [heap, shift] = mode === MODES.single ? [f32, 2] : [f64, 3];
      const [out, base, length] = [to >>> shift, anchor >>> shift, bytes >>> shift];
      if (!resume) heap.copyWithin(out, base, base + length);
      for (let k = 0; k < count; k++) {
        const row = u32[(rows >>> 2) + k] >>> shift;
        const weight = heap[(weights >>> shift) + k];
        for (let i = 0; i < length; i++) {
          heap[out + i] = fold(mode, heap[out + i], heap[row + i], weight, heap[base + i]);
        }
      }
    },
    combineCells(mode, to, from, spans, weights, length, cellBytes) {
      const [heap, shift] = mode === MODES.single ? [f32, 2] : [f64, 3];
      const channels = cellBytes >>> shift;
      for (let i = 0, out = to >>> shift, tap = weights >>> shift; i < length; i++) {
        const first = (from >>> shift) + u32[(spans >>> 2) + 2 * i] * channels;
        const count = u32[(spans >>> 2) + 2 * i + 1];
        for (let cell = first; cell < first + channels; cell++) {
          const anchor = heap[cell];
          let sum = anchor;
          for (let k = 1; k < count; k++)
            sum = fold(mode, sum, heap[cell + k * channels], heap[tap + k], anchor);
          heap[out++] = sum;
        }
        tap += count;
      }
    },
    unpackBytes(to, from, length, leastAlpha, table, hasAlpha) {
      const start = to >>> 2;
      f32.set(u8.subarray(from, from + length), start);
      for (let i = 0; table > 0 && i < length; i++) {
        if (!hasAlpha || (i & 3) < 3) f32[start + i] = f32[(table >>> 2) + u8[from + i]];
      }
      for (let i = start; leastAlpha > 0 && i < start + length; i += 4) {
        const alpha = (f32[i + 3] = Math.max(f32[i + 3], leastAlpha));
        for (let k = 0; k < 3; k++) f32[i + k] *= alpha;
      }
    },
    packBytes(to, from, length, weighted, lift, table, hasAlpha) {
      const start = from >>> 2;
      for (let i = 0; i < length; i++) {
        const value = weighted && (i & 3) < 3 ? f32[start + i] / f32[start + (i | 3)] : f32[start + i];
        const held = value > 0 ? Math.min(value, 255) : 0;
        const isLight = table > 0 && (!hasAlpha || (i & 3) < 3);
        u8[to + i] = isLight ? u8[table + Math.round(257 * held)] : held + lift + 0.5;
      }
    },
  };
}

export const resizeKernels: KernelSet<ResizeKernels> = { simd, plain };
