// A few bytes can declare blocks that take gigabytes to decode, for a picture of a few cells.
import { LimitError } from '@grid/core';
import { DEFAULT_MAX_CELLS, type Job } from '../../read/job.js';
import { COMPRESSION } from './block-decoder.js';
import type { Layout } from './layout.js';
import type { Piece } from './pieces.js';

/** Writers keep their usual tile size for a small picture. Up to here, in cells and in bytes, that is never refused. */
const USUAL_SIDE = 4096;
const USUAL_BYTES = 2 ** 25;

/** Rows without compression are read apart. */
const bytesOf = ({ rowBytes, compression, block }: Layout, rows = 1): number =>
  rowBytes * (compression === COMPRESSION.none ? rows : block.height);

export function requireModestBlocks({ maxCells }: Job, layout: Layout): void {
  const { block, width, height, stride } = layout;
  const bytes = bytesOf(layout);
  const limit = Math.min(2 ** 31, 8 * Math.max(maxCells, DEFAULT_MAX_CELLS / 16));
  if (bytes > limit) throw new LimitError(`a strip or tile of ${bytes} bytes is past the limit of ${limit}`);
  const isTooLong =
    block.width > Math.max(USUAL_SIDE, 2 * width) || block.height > Math.max(USUAL_SIDE, 2 * height);
  const isMostlyEmpty =
    block.width * block.height > 16 * Math.min(block.width, width) * Math.min(block.height, height);
  if ((isTooLong && bytes > 2 ** 20) || (isMostlyEmpty && bytes > USUAL_BYTES * (stride === 1 ? 2 : 1)))
    throw new LimitError(
      `tiles of ${block.width}×${block.height} are past the limit for a picture of ${width}×${height}`,
    );
}

export function requireModestWork({ maxCells }: Job, layout: Layout, pieces: readonly Piece[]): void {
  const bytes = pieces.reduce((sum, { length, rows }) => sum + (length > 0 ? bytesOf(layout, rows) : 0), 0);
  const limit = 2 ** 28 + 1024 * maxCells;
  if (bytes > limit)
    throw new LimitError(
      `the strips or tiles to be read hold ${bytes} bytes, past the limit of ${limit}; maxCells raises it`,
    );
}
