import type { NumericArray, Region } from '@grid/core';
import { sideBySide } from '../../compression/side-by-side.js';
import type { Job } from '../../read/job.js';
import { blockDecoder, COMPRESSION } from './block-decoder.js';
import type { Layout } from './layout.js';
import { requireModestBlocks, requireModestWork } from './limits.js';
import { fetchPieces, listPieces } from './pieces.js';

/** Only zlib works off this thread. Blocks of more bytes than this are held one at a time. */
const LARGEST_AHEAD = 1 << 22;

/** Receives one band of a region, a run of a row at a time. `at` counts the region's cells. */
export interface BandSink {
  readonly band: number;
  take(at: number, values: NumericArray, from: number, stride: number, count: number): void;
  /** For cells of a sparse block. */
  skip(at: number, count: number): void;
}

/** Decodes the blocks under a region. Each cell reaches the sinks in their order. */
export async function readRegion(
  job: Job,
  layout: Layout,
  region: Region,
  sinks: readonly BandSink[],
): Promise<void> {
  const { block, stride, bands } = layout;
  requireModestBlocks(job, layout);
  const isPlanar = stride < bands;
  const decodeBlock = await blockDecoder(layout, job.purpose === 'raster', () => job.advance(0));
  const pieces = await listPieces(layout, region, isPlanar ? sinks.map(({ band }) => band) : [0], () =>
    job.advance(0),
  );
  requireModestWork(job, layout, pieces);
  let done = 0;
  const isInflated =
    layout.compression === COMPRESSION.deflate || layout.compression === COMPRESSION.oldDeflate;
  const decoded = sideBySide(
    fetchPieces(job.source, pieces),
    async ([piece, bytes]) => ({
      piece,
      values: piece.length > 0 ? await decodeBlock(bytes, piece.rows) : undefined,
    }),
    isInflated && block.height * layout.rowBytes <= LARGEST_AHEAD ? undefined : 1,
  );
  for await (const { piece, values } of decoded) {
    const left = Math.max(piece.x, region.x);
    const count = Math.min(piece.x + block.width, region.x + region.width) - left;
    for (const sink of sinks) {
      if (isPlanar && sink.band !== piece.plane) continue;
      for (let y = Math.max(piece.y, region.y); y < piece.y + piece.rows; y++) {
        const at = (y - region.y) * region.width + left - region.x;
        const from = ((y - piece.y) * block.width + left - piece.x) * stride + (isPlanar ? 0 : sink.band);
        if (values) sink.take(at, values, from, stride, count);
        else sink.skip(at, count);
      }
    }
    await job.advance(++done / pieces.length);
  }
}
