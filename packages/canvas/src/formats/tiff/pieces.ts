import { FormatError, type Region } from '@grid/core';
import { type ByteSource, readExactly } from '../../io/byte-source.js';
import { COMPRESSION } from './block-decoder.js';
import type { Layout } from './layout.js';

/** Bytes of the file that decode to whole rows of one block. A sparse block has none. */
export interface Piece {
  readonly plane: number;
  readonly x: number;
  readonly y: number;
  readonly rows: number;
  readonly offset: number;
  readonly length: number;
}

/** Neighbours are fetched together, up to this many bytes and over gaps this wide. */
const BATCH_BYTES = 1 << 20;
const WIDEST_GAP = 64;
const READS_AHEAD = 3;

/** The pieces under a region, plane by plane. */
export async function listPieces(
  layout: Layout,
  region: Region,
  planes: readonly number[],
  pause: () => Promise<void>,
): Promise<Piece[]> {
  const { directory, block, width, height, rowBytes } = layout;
  const [offsetTag, lengthTag] =
    directory.count('tileOffsets') > 0
      ? (['tileOffsets', 'tileByteCounts'] as const)
      : (['stripOffsets', 'stripByteCounts'] as const);
  const across = Math.ceil(width / block.width);
  const down = Math.ceil(height / block.height);
  const isPlain = layout.compression === COMPRESSION.none;
  const due = across * down * (layout.bands / layout.stride);
  // Without compression the lengths follow from the size, and some writers leave them out.
  const listed = Math.min(directory.count(offsetTag), directory.count(lengthTag) || (isPlain ? due : 0));
  if (listed < due) throw new FormatError(`${due} strips or tiles are due, but ${listed} are listed`);

  const bottom = region.y + region.height;
  const left = Math.floor(region.x / block.width);
  const columns = Math.ceil((region.x + region.width) / block.width) - left;
  const pieces: Piece[] = [];
  for (const plane of planes) {
    for (let row = Math.floor(region.y / block.height); row * block.height < bottom; row++) {
      const first = (plane * down + row) * across + left;
      const offsets = await directory.values(offsetTag, first, columns);
      const lengths = await directory.values(lengthTag, first, columns);
      await pause();
      const top = row * block.height;
      const end = Math.min(bottom, top + block.height);
      for (let i = 0; i < columns; i++) {
        const [x, offset, length = Infinity] = [(left + i) * block.width, offsets[i], lengths.at(i)];
        if (!Number.isSafeInteger(offset) || length < 0 || length % 1 > 0 || Number.isNaN(length))
          throw new FormatError('the list of strips or tiles is damaged');
        if (offset === 0 || length === 0 || !isPlain) {
          if (offset !== 0 && length > 1024 + 16 * block.height * rowBytes + BATCH_BYTES)
            throw new FormatError(`a strip or tile claims ${length} bytes, far more than its cells need`);
          pieces.push({ plane, x, y: top, rows: end - top, offset, length: offset === 0 ? 0 : length });
          continue;
        }
        if (length < (end - top) * rowBytes)
          throw new FormatError(
            `a strip or tile is cut off: it holds ${length} of ${(end - top) * rowBytes} bytes`,
          );
        // Plain rows can be read apart, so even a file that is one huge strip has windows.
        const step = Math.ceil(BATCH_BYTES / rowBytes);
        for (let y = Math.max(top, region.y); y < end; y += step) {
          const rows = Math.min(step, end - y);
          pieces.push({ plane, x, y, rows, offset: offset + (y - top) * rowBytes, length: rows * rowBytes });
        }
      }
    }
  }
  return pieces;
}

/** Gives each piece with its bytes, in order, while the next reads are under way. */
export async function* fetchPieces(
  source: ByteSource,
  pieces: readonly Piece[],
): AsyncGenerator<[Piece, Uint8Array]> {
  const batches: { start: number; end: number; members: Piece[] }[] = [];
  for (const piece of pieces) {
    const { offset, length } = piece;
    const last = batches.at(-1);
    if (last && length === 0) last.members.push(piece);
    else if (
      last &&
      last.end > 0 &&
      offset >= last.end &&
      offset <= last.end + WIDEST_GAP &&
      offset + length - last.start <= BATCH_BYTES
    ) {
      last.members.push(piece);
      last.end = offset + length;
    } else
      batches.push(
        length === 0
          ? { start: 0, end: 0, members: [piece] }
          : { start: offset, end: offset + length, members: [piece] },
      );
  }
  const reads: Promise<Uint8Array>[] = [];
  for (const [index, { start, members }] of batches.entries()) {
    for (const next of batches.slice(index + reads.length, index + 1 + READS_AHEAD)) {
      const read = readExactly(source, next.start, next.end - next.start, 'a strip or tile');
      // Its failure is reported when its turn comes, or never if an earlier one fails.
      read.catch(() => {});
      reads.push(read);
    }
    const bytes = await reads.splice(0, 1)[0];
    for (const piece of members)
      yield [piece, bytes.subarray(piece.offset - start, piece.offset - start + piece.length)];
  }
}
