import type { NumericArray } from '@grid/core';
import { tuning } from '../tuning.js';

/** A private copy of some numbers. */
export type Snapshot = Float64Array | number[];

/** A short one is a plain array: a typed array's buffer takes as long to get as a tiny factorisation does. */
export function snapshot(source: NumericArray, start: number, length: number): Snapshot {
  if (length > tuning.tinyEntries) return new Float64Array(source.subarray(start, start + length));
  const copy = Array<number>(length);
  for (let i = 0; i < length; i++) copy[i] = source[start + i];
  return copy;
}

/** One that is yet to be filled. */
export function snapshotRoom(length: number): Snapshot {
  return length > tuning.tinyEntries ? new Float64Array(length) : Array<number>(length);
}
