import { FormatError, LimitError } from '@grid/core';
import { crc32 } from '../binary/crc32.js';
import { inflatePieces } from '../compression/deflate.js';
import { type ByteSource, memorySource } from '../io/byte-source.js';
import { type OpenSource, openInFolder } from '../io/folder.js';
import { streamSource } from '../io/stream-source.js';
import { Pacer } from '../read/pacer.js';
import { listEntries, type ZipEntry } from './zip.js';

export interface Unpacking {
  readonly entry?: string;
  readonly signal?: AbortSignal;
  /** The most bytes that one file may inflate to. */
  readonly limit: number;
  /** Whether little of the file may be needed. */
  readonly inParts: boolean;
}

const READ_BYTES = 1 << 20;

const pastLimit = (limit: number): LimitError =>
  new LimitError(
    `the file inflates past the limit of ${limit} bytes; ${limit < 2 ** 31 ? 'maxCells raises it' : 'unpack it first'}`,
  );

async function* piecesOf(source: ByteSource): AsyncGenerator<Uint8Array> {
  for (let offset = 0; ;) {
    const piece = await source.read(offset, READ_BYTES);
    if (piece.length === 0) return;
    offset += piece.length;
    yield piece;
  }
}

function sourceOf(
  pieces: AsyncGenerator<Uint8Array>,
  expected: number,
  { limit, signal }: Unpacking,
): ByteSource {
  const pacer = new Pacer(signal);
  return streamSource({
    async next() {
      await pacer.pause();
      const piece = await pieces.next();
      return piece.done ? undefined : piece.value;
    },
    cancel: () => void pieces.return(undefined).catch(() => {}),
    expected,
    limit,
    pastLimit: () => pastLimit(limit),
  });
}

export function gunzip({ bytes, name, beside, isEntry }: OpenSource, unpacking: Unpacking): OpenSource {
  const inflated = sourceOf(inflatePieces(piecesOf(bytes), 'gzip'), 0, unpacking);
  return { bytes: inflated, name: name?.replace(/\.gz$/i, ''), beside, isEntry };
}

export async function unzip({ bytes }: OpenSource, unpacking: Unpacking): Promise<OpenSource> {
  const whole = bytes.size === undefined ? memorySource(await bytes.read(0, Infinity)) : bytes;
  const entries = await listEntries(whole, whole.size ?? 0);
  const folder = new Map(entries.map((entry) => [entry.name, () => openEntry(entry, unpacking)]));
  return openInFolder(folder, unpacking.entry, 'ZIP archive');
}

/** Inflates as far as it is read. The checksum is tested when the end is reached. */
async function openEntry(entry: ZipEntry, unpacking: Unpacking): Promise<ByteSource> {
  const { name, size, checksum } = entry;
  const { packed, isDeflated } = await entry.open();
  if (!isDeflated && unpacking.inParts) return packed;
  if (size > unpacking.limit) throw pastLimit(unpacking.limit);
  async function* checked(): AsyncGenerator<Uint8Array> {
    let [length, sum] = [0, 0];
    for await (const piece of isDeflated ? inflatePieces(piecesOf(packed), 'raw') : piecesOf(packed)) {
      length += piece.length;
      if (length > size)
        throw new FormatError(`${name} holds more than the ${size} bytes that the header promises`);
      sum = crc32(piece, sum);
      yield piece;
    }
    if (length !== size || sum !== checksum)
      throw new FormatError(`${name} is damaged: its checksum is wrong`);
  }
  return { ...sourceOf(checked(), size, unpacking), size };
}
