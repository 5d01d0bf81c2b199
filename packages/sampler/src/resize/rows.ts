import type { Grid } from '@grid/core';
import { type Arena, integerRange, storable, Transfer } from '@grid/core/kernel';
import { type Color, fromLight, LEAST_ALPHA, toLight } from '../filters/color.js';
import { holeMender } from './holes.js';
import { type Mode, MODES, resizeKernels } from './kernels.js';
import type { Taps } from './taps.js';

/** One resampling: the part of `target` that the taps cover is made from `source`. */
export interface Job {
  readonly source: Grid;
  readonly target: Grid;
  readonly across: Taps;
  readonly down: Taps;
  readonly color: Color;
  readonly reduce: 'mean' | 'min' | 'max';
}

/** Moves rows between the grids and the arena, where they are in the form in which they are mixed. */
export interface Rows {
  /** Brings the needed part of the source's row `y` to an address. */
  read(y: number, to: number): void;
  /** Stores the job's row `n`, and may change it on the way. */
  write(n: number, from: number): void;
}

/** More than float32 loses on a sum of bytes, so that an exact half rounds up. */
export const TIE_LIFT = 2 ** -12;
/** Kernels run up to 64 bytes past a row, and rows that are not a power of two apart share the cache better. */
export const ROW_PADDING = 64;

export function copyWeights(arena: Arena, mode: Mode, weights: Float64Array): number {
  const copy =
    mode === MODES.single
      ? arena.array(Float32Array, weights.length)
      : arena.array(Float64Array, weights.length);
  copy.set(weights);
  return copy.byteOffset;
}

/** The address of each result's first cell and count. */
export function copySpans(arena: Arena, { length, firsts, counts, low }: Taps): number {
  const spans = arena.array(Uint32Array, 2 * length);
  for (let n = 0; n < length; n++) {
    spans[2 * n] = firsts[n] - low;
    spans[2 * n + 1] = counts[n];
  }
  return spans.byteOffset;
}

function runsOf({ source, target, across, down }: Job) {
  const { channels } = source;
  return {
    readLength: (across.high - across.low) * channels,
    writeLength: across.length * channels,
    readStart: (y: number) => (y * source.width + across.low) * channels,
    writeStart: (n: number) => ((down.offset + n) * target.width + across.offset) * channels,
  };
}

/** The byte for each of 65536 steps of light, which is at most 1/40 of a level off before rounding. */
let encodings: Uint8Array | undefined;

export const LIGHT_TABLE_BYTES = 66_560; // 4 · 256 + 65536

/** The addresses of the tables for `unpackBytes` and `packBytes`. */
export function lightTables(arena: Arena, color: Color): [number, number] {
  encodings ??= new Uint8Array(65536).map((_, step) => Math.round(fromLight(color, step / 65535)));
  const [decode, encode] = [arena.array(Float32Array, 256), arena.array(Uint8Array, encodings.length)];
  for (let level = 0; level < 256; level++) decode[level] = 255 * toLight(color, level);
  encode.set(encodings);
  return [decode.byteOffset, encode.byteOffset];
}

/** Bytes as float32, with alpha only for four channels. */
export function byteRows(arena: Arena, job: Job): Rows {
  const { readLength, writeLength, readStart, writeStart } = runsOf(job);
  const kernels = arena.kernels(resizeKernels);
  const staging = arena.array(Uint8Array, Math.max(readLength, writeLength) + 64);
  const packed = staging.subarray(0, writeLength);
  const isWeighted = job.color.alpha >= 0;
  const hasAlpha = job.source.channels === 4;
  const [decode, encode] = job.color.linear > 0 ? lightTables(arena, job.color) : [0, 0];
  return {
    read(y, to) {
      staging.set(job.source.data.subarray(readStart(y), readStart(y) + readLength));
      kernels.unpackBytes(to, staging.byteOffset, readLength, isWeighted ? LEAST_ALPHA : 0, decode, hasAlpha);
    },
    write(n, from) {
      kernels.packBytes(staging.byteOffset, from, writeLength, isWeighted, TIE_LIFT, encode, hasAlpha);
      job.target.data.set(packed, writeStart(n));
    },
  };
}

function decodeRow(row: Float64Array, channels: number, color: Color): void {
  const { alpha, linear } = color;
  for (let i = 0; i < row.length; i += channels) {
    for (let k = 0; k < linear; k++) row[i + k] = toLight(color, row[i + k]);
    if (alpha < 0) continue;
    const weight = (row[i + alpha] = Math.max(row[i + alpha], LEAST_ALPHA));
    for (let k = 0; k < alpha; k++) row[i + k] *= weight;
  }
}

function encodeRow(row: Float64Array, channels: number, color: Color): void {
  const { alpha, linear, white } = color;
  for (let i = 0; i < row.length; i += channels) {
    if (alpha >= 0) {
      const weight = row[i + alpha];
      for (let k = 0; k < alpha; k++) row[i + k] = weight === 0 ? 0 : row[i + k] / weight;
      // Negative lobes can bring the divisor near 0, so even a float result is held to the range of a colour.
      for (let k = 0; k < alpha; k++) row[i + k] = Math.min(Math.max(row[i + k], 0), k < linear ? 1 : white);
      row[i + alpha] = weight < 2 * LEAST_ALPHA ? 0 : Math.min(weight, white);
    }
    for (let k = 0; k < linear; k++) row[i + k] = fromLight(color, row[i + k]);
  }
}

/** Any dtype as float64. */
export function doubleRows(arena: Arena, job: Job): Rows {
  const { source, target, color, across, down } = job;
  const { readLength, writeLength, readStart, writeStart } = runsOf(job);
  const reader = new Transfer(arena, source.data, readLength);
  const writer = new Transfer(arena, target.data, writeLength);
  const isColor = color.alpha >= 0 || color.linear > 0;
  const mayHaveRims = !integerRange(source.dtype) && job.reduce === 'mean';
  const mend = mayHaveRims ? holeMender(source, color, across, down) : undefined;
  const view = (address: number, length: number) => arena.f64.subarray(address / 8, address / 8 + length);
  return {
    read(y, to) {
      reader.read(readStart(y), readLength, to);
      if (isColor) decodeRow(view(to, readLength), source.channels, color);
    },
    write(n, from) {
      mend?.(view(from, writeLength), n);
      if (isColor) encodeRow(view(from, writeLength), source.channels, color);
      if (!writer.write(writeStart(n), writeLength, from)) storable(NaN, target.dtype);
    },
  };
}
