import { FormatError, type NumericArray } from '@grid/core';
import { copySamples, type SampleType, sizeOf } from '../../binary/samples.js';
import { type ByteSource, PAGE_SIZE, readExactly } from '../../io/byte-source.js';
import { latin1, viewOf } from '../../io/bytes.js';
import { TAG, type TagName } from './tags.js';

/** By TIFF's number for a field's type. Fractions are left out: no tag that is read has them. */
const FIELD_TYPES: Partial<Record<number, SampleType>> = {
  1: 'u1',
  2: 'u1',
  3: 'u2',
  4: 'u4',
  6: 'i1',
  7: 'u1',
  8: 'i2',
  9: 'i4',
  11: 'f4',
  12: 'f8',
  13: 'u4',
  16: 'u8',
  17: 'i8',
  18: 'u8',
};

const MOST_DIRECTORIES = 64;

/** Of a field that is read whole. The longest is a palette for 16 bits. */
const MOST_VALUES = 3 << 16;

interface Field {
  readonly type: SampleType;
  readonly count: number;
  /** The values themselves where they fit in the entry, and otherwise where they are. */
  readonly place: Uint8Array | number;
}

/** Reads a header's small parts, with a page of read-ahead, so that neighbours cost one request. */
class HeaderReader {
  private readonly pages: { offset: number; bytes: Uint8Array }[];

  constructor(
    private readonly source: ByteSource,
    head: Uint8Array,
    readonly littleEndian: boolean,
  ) {
    this.pages = [{ offset: 0, bytes: head }];
  }

  async read(offset: number, length: number, what: string): Promise<Uint8Array> {
    let page = this.pages.find(
      (held) => offset >= held.offset && offset + length <= held.offset + held.bytes.length,
    );
    if (!page) {
      if (length > PAGE_SIZE || !(offset >= 0 && offset < 2 ** 52))
        return readExactly(this.source, offset, length, what);
      page = { offset, bytes: await this.source.read(offset, PAGE_SIZE) };
      if (page.bytes.length < length)
        throw new FormatError(`${what} is cut off: the file ends before byte ${offset + length}`);
      this.pages.unshift(page);
      this.pages.splice(8);
    }
    return page.bytes.subarray(offset - page.offset, offset - page.offset + length);
  }

  number(bytes: Uint8Array, at: number, size: number): number {
    const view = viewOf(bytes);
    if (size === 8) return Number(view.getBigUint64(at, this.littleEndian));
    return size === 4 ? view.getUint32(at, this.littleEndian) : view.getUint16(at, this.littleEndian);
  }
}

/** The tags of one image. Values are fetched when asked for, since a large file's list of tiles is large too. */
export class Directory {
  constructor(
    private readonly reader: HeaderReader,
    private readonly fields: Map<number, Field>,
  ) {}

  get littleEndian(): boolean {
    return this.reader.littleEndian;
  }

  count(tag: TagName): number {
    return this.fields.get(TAG[tag])?.count ?? 0;
  }

  async values(
    tag: TagName,
    start = 0,
    count = Math.min(this.count(tag), MOST_VALUES),
  ): Promise<NumericArray> {
    const field = this.fields.get(TAG[tag]);
    if (!field) return new Uint8Array();
    const { type, place } = field;
    const size = sizeOf(type);
    const bytes =
      typeof place === 'number'
        ? await this.reader.read(place + start * size, count * size, `the tag ${tag}`)
        : place.subarray(start * size, (start + count) * size);
    return copySamples(bytes, type, this.littleEndian);
  }

  /** A tag that holds a count or a code. */
  async value(tag: TagName, fallback?: number): Promise<number> {
    const value = this.count(tag) > 0 ? (await this.values(tag, 0, 1))[0] : fallback;
    if (value === undefined || !Number.isInteger(value) || value < 0)
      throw new FormatError(`the tag ${tag} is missing or damaged`);
    return value;
  }

  async text(tag: TagName): Promise<string> {
    return latin1(Uint8Array.from(await this.values(tag)))
      .split('\0')[0]
      .trim();
  }
}

/** Follows the chain of directories only as far as it is read. */
export async function* readDirectories(source: ByteSource, head: Uint8Array): AsyncGenerator<Directory> {
  if (!/^(II[*+]\0|MM\0[*+])/.test(latin1(head, 0, 4))) throw new FormatError('the signature is missing');
  const reader = new HeaderReader(source, head, head[0] === 0x49);
  const isBig = reader.number(head, 2, 2) === 43;
  const [countSize, word] = isBig ? [8, 8] : [2, 4];
  const entrySize = 4 + 2 * word;
  const seen = new Set<number>();
  let offset = reader.number(await reader.read(word, word, 'the header'), 0, word);
  while (offset !== 0 && !seen.has(offset) && seen.size < MOST_DIRECTORIES) {
    seen.add(offset);
    const count = reader.number(await reader.read(offset, countSize, 'the directory'), 0, countSize);
    if (count > 65_535) throw new FormatError(`the directory is damaged: it claims ${count} tags`);
    const entries = await reader.read(offset + countSize, count * entrySize + word, 'the directory');
    const fields = new Map<number, Field>();
    for (let at = 0; at < count * entrySize; at += entrySize) {
      const type = FIELD_TYPES[reader.number(entries, at + 2, 2)];
      if (!type) continue;
      const length = reader.number(entries, at + 4, word);
      const slot = entries.subarray(at + 4 + word, at + entrySize);
      fields.set(reader.number(entries, at, 2), {
        type,
        count: length,
        place: length * sizeOf(type) <= word ? slot : reader.number(slot, 0, word),
      });
    }
    yield new Directory(reader, fields);
    offset = reader.number(entries, count * entrySize, word);
    // Some writers leave rubbish where the chain should end.
    if (offset + countSize > (source.size ?? Infinity)) return;
  }
}
