import type { Dtype, NumericArray } from '@grid/core';

/** A binary number, as NumPy names it: unsigned, signed or float, and its bytes. */
export type SampleType = `${'u' | 'i'}${1 | 2 | 4 | 8}` | `f${2 | 4 | 8}`;

export const SAMPLE_TYPE_OF: Record<Dtype, SampleType> = {
  uint8: 'u1',
  uint8clamped: 'u1',
  int8: 'i1',
  uint16: 'u2',
  int16: 'i2',
  uint32: 'u4',
  int32: 'i4',
  float32: 'f4',
  float64: 'f8',
};

const VIEWS: Record<SampleType, (buffer: ArrayBufferLike, offset: number, count: number) => NumericArray> = {
  u1: (...place) => new Uint8Array(...place),
  i1: (...place) => new Int8Array(...place),
  u2: (...place) => new Uint16Array(...place),
  i2: (...place) => new Int16Array(...place),
  u4: (...place) => new Uint32Array(...place),
  i4: (...place) => new Int32Array(...place),
  f4: (...place) => new Float32Array(...place),
  f8: (...place) => new Float64Array(...place),
  f2: (...place) => new Float32Array(new Uint16Array(...place)).map(fromHalf),
  u8: (...place) => fromLongs(new BigUint64Array(...place)),
  i8: (...place) => fromLongs(new BigInt64Array(...place)),
};

export const isSampleType = (name: string): name is SampleType => Object.hasOwn(VIEWS, name);

export const sizeOf = (type: SampleType): number => Number(type[1]);

/** Reads aligned little-endian bytes, in place where a typed array can. Every engine that we run on is little-endian. */
export function viewSamples(bytes: Uint8Array, type: SampleType): NumericArray {
  return VIEWS[type](bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / sizeOf(type)));
}

export function copySamples(bytes: Uint8Array, type: SampleType, littleEndian: boolean): NumericArray {
  const copy = new Uint8Array(bytes);
  if (!littleEndian) swapBytes(copy, sizeOf(type));
  return viewSamples(copy, type);
}

export function swapBytes(bytes: Uint8Array, size: number): void {
  for (let low = 0, high = size - 1; low < high; low++, high--) {
    for (let i = low, j = high; j < bytes.length; i += size, j += size) {
      const byte = bytes[i];
      bytes[i] = bytes[j];
      bytes[j] = byte;
    }
  }
}

/** Reads samples of `bits` each, the highest bit first, from rows that each start on a whole byte. */
export function unpackBits(bytes: Uint8Array, bits: number, perRow: number, target: NumericArray): void {
  const scale = 2 ** bits;
  for (let at = 0, i = 0; i < target.length;) {
    let held = 0;
    let count = 0;
    for (const end = i + perRow; i < end; i++) {
      for (; count < bits; count += 8) held = held * 256 + bytes[at++];
      count -= bits;
      target[i] = Math.floor(held / (1 << count)) % scale;
      held &= (1 << count) - 1;
    }
  }
}

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const sign = bits >> 15 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

function fromLongs(longs: BigInt64Array | BigUint64Array): Float64Array {
  const numbers = new Float64Array(longs.buffer, longs.byteOffset, longs.length);
  for (let i = 0; i < longs.length; i++) numbers[i] = Number(longs[i]);
  return numbers;
}
