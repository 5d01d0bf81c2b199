// Decoders of the platform allocate what a header asks for, and some show half a picture without a word.
import { FormatError, type Size } from '@grid/core';
import { latin1, viewOf } from '../../io/bytes.js';
import type { Format } from '../../read/options.js';

/** The size that a file's first bytes declare, where they do. */
export function declaredSize(format: Format, head: Uint8Array): Size | undefined {
  const view = viewOf(head);
  if (format === 'gif' && head.length >= 10)
    return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
  if (format === 'webp' && head.length >= 31) {
    const chunk = latin1(head, 12, 16);
    const bits = (at: number, skip: number, count: number): number =>
      (view.getUint32(at, true) >>> skip) & ((1 << count) - 1);
    if (chunk === 'VP8X') return { width: 1 + bits(24, 0, 24), height: 1 + bits(27, 0, 24) };
    if (chunk === 'VP8L') return { width: 1 + bits(21, 0, 14), height: 1 + bits(21, 14, 14) };
    return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
  }
  if (format !== 'avif' && format !== 'heic') return undefined;
  // Each tile and thumbnail has a box with its size, and the picture's is the largest.
  return [...latin1(head, 0, head.length - 8).matchAll(/\0\0\0.ispe\0\0\0\0/gs)]
    .map(({ index }) => ({ width: view.getUint32(index + 12), height: view.getUint32(index + 16) }))
    .sort((a, b) => b.width * b.height - a.width * a.height)[0];
}

export function requireWhole(format: Format, bytes: Uint8Array): void {
  if (!(neededLength(format, bytes) <= bytes.length))
    throw new FormatError(`the data is cut off after ${bytes.length} bytes`);
}

function neededLength(format: Format, bytes: Uint8Array): number {
  if (bytes.length < 14) return Infinity;
  const view = viewOf(bytes);
  if (format === 'webp') return 8 + view.getUint32(4, true);
  if (format === 'gif') return endOfFirstFrame(bytes);
  let end = 0;
  if (format === 'avif' || format === 'heic') {
    while (end + 8 <= bytes.length && view.getUint32(end) >= 8) end += view.getUint32(end);
  }
  return end;
}

function endOfFirstFrame(bytes: Uint8Array): number {
  const paletteLength = (flags: number): number => (flags & 128 ? 6 << (flags & 7) : 0);
  for (let at = 13 + paletteLength(bytes[10]); at < bytes.length;) {
    const isFrame = bytes[at] === 0x2c;
    at += isFrame ? 11 + paletteLength(bytes[at + 9]) : 2;
    while (bytes[at] > 0) at += bytes[at] + 1;
    at++;
    if (isFrame) return at;
  }
  return Infinity;
}
