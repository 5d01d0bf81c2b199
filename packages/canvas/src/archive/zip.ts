import { FormatError, LimitError } from '@grid/core';
import { type ByteSource, readExactly } from '../io/byte-source.js';
import { viewOf } from '../io/bytes.js';

export interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly checksum: number;
  /** The entry's bytes as the archive holds them. */
  open(): Promise<{ packed: ByteSource & { size: number }; isDeflated: boolean }>;
}

const SIGNATURE = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50 };
const IN_ZIP64 = 0xffffffff;
const METHOD_NAMES: Partial<Record<number, string>> = { 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA', 93: 'ZSTD' };

/** The end record, the longest comment, and ZIP64's locator. */
const LONGEST_TAIL = 22 + 65_535 + 20;
const LONGEST_LIST = 1 << 26;

function numbersIn(bytes: Uint8Array): (at: number, size: 2 | 4 | 8) => number {
  const view = viewOf(bytes);
  return (at, size) => {
    if (at < 0 || at + size > bytes.length)
      throw new FormatError("the ZIP archive's list of files is cut off or damaged");
    return size === 2
      ? view.getUint16(at, true)
      : size === 4
        ? view.getUint32(at, true)
        : Number(view.getBigUint64(at, true));
  };
}

/** Reads only the list at the archive's end. */
export async function listEntries(source: ByteSource, size: number): Promise<ZipEntry[]> {
  const bytes = await readList(source, size);
  const number = numbersIn(bytes);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < bytes.length;) {
    if (number(at, 4) !== SIGNATURE.entry)
      throw new FormatError("the ZIP archive's list of files is damaged");
    const [flags, method] = [number(at + 8, 2), number(at + 10, 2)];
    const extras = at + 46 + number(at + 28, 2);
    const extrasEnd = extras + number(at + 30, 2);
    // Numbers too large for their fields follow each other in the extra field of type 1.
    let wide = extras;
    while (wide + 4 <= extrasEnd && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
    wide -= 4;
    const [unpacked, packedSize, local] = [24, 20, 42].map((field) =>
      number(at + field, 4) === IN_ZIP64 ? number((wide += 8), 8) : number(at + field, 4),
    );
    const name = new TextDecoder().decode(bytes.slice(at + 46, extras)).replaceAll('\\', '/');
    const open: ZipEntry['open'] = async () => {
      if (flags & 1) throw new FormatError(`${name} is encrypted`);
      if (method !== 0 && method !== 8)
        throw new FormatError(
          `${name} is compressed by ${METHOD_NAMES[method] ?? `method ${method}`}, which is not supported; unpack it first`,
        );
      const header = numbersIn(await readExactly(source, local, 30, name));
      const start = local + 30 + header(26, 2) + header(28, 2);
      const read: ByteSource['read'] = (offset, length) =>
        offset >= packedSize
          ? Promise.resolve(new Uint8Array())
          : readExactly(source, start + offset, Math.min(length, packedSize - offset), name);
      return { packed: { size: packedSize, read }, isDeflated: method === 8 };
    };
    entries.push({ name, size: unpacked, checksum: number(at + 16, 4), open });
    at = extrasEnd + number(at + 32, 2);
  }
  return entries;
}

async function readList(source: ByteSource, size: number): Promise<Uint8Array> {
  const what = "the ZIP archive's list of files";
  const tailStart = Math.max(0, size - LONGEST_TAIL);
  const tail = await source.read(tailStart, size - tailStart);
  const number = numbersIn(tail);
  let end = tail.length - 22;
  while (number(end, 4) !== SIGNATURE.end) end--;
  const end64 = end >= 20 && number(end - 20, 4) === SIGNATURE.locator64 ? number(end - 12, 8) : undefined;
  const start =
    end64 === undefined ? number(end + 16, 4) : numbersIn(await readExactly(source, end64, 56, what))(48, 8);
  const length = (end64 ?? tailStart + end) - start;
  if (length > LONGEST_LIST) throw new LimitError(`${what} is past the limit of ${LONGEST_LIST} bytes`);
  return start >= tailStart && length >= 0
    ? tail.subarray(start - tailStart, start - tailStart + length)
    : readExactly(source, start, length, what);
}
