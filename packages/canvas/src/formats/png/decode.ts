import { FormatError, Grid, type Size } from '@grid/core';
import { unpackBits } from '../../binary/samples.js';
import { inflatePieces, requireInflatable } from '../../compression/deflate.js';
import { viewOf } from '../../io/bytes.js';
import { exifOrientation } from '../../picture/orient.js';
import { blackPalette } from '../../picture/to-picture.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { readChunks } from './chunks.js';
import { unfilter } from './filters.js';

interface Header extends Size {
  readonly depth: number;
  readonly channels: number;
  readonly isIndexed: boolean;
  readonly isInterlaced: boolean;
}

/** A row in the stream: `count` pixels of line y, from x on, `stepX` apart. */
interface Row {
  readonly x: number;
  readonly y: number;
  readonly stepX: number;
  readonly count: number;
  /** The row's filter number, and then its bytes. */
  readonly line: Uint8Array;
  readonly above: Uint8Array;
}

const COLOR_TYPES: Partial<Record<number, { channels: number; depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** The first x and y of each pass, and its steps. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export async function decode(job: Job): Promise<Stored> {
  const header = readHeader(job.head);
  job.admit(header);
  const chunks = [...readChunks(await job.readAll())];
  const find = (type: string): Uint8Array | undefined => chunks.find((chunk) => chunk.type === type)?.body;
  const parts = chunks.filter(({ type }) => type === 'IDAT').map(({ body }) => body);
  if (parts.length === 0) throw new FormatError('the pixels are cut off or missing: there is no IDAT chunk');
  const [key, exif] = [find('tRNS'), find('eXIf')];
  const { channels, depth, isIndexed } = header;
  const maxValue = 2 ** depth - 1;
  const hasKey = !isIndexed && channels % 2 === 1 && key?.length === 2 * channels;
  return {
    maxValue,
    palette: isIndexed ? readPalette(find('PLTE'), key) : undefined,
    transparent: hasKey
      ? Array.from({ length: channels }, (_, i) => viewOf(key).getUint16(2 * i) & maxValue)
      : undefined,
    orientation: exif && exifOrientation(exif),
    grid: await readPixels(header, parts, job),
  };
}

function readHeader(head: Uint8Array): Header {
  const [first] = readChunks(head);
  if (first?.type !== 'IHDR' || first.body.length !== 13)
    throw new FormatError('the IHDR chunk is cut off or missing');
  const view = viewOf(first.body);
  const [depth, colorType, compression, filtering, interlace] = first.body.subarray(8);
  const kind = COLOR_TYPES[colorType];
  if (!kind?.depths.includes(depth))
    throw new FormatError(`colour type ${colorType} with ${depth} bits does not exist`);
  if (compression !== 0 || filtering !== 0 || interlace > 1)
    throw new FormatError('the method of compression, filtering or interlacing is unknown');
  return {
    width: view.getUint32(0),
    height: view.getUint32(4),
    depth,
    channels: kind.channels,
    isIndexed: colorType === 3,
    isInterlaced: interlace === 1,
  };
}

function readPalette(colors?: Uint8Array, alphas?: Uint8Array): Uint8Array {
  if (colors === undefined) throw new FormatError('the palette is missing');
  const palette = blackPalette(256);
  for (let i = 0; i < 256 && 3 * i + 3 <= colors.length; i++) {
    palette.set(colors.subarray(3 * i, 3 * i + 3), 4 * i);
    palette[4 * i + 3] = alphas?.[i] ?? 255;
  }
  return palette;
}

function* rowsOf({ width, height, depth, channels, isInterlaced }: Header): Generator<Row, undefined> {
  for (const [x, firstY, stepX, stepY] of isInterlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    const count = Math.ceil((width - x) / stepX);
    if (count <= 0) continue;
    let line = new Uint8Array(1 + Math.ceil((count * channels * depth) / 8));
    let above = line.slice();
    for (let y = firstY; y < height; y += stepY) {
      yield { x, y, stepX, count, line, above };
      [line, above] = [above, line];
    }
  }
}

/** Inflates row by row, and stops at the last one, whatever more the stream holds. */
async function readPixels(header: Header, parts: Uint8Array[], job: Job): Promise<Grid> {
  const { width, height, channels, depth } = header;
  const total = (width * height * channels * depth) / 8;
  requireInflatable(
    parts.reduce((sum, part) => sum + part.length, 0),
    total,
  );
  const grid = Grid.create({ width, height, channels, dtype: depth === 16 ? 'uint16' : 'uint8' });
  const rows = rowsOf(header);
  let row = rows.next().value;
  let filled = 0;
  let inflated = 0;
  for await (const piece of inflatePieces(parts)) {
    for (let at = 0; row && at < piece.length;) {
      const part = piece.subarray(at, at + row.line.length - filled);
      row.line.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < row.line.length) break;
      storeRow(row, depth, grid);
      row = rows.next().value;
      filled = 0;
    }
    if (row === undefined) return grid;
    await job.advance((inflated += piece.length) / total);
  }
  throw new FormatError(`the pixels are cut off at row ${row?.y} of ${height}`);
}

function storeRow(
  { x, y, stepX, count, line, above }: Row,
  depth: number,
  grid: Grid<Uint8Array | Uint16Array>,
): void {
  const { width, channels, data } = grid;
  const bytes = line.subarray(1);
  unfilter(line[0], bytes, above.subarray(1), Math.ceil((channels * depth) / 8));
  const start = (y * width + x) * channels;
  const length = count * channels;
  const samples = stepX === 1 ? data.subarray(start, start + length) : new Uint16Array(length);
  if (depth === 8) samples.set(bytes);
  else if (depth < 8) unpackBits(bytes, depth, length, samples);
  else for (let i = 0; i < length; i++) samples[i] = (bytes[2 * i] << 8) | bytes[2 * i + 1];
  if (stepX === 1) return;
  for (let i = 0, to = start; i < length; to += stepX * channels) {
    for (let channel = 0; channel < channels; channel++) data[to + channel] = samples[i++];
  }
}
