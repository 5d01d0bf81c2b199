import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { listEntries, type ZipEntry } from '../../archive/zip.js';
import { crc32 } from '../../binary/crc32.js';
import { inflate, inflatePieces } from '../../compression/deflate.js';
import { memorySource, PAGE_SIZE } from '../../io/byte-source.js';
import { concatenate } from '../../io/bytes.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { type Header, readHeader } from './header.js';
import { decodeArray } from './npy.js';

interface Member {
  readonly key: string;
  readonly entry: ZipEntry;
  readonly header: Header;
}

export async function decode(job: Job): Promise<Stored> {
  const members: Member[] = [];
  const file = await job.readAll();
  for (const entry of await listEntries(memorySource(file), file.length)) {
    if (!entry.name.endsWith('.npy') || entry.name.startsWith('__MACOSX/')) continue;
    members.push({ key: entry.name.slice(0, -4), entry, header: readHeader(await readStart(entry)) });
    await job.advance(0);
  }
  const { key, entry, header } = choose(members, job.options.key);
  return decodeArray(header, job, async (length) => {
    if (entry.size !== header.end + length)
      throw new FormatError(
        `${key} has ${entry.size - header.end} bytes of values, but its header promises ${length}`,
      );
    const bytes = await readEntry(entry);
    // The values move to the front, so that they are aligned and start their buffer.
    const values = bytes.copyWithin(0, header.end).subarray(0, length);
    return values.byteOffset === 0 && length > 1 << 16 ? values : values.slice();
  });
}

async function readStart(entry: ZipEntry): Promise<Uint8Array> {
  const { packed, isDeflated } = await entry.open();
  if (!isDeflated) return packed.read(0, PAGE_SIZE);
  let start: Uint8Array = new Uint8Array();
  for await (const piece of inflatePieces([await packed.read(0, Infinity)], 'raw')) {
    start = concatenate([start, piece.subarray(0, PAGE_SIZE)]);
    if (start.length >= PAGE_SIZE) break;
  }
  return start;
}

/** Gives new memory. */
async function readEntry(entry: ZipEntry): Promise<Uint8Array> {
  const { packed, isDeflated } = await entry.open();
  const stored = await packed.read(0, Infinity);
  const bytes = isDeflated ? await inflate(stored, entry.size, true) : new Uint8Array(stored);
  if (bytes.length !== entry.size || crc32(bytes) !== entry.checksum)
    throw new FormatError(`${entry.name} is damaged: its checksum is wrong`);
  return bytes;
}

function choose(members: Member[], key: string | undefined): Member {
  const grids = members.filter(({ header }) => header.shape.length === 2);
  const fitting =
    key !== undefined ? members.filter((member) => member.key === key) : grids.length > 0 ? grids : members;
  if (fitting.length === 1) return fitting[0];
  const list = members
    .slice(0, 20)
    .map((member) => `${member.key} (${member.header.shape.join('×')})`)
    .join(', ');
  const problem =
    key === undefined
      ? `there are ${grids.length} arrays of 2 dimensions`
      : `there is no array ${describeValue(key)}`;
  throw new FormatError(`${problem}; the key option chooses among ${list || 'none'}`);
}
