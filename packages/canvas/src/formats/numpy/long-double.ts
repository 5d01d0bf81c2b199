import { viewOf } from '../../io/bytes.js';

/**
 * Rounds little-endian long doubles to float64. One dtype names both x86's 80 bits, which are padded with
 * whatever was in memory, and the 128 bits of other processors. Only x86's spell out their leading 1.
 */
export function fromLongDoubles(bytes: Uint8Array): Float64Array {
  const view = viewOf(bytes);
  const values = new Float64Array(bytes.length / 16);
  const looksX86 = (at: number): boolean =>
    bytes[at + 7] > 127 === (view.getUint16(at + 8, true) & 0x7fff) > 0;
  const isZeroOnX86 = (at: number): boolean => view.getBigUint64(at, true) === 0n;
  const isX86 =
    values.every((_, i) => looksX86(16 * i)) &&
    !values.every(
      (_, i) => isZeroOnX86(16 * i) && (view.getUint16(16 * i + 14, true) & 0x3c00) % 0x3c00 === 0,
    );
  return values.map((_, i) => {
    const at = 16 * i;
    const top = view.getUint16(at + (isX86 ? 8 : 14), true);
    const exponent = top & 0x7fff;
    const fraction = view.getBigUint64(at + (isX86 ? 0 : 6), true);
    const significand = isX86 ? Number(fraction) / 2 ** 63 : Number(fraction + (1n << 64n)) / 2 ** 64;
    const size =
      exponent === 0x7fff ? (significand === 1 ? Infinity : NaN) : significand * 2 ** (exponent - 16_383);
    return top >> 15 ? -size : size;
  });
}
