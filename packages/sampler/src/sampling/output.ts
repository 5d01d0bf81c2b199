import {
  BoundsError,
  DomainError,
  type NumericArray,
  type NumericData,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { describeValue, dtypeOf, integerRange, storeValues } from '@grid/core/kernel';

export function requireChannel(channel: number, channels: number): void {
  if (channel >>> 0 === channel && channel < channels) return;
  throw new BoundsError(`there is no channel ${describeValue(channel)} in a grid with ${channels}`);
}

export function requireList(name: string, list: unknown): void {
  if (Array.isArray(list) ? typeof list[0] !== 'object' : dtypeOf(list)) return;
  throw new ValidationError(`${name} must be a flat list of numbers, not ${describeValue(list)}`);
}

/** A plain array grows as needed; a typed one must have room. */
export function requireRoom(out: NumericData, length: number): void {
  requireList('out', out);
  if (out.length < length && !Array.isArray(out)) {
    throw new ShapeError(`out has room for ${out.length} values, but the result has ${length}`);
  }
}

export function holdsIntegers(out: NumericData): boolean {
  return !Array.isArray(out) && integerRange(dtypeOf(out)) !== undefined;
}

/** Copies values to `out` from `offset` on. An integer array rounds, saturates, and refuses NaN before any write. */
export function store(values: Float64Array, out: NumericData, offset: number): void {
  if (Array.isArray(out)) {
    for (let i = 0; i < values.length; i++) out[offset + i] = values[i];
    return;
  }
  if (holdsIntegers(out) && values.includes(NaN))
    throw new DomainError(`out of ${dtypeOf(out)} cannot hold NaN`);
  storeValues(out, offset, values);
}

/** Copies the channels of one sample to the caller's array. */
export function storeCell<A extends NumericData>(values: Float64Array, out: A): A {
  const { length } = values;
  if ((out instanceof Float64Array || out instanceof Float32Array) && out.length >= length) {
    for (let i = 0; i < length; i++) (out as NumericArray)[i] = values[i];
  } else {
    requireRoom(out, length);
    store(values, out, 0);
  }
  return out;
}
