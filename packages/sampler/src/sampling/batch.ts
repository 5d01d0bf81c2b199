import { type NumericArray, type NumericData, ShapeError } from '@grid/core';
import { type Arena, withArena } from '@grid/core/kernel';
import { bilinearKernels, sampleBandInside } from './kernels.js';
import type { Lookup } from './lookup.js';
import { holdsIntegers, requireList, requireRoom, store } from './output.js';

/** Points in a strip. The strips stay in the fastest cache. */
const STRIP = 512;
/** A grid is copied for the kernel if it has at most this many cells for each point, and in all. */
const CELLS_PER_POINT = 8;
const MAX_COPIED_CELLS = 8e6;

/** Chooses the quickest way to sample a strip, which marks the points that it leaves with a NaN. */
function firstPass(
  arena: Arena,
  lookup: Lookup,
  mayCopy: boolean,
  points: Float64Array,
  results: Float64Array,
): (count: number) => unknown {
  const { isRgba, frame } = lookup;
  const [band] = lookup.texture.bands;
  const kernels = mayCopy && arena.kernels(bilinearKernels);
  if (!kernels) {
    return lookup.isBilinear && lookup.values.length === 1
      ? (count) => sampleBandInside(band, frame, points, count, results)
      : () => results.fill(NaN);
  }
  const cells = arena.array<NumericArray>(isRgba ? Uint8Array : Float32Array, band.data.length);
  const scratch = arena.array(Float64Array, 6 + 3 * STRIP);
  cells.set(band.data);
  scratch.set(frame);
  const size = cells.BYTES_PER_ELEMENT;
  return (count) =>
    kernels.sampleInside(
      results.byteOffset,
      points.byteOffset,
      count,
      scratch.byteOffset,
      cells.byteOffset + band.origin * size,
      band.strideX * size,
      band.strideY * size,
      isRgba,
    );
}

// Apart from its caller, where the calls around it would make this loop three times as slow.
function nextNaN(results: Float64Array, at: number, end: number, step: number): number {
  while (at < end && results[at] === results[at]) at += step;
  return at;
}

function secondPass(lookup: Lookup, points: Float64Array, count: number, results: Float64Array): void {
  const { values } = lookup;
  const channels = values.length;
  const end = count * channels;
  for (let at = 0; (at = nextNaN(results, at, end, channels)) < end;) {
    lookup.moveTo(points, 2 * (at / channels));
    lookup.read(0, channels);
    for (let channel = 0; channel < channels; channel++) results[at++] = values[channel];
  }
}

/**
 * Samples many points, which `project` turns into texture coordinates in place. The loops see only strips of
 * float64, so they stay fast whatever arrays callers bring.
 */
export function sampleInStrips(
  lookup: Lookup,
  pairs: ArrayLike<number>,
  given: NumericData | undefined,
  project?: (points: Float64Array, count: number) => void,
): NumericData {
  requireList('uvPairs', pairs);
  if (pairs.length % 2) throw new ShapeError(`${pairs.length} coordinates do not make pairs`);
  const { width, height, bands } = lookup.texture;
  const [count, channels, cells] = [pairs.length / 2, bands.length, width * height];
  if (given !== undefined) requireRoom(given, count * channels);
  // Results are held back where a late NaN would be refused, or where they could overwrite unread points.
  const isDirect =
    given !== undefined &&
    !holdsIntegers(given) &&
    (Array.isArray(given) ? given !== pairs : given.buffer !== (pairs as NumericArray).buffer);
  const out = isDirect ? given : new Float64Array(count * channels);
  const fitsFloat32 = lookup.isBilinear && channels === 1 && !/int32|64/.test(bands[0].dtype);
  const mayCopy =
    (lookup.isRgba || fitsFloat32) && cells <= Math.min(CELLS_PER_POINT * count, MAX_COPIED_CELLS);
  const capacity = Math.min(STRIP, count);

  withArena(8 * capacity * (2 + channels) + (mayCopy ? 4 * cells + 24 * STRIP : 0), (arena) => {
    const points = arena.array(Float64Array, 2 * capacity);
    const results = arena.array(Float64Array, channels * capacity);
    const sampleQuickly = firstPass(arena, lookup, mayCopy, points, results);
    for (let done = 0; done < count; done += capacity) {
      const length = Math.min(capacity, count - done);
      if (Array.isArray(pairs))
        for (let i = 0; i < 2 * length; i++) points[i] = pairs[2 * done + i] as number;
      else points.set((pairs as NumericArray).subarray(2 * done, 2 * (done + length)));
      project?.(points, length);
      sampleQuickly(length);
      secondPass(lookup, points, length, results);
      store(length < capacity ? results.subarray(0, length * channels) : results, out, done * channels);
    }
  });
  if (given !== undefined && !isDirect) store(out as Float64Array, given, 0);
  return given ?? out;
}
