import { FormatError } from '@grid/core';
import { crc32 } from '../../binary/crc32.js';
import { inflate, inflatePieces } from '../../compression/deflate.js';
import { PAGE_SIZE } from '../../io/byte-source.js';
import { concatenate, viewOf } from '../../io/bytes.js';

export interface ZipEntry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly packed: Uint8Array;
  readonly size: number;
  readonly checksum: number;
}

const SIGNATURE = { end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50, entry: 0x02014b50 };
const IN_ZIP64 = 0xffffffff;

export function listEntries(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const number = (at: number, size: 2 | 4 | 8): number => {
    if (at < 0 || at + size > bytes.length) throw new FormatError('the list of arrays is cut off or damaged');
    return size === 2
      ? view.getUint16(at, true)
      : size === 4
        ? view.getUint32(at, true)
        : Number(view.getBigUint64(at, true));
  };
  let end = bytes.length - 22;
  while (number(end, 4) !== SIGNATURE.end) end--;
  const end64 = end >= 20 && number(end - 20, 4) === SIGNATURE.locator64 ? number(end - 12, 8) : undefined;
  let at = end64 === undefined ? number(end + 16, 4) : number(end64 + 48, 8);

  const entries = [];
  while (number(at, 4) === SIGNATURE.entry) {
    const method = number(at + 10, 2);
    if (number(at + 8, 2) & 1) throw new FormatError('the arrays are encrypted');
    if (method !== 0 && method !== 8)
      throw new FormatError(`ZIP compression method ${method} is not supported`);
    const extras = at + 46 + number(at + 28, 2);
    const extrasEnd = extras + number(at + 30, 2);
    // Numbers too large for their fields follow each other in the extra field of type 1.
    let wide = extras;
    while (wide + 4 <= extrasEnd && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
    wide -= 4;
    const [size, packedSize, local] = [24, 20, 42].map((field) =>
      number(at + field, 4) === IN_ZIP64 ? number((wide += 8), 8) : number(at + field, 4),
    );
    const start = local + 30 + number(local + 26, 2) + number(local + 28, 2);
    const name = new TextDecoder().decode(bytes.slice(at + 46, extras));
    entries.push({
      name,
      size,
      isDeflated: method === 8,
      packed: bytes.subarray(start, start + packedSize),
      checksum: number(at + 16, 4),
    });
    at = extrasEnd + number(at + 32, 2);
  }
  if (at !== (end64 ?? end)) throw new FormatError('the list of arrays is damaged');
  return entries;
}

export async function readStart({ packed, isDeflated }: ZipEntry): Promise<Uint8Array> {
  if (!isDeflated) return packed.subarray(0, PAGE_SIZE);
  let start: Uint8Array = new Uint8Array();
  for await (const piece of inflatePieces([packed], true)) {
    start = concatenate([start, piece.subarray(0, PAGE_SIZE)]);
    if (start.length >= PAGE_SIZE) break;
  }
  return start;
}

/** Gives new memory. */
export async function readEntry({ name, packed, isDeflated, size, checksum }: ZipEntry): Promise<Uint8Array> {
  const bytes = isDeflated ? await inflate(packed, size, true) : new Uint8Array(packed);
  if (bytes.length !== size || crc32(bytes) !== checksum)
    throw new FormatError(`${name} is damaged: its checksum is wrong`);
  return bytes;
}
