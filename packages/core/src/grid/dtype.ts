import { describeValue, requireChoice } from '../errors/checks.js';
import { DomainError, LimitError } from '../errors/errors.js';

/** The typed array that holds each dtype. */
export interface ArrayOfDtype {
  uint8: Uint8Array;
  uint8clamped: Uint8ClampedArray;
  int8: Int8Array;
  uint16: Uint16Array;
  int16: Int16Array;
  uint32: Uint32Array;
  int32: Int32Array;
  float32: Float32Array;
  float64: Float64Array;
}

export type Dtype = keyof ArrayOfDtype;
export type NumericArray = ArrayOfDtype[Dtype];

const CONSTRUCTORS = {
  uint8: Uint8Array,
  uint8clamped: Uint8ClampedArray,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

// Keyed by tag: `instanceof` fails on arrays from another frame or realm.
const DTYPE_OF_TAG: Partial<Record<string, Dtype>> = {
  Uint8Array: 'uint8',
  Uint8ClampedArray: 'uint8clamped',
  Int8Array: 'int8',
  Uint16Array: 'uint16',
  Int16Array: 'int16',
  Uint32Array: 'uint32',
  Int32Array: 'int32',
  Float32Array: 'float32',
  Float64Array: 'float64',
};

const INTEGER_RANGES: Partial<Record<Dtype, readonly [number, number]>> = {
  uint8: [0, 255],
  uint8clamped: [0, 255],
  int8: [-128, 127],
  uint16: [0, 65535],
  int16: [-32768, 32767],
  uint32: [0, 4294967295],
  int32: [-2147483648, 2147483647],
};

/** The dtype of a typed array; `undefined` for anything else. */
export function dtypeOf(data: NumericArray): Dtype;
export function dtypeOf(data: unknown): Dtype | undefined;
export function dtypeOf(data: unknown): Dtype | undefined {
  return ArrayBuffer.isView(data) ? DTYPE_OF_TAG[(data as NumericArray)[Symbol.toStringTag]] : undefined;
}

export function createArray<T extends Dtype>(dtype: T, length: number): ArrayOfDtype[T] {
  if (!Object.hasOwn(CONSTRUCTORS, dtype)) requireChoice('dtype', dtype, Object.keys(CONSTRUCTORS));
  try {
    return new CONSTRUCTORS[dtype](length) as ArrayOfDtype[T];
  } catch (cause) {
    throw new LimitError(`there is no memory for ${length} values of ${dtype}`, { cause });
  }
}

/** `length` values of `buffer`, from a byte offset on. */
export function viewAs(dtype: Dtype, buffer: ArrayBufferLike, offset: number, length: number): NumericArray {
  return new CONSTRUCTORS[dtype](buffer as ArrayBuffer, offset, length);
}

/** The least and greatest value of an integer dtype; `undefined` for a float. */
export function integerRange(dtype: Dtype): readonly [number, number] | undefined {
  return INTEGER_RANGES[dtype];
}

/** Rounds halves up, and saturates. */
export function saturate(value: number, min: number, max: number): number {
  return value <= min ? min : value >= max ? max : Math.round(value);
}

/** Copies computed values into `target` from `offset` on, rounding and saturating for an integer dtype. */
export function storeValues(target: NumericArray, offset: number, values: Float32Array | Float64Array): void {
  const range = integerRange(dtypeOf(target));
  if (range === undefined) return target.set(values, offset);
  const [min, max] = range;
  for (let i = 0; i < values.length; i++) target[offset + i] = saturate(values[i], min, max);
}

/** What to write so that a typed array neither wraps a value nor turns it into 0. */
export function storable<V>(value: V, dtype: Dtype | undefined): V {
  if (dtype === undefined) return value;
  const range = integerRange(dtype);
  if (typeof value !== 'number' || (range && Number.isNaN(value))) {
    throw new DomainError(`a grid of ${dtype} cannot hold ${describeValue(value)}`);
  }
  return range ? (saturate(value, range[0], range[1]) as V) : value;
}
