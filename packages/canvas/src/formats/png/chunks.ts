import { FormatError } from '@grid/core';
import { crc32 } from '../../binary/crc32.js';
import { latin1, viewOf } from '../../io/bytes.js';

export const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

const NEEDED = ['IHDR', 'PLTE', 'IDAT', 'tRNS'];

/** The chunks that bear on the picture. Damage elsewhere is passed over, as is a missing IEND. */
export function* readChunks(bytes: Uint8Array): Generator<{ type: string; body: Uint8Array }> {
  if (SIGNATURE.some((byte, i) => bytes[i] !== byte)) {
    throw new FormatError('the signature is cut off or damaged, as by a transfer in text mode');
  }
  const view = viewOf(bytes);
  for (let at = SIGNATURE.length; at + 8 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    const type = latin1(bytes, at + 4, at + 8);
    if (type === 'IEND' || !/^[a-z]{4}$/i.test(type)) return;
    if (NEEDED.includes(type)) {
      if (end + 4 > bytes.length) throw new FormatError(`the ${type} chunk is cut off`);
      if (crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) {
        throw new FormatError(`the ${type} chunk at byte ${at} is damaged: its checksum is wrong`);
      }
    } else if (type[0] <= 'Z') {
      throw new FormatError(`the critical chunk ${type} is unknown`);
    }
    if (NEEDED.includes(type) || type === 'eXIf') yield { type, body: bytes.subarray(at + 8, end) };
    at = end + 4;
  }
}

export type Chunk = readonly [type: string, body: Uint8Array];

/** The file that has these chunks. */
export function writeChunks(chunks: readonly Chunk[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, [, body]) => sum + body.length + 12, SIGNATURE.length));
  const view = viewOf(bytes);
  bytes.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, body] of chunks) {
    const end = at + 8 + body.length;
    view.setUint32(at, body.length);
    bytes.set(new TextEncoder().encode(type), at + 4);
    bytes.set(body, at + 8);
    view.setUint32(end, crc32(bytes.subarray(at + 4, end)));
    at = end + 4;
  }
  return bytes;
}
