import { integerRange, storeValues } from '../grid/dtype.js';
import { type Edge, edgeIndex } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import { type Arena, withArena } from '../kernel/arena.js';
import { filterKernels } from './kernels.js';

/** Gives the filtered rows from the top down. Each is valid until the next is asked for. */
type RowStream = () => Float64Array;

/**
 * Averages `source` into `target` with the same odd, centred `weights` along both axes. No-data is left out:
 * the values (with 0 in the holes) and a mask of the valid cells are filtered alike, and then divided.
 */
export function smoothSeparable(source: Grid, target: Grid, weights: Float64Array, edge: Edge): void {
  const { width, height, channels, data } = source;
  if (data.length === 0) return;
  const length = width * channels;
  const outside = typeof edge === 'number' ? edge : edge === 'none' ? NaN : 0;
  const hasHoles = Number.isNaN(outside) || (!integerRange(source.dtype) && data.includes(NaN));
  const bytes = 16 * (weights.length + 3) * (length + 4 * channels + 8);

  withArena(bytes, (arena) => {
    const stream = (prepare?: (value: number) => number): RowStream =>
      filterRows(arena, source, weights, edge, outside, prepare);
    const nextValues = stream(hasHoles ? (value) => (Number.isNaN(value) ? 0 : value) : undefined);
    const nextMask = hasHoles ? stream((value) => (Number.isNaN(value) ? 0 : 1)) : undefined;
    for (let y = 0; y < height; y++) {
      const row = nextValues();
      const mask = nextMask?.();
      if (mask) {
        for (let i = 0; i < length; i++) row[i] = Number.isNaN(data[y * length + i]) ? NaN : row[i] / mask[i];
      }
      storeValues(target.data, y * length, row);
    }
  });
}

/** Filters each row along x once, into a ring of as many rows as there are weights, and then along y. */
function filterRows(
  arena: Arena,
  { width, height, channels, data }: Grid,
  weights: Float64Array,
  edge: Edge,
  outside: number,
  prepare?: (value: number) => number,
): RowStream {
  const kernels = arena.kernels(filterKernels);
  const taps = weights.length;
  const radius = taps >> 1;
  const length = width * channels;
  const padded = arena.array(Float64Array, length + 2 * radius * channels);
  const ring = arena.alloc(8 * taps * length);
  const result = arena.array(Float64Array, length);
  const lines = arena.array(Uint32Array, taps);
  const kernel = arena.array(Float64Array, taps);
  kernel.set(weights);
  const slot = (y: number): number => ring + 8 * length * ((y + radius) % taps);

  function padCell(x: number): void {
    const from = edgeIndex(x, width, edge);
    for (let c = 0; c < channels; c++) {
      padded[(radius + x) * channels + c] = from < 0 ? outside : padded[(radius + from) * channels + c];
    }
  }

  function admitRow(y: number): void {
    const from = edgeIndex(y, height, edge);
    if (from < 0) padded.fill(outside);
    else padded.set(data.subarray(from * length, (from + 1) * length), radius * channels);
    for (let step = 1; step <= radius; step++) {
      padCell(-step);
      padCell(width - 1 + step);
    }
    if (prepare) for (let i = 0; i < padded.length; i++) padded[i] = prepare(padded[i]);
    for (let t = 0; t < taps; t++) lines[t] = padded.byteOffset + 8 * t * channels;
    kernels.weightedSum(slot(y), lines.byteOffset, kernel.byteOffset, taps, length);
  }

  for (let y = -radius; y < radius; y++) admitRow(y);
  let y = 0;
  return () => {
    admitRow(y + radius);
    for (let t = 0; t < taps; t++) lines[t] = slot(y - radius + t);
    kernels.weightedSum(result.byteOffset, lines.byteOffset, kernel.byteOffset, taps, length);
    y++;
    return result;
  };
}
