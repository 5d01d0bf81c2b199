import { nodeZlib } from '../io/node.js';

let table: Int32Array | undefined;

/** The checksum of PNG and ZIP. It goes on from that of the bytes before. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const zlib = nodeZlib();
  if (zlib?.crc32) return bytes.length > 0 ? zlib.crc32(bytes, before) : before;
  table ??= new Int32Array(256).map((_, remainder) => {
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
