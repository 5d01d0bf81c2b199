import { withArena } from '@grid/core/kernel';
import { swapBytes } from '../../binary/samples.js';
import { deflatePieces, type Piece } from '../../compression/compress.js';
import { predictKernels } from '../../compression/predict.js';
import { MAX_AHEAD } from '../../compression/side-by-side.js';
import { bytesOf, viewOf } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';
import { type Chunk, writeChunks } from './chunks.js';

const COLOR_TYPE_BY_CHANNELS = [0, 4, 2, 6];

/** A piece starts without the history of the one before, which at this size costs next to nothing. */
const PIECE_BYTES = 1 << 20;
/** Zeros before a row, and room after it, for the kernel. */
const MARGIN = 16;

function* filteredPieces({ width, height, channels, data }: Picture, rows: number): Generator<Piece> {
  const size = data.BYTES_PER_ELEMENT;
  const length = width * channels * size;
  const bytes = bytesOf(data);
  // A piece's memory serves again once it must have been deflated.
  const held: Uint8Array[] = [];
  for (let top = 0; top < height; top += rows) {
    const bottom = Math.min(height, top + rows);
    const total = (bottom - top) * (length + 1);
    yield withArena(total + 2 * length + 5 * MARGIN, (arena) => {
      const kernels = arena.kernels(predictKernels);
      const ring = [0, 1].map(() =>
        arena
          .array(Uint8Array, length + 2 * MARGIN)
          .fill(0)
          .subarray(MARGIN, -MARGIN),
      );
      const [filtered, sums] = [arena.alloc(total + MARGIN), arena.array(Uint32Array, 2)];
      for (let y = Math.max(0, top - 1); y < bottom; y++) {
        const [row, above] = [ring[y & 1], ring[~y & 1]];
        row.set(bytes.subarray(y * length, (y + 1) * length));
        swapBytes(row, size);
        if (y < top) continue;
        kernels.filterRow(
          filtered + (y - top) * (length + 1),
          row.byteOffset,
          above.byteOffset,
          length,
          channels * size,
        );
      }
      kernels.adlerSums(sums.byteOffset, filtered, total);
      const piece = (held[(top / rows) % (MAX_AHEAD + 1)] ??= new Uint8Array(total)).subarray(0, total);
      piece.set(arena.u8.subarray(filtered, filtered + total));
      return { bytes: piece, sum: sums[0], weightedSum: sums[1] };
    });
  }
}

/** Without an alpha channel, cells that are `transparent` in every channel are marked so. */
export async function encode(
  picture: Picture,
  transparent?: number,
  onProgress?: (fraction: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height, channels, data } = picture;
  const size = data.BYTES_PER_ELEMENT;
  const rows = Math.ceil(PIECE_BYTES / (width * channels * size));
  const chunks: Chunk[] = [];
  const count = Math.ceil(height / rows);
  for await (const part of deflatePieces(filteredPieces(picture, rows), count)) {
    // A part that is a view would hold on to room for the whole piece.
    chunks.push(['IDAT', part.buffer.byteLength > 2 * part.length ? part.slice() : part]);
    onProgress?.(chunks.length / count);
  }
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set([8 * size, COLOR_TYPE_BY_CHANNELS[channels - 1]], 8);
  const key =
    transparent === undefined || channels % 2 === 0
      ? undefined
      : new Uint8Array(2 * channels).map((_, i) => (i % 2 ? transparent : transparent >> 8));
  if (key) chunks.unshift(['tRNS', key]);
  return writeChunks([['IHDR', header], ...chunks, ['IEND', new Uint8Array()]]);
}
