import { FormatError, LimitError } from '@grid/core';
import { Decompress } from 'fzstd';
import { viewOf } from '../io/bytes.js';
import { tooLong, undecodable } from './deflate.js';

const MAGIC = 0xfd2fb528;
const [SINGLE_SEGMENT, HAS_CHECKSUM] = [0x20, 0x04];
const RUN_BLOCK = 1;

/** Refuses a stream that holds more than `limit` bytes. `pause` is awaited between blocks, and may stop the work. */
export async function decodeZstd(
  bytes: Uint8Array,
  limit: number,
  pause?: () => Promise<void>,
): Promise<Uint8Array> {
  const frame = new Uint8Array(bytes);
  const { window, ends } = survey(frame, limit);
  // The decoder shifts its whole window after each block. A real file pays for that with its own length.
  if (ends.length > 64 + limit / 4096 || ends.length * window > 2 ** 31 + 32 * limit + 8192 * frame.length)
    throw new LimitError(
      `${ends.length} ZSTD blocks with a window of ${window} bytes are past the limit on work for ${frame.length} bytes`,
    );
  const out = new Uint8Array(limit);
  let filled = 0;
  const stream = new Decompress((piece) => {
    if (filled + piece.length > limit) throw tooLong(limit);
    out.set(piece, filled);
    filled += piece.length;
  });
  let start = 0;
  for (const [i, end] of ends.entries()) {
    const isLast = i === ends.length - 1;
    // The decoder waits for the longest header that a frame may have.
    if (end < 32 && !isLast) continue;
    try {
      stream.push(frame.subarray(start, end), isLast);
    } catch (cause) {
      throw cause instanceof FormatError ? cause : undecodable(cause);
    }
    start = end;
    await pause?.();
  }
  return out.subarray(0, filled);
}

/**
 * Finds where the first frame's blocks end; libtiff reads no second frame. The decoder allocates whatever window
 * is named, though no more than the output can be in use, so the frame is made to name no more.
 */
function survey(frame: Uint8Array, limit: number): { window: number; ends: number[] } {
  if (frame.length < 9 || viewOf(frame).getUint32(0, true) !== MAGIC) throw undecodable('it is not ZSTD');
  const flags = frame[4];
  const isSingle = (flags & SINGLE_SEGMENT) !== 0;
  const sizeAt = (isSingle ? 5 : 6) + [0, 1, 2, 4][flags & 3];
  const blocksAt = sizeAt + (flags >> 6 || isSingle ? 2 ** (flags >> 6) : 0);
  const size = frame.subarray(sizeAt, blocksAt).reduceRight((sum, byte) => 256 * sum + byte, 0);
  if (size > limit) throw tooLong(limit);
  if (!isSingle) frame[5] = Math.min(frame[5], Math.max(7, Math.ceil(Math.log2(limit)) - 10) << 3);

  const ends = [];
  for (let at = blocksAt, isLast = false; !isLast; ends.push(at)) {
    const header = frame[at] | (frame[at + 1] << 8) | (frame[at + 2] << 16);
    isLast = (header & 1) === 1;
    at +=
      3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3) + (isLast && flags & HAS_CHECKSUM ? 4 : 0);
    if (at > frame.length) throw undecodable('unexpected end of file');
  }
  return { window: isSingle ? size : 2 ** (10 + (frame[5] >> 3)) * (1 + (frame[5] & 7) / 8), ends };
}
