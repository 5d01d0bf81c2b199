import { FormatError } from '@grid/core';
import { Decompress } from 'fzstd';
import { tooLong, undecodable } from './deflate.js';

const SINGLE_SEGMENT = 0x20;

/** Refuses a stream that holds more than `limit` bytes. */
export function decodeZstd(bytes: Uint8Array, limit: number): Uint8Array {
  const out = new Uint8Array(limit);
  let filled = 0;
  const stream = new Decompress((piece) => {
    if (filled + piece.length > limit) throw tooLong(limit);
    out.set(piece, filled);
    filled += piece.length;
  });
  try {
    stream.push(withWindowFor(bytes, limit), true);
  } catch (cause) {
    throw cause instanceof FormatError ? cause : undecodable(cause);
  }
  return out.subarray(0, filled);
}

/** The decoder allocates and shifts whatever window the frame names, though no more than the output can be in use. */
function withWindowFor(bytes: Uint8Array, limit: number): Uint8Array {
  const frame = new Uint8Array(bytes);
  const flags = frame[4];
  if (flags & SINGLE_SEGMENT) {
    // Here the window is the content's size, which follows the dictionary's number.
    const start = 5 + [0, 1, 2, 4][flags & 3];
    const size = frame
      .subarray(start, start + 2 ** (flags >> 6))
      .reduceRight((sum, byte) => 256 * sum + byte, 0);
    if (size > limit) throw tooLong(limit);
  } else {
    frame[5] = Math.min(frame[5], Math.max(7, Math.ceil(Math.log2(limit)) - 10) << 3);
  }
  return frame;
}
