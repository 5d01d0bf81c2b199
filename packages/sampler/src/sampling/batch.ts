import { type NumericArray, type NumericData, ShapeError, ValidationError } from '@grid/core';
import { createArray } from '@grid/core/kernel';
import { holdsIntegers, requireList, requireRoom, store } from './output.js';

/** Values in a strip of results. The strips stay in the fastest cache. */
const STRIP = 1024;

let strips: { readonly points: Float64Array; readonly results: Float64Array } | undefined;

/**
 * Runs `sampleStrip` over many points. It sees only float64, so its loop stays fast whatever arrays callers bring.
 */
export function sampleInStrips(
  pairs: ArrayLike<number>,
  channels: number,
  given: NumericData | undefined,
  sampleStrip: (points: Float64Array, count: number, results: Float64Array) => void,
): NumericData {
  requireList('the coordinates', pairs);
  if (typeof pairs[0] === 'object')
    throw new ValidationError('the coordinates must be one flat list of numbers');
  if (pairs.length % 2) throw new ShapeError(`${pairs.length} coordinates do not make pairs`);
  const count = pairs.length / 2;
  if (given !== undefined) requireRoom(given, count * channels);
  // Results are held back where a late NaN would be refused, or where they could overwrite unread points.
  const isDirect =
    given !== undefined &&
    !holdsIntegers(given) &&
    (Array.isArray(given) ? given !== pairs : given.buffer !== (pairs as NumericArray).buffer);
  const out = isDirect ? given : createArray('float64', count * channels);

  strips ??= { points: new Float64Array(2 * STRIP), results: new Float64Array(STRIP) };
  const { points } = strips;
  const results = channels > STRIP ? new Float64Array(channels) : strips.results;
  const capacity = Math.floor(results.length / channels);
  for (let done = 0; done < count; done += capacity) {
    const length = Math.min(capacity, count - done);
    if (Array.isArray(pairs)) for (let i = 0; i < 2 * length; i++) points[i] = pairs[2 * done + i] as number;
    else points.set((pairs as NumericArray).subarray(2 * done, 2 * (done + length)));
    sampleStrip(points, length, results);
    store(results.subarray(0, length * channels), out, done * channels);
  }
  if (given !== undefined && !isDirect) store(out as Float64Array, given, 0);
  return given ?? out;
}
