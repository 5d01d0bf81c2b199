import { FormatError, type Grid, type NumericArray, type Region, type Size } from '@grid/core';
import { readExactly } from '../io/byte-source.js';
import { exactMarker, floatMarker, HeightBuffer } from '../raster/height-buffer.js';
import type { Job } from '../read/job.js';
import { copySamples, type SampleType, sizeOf } from './samples.js';

/** Where the samples of one band lie in a file without compression. */
export interface RowLayout {
  readonly type: SampleType;
  readonly littleEndian: boolean;
  /** In bytes: of the first sample, and from each row to the next. */
  readonly start: number;
  readonly rowStep: number;
  /** In samples, from each cell to the next. */
  readonly cellStep: number;
}

/** Rows are read together, gaps and all, up to this many bytes and over gaps this wide. */
const BATCH_BYTES = 1 << 20;
const WIDEST_GAP = 1 << 14;
const READS_AHEAD = 4;

export function heightsFor(size: Size, type: SampleType, noData: number | undefined): HeightBuffer {
  return new HeightBuffer(size, type[0] === 'f' ? floatMarker(noData) : exactMarker(noData), type === 'f8');
}

/** Reads only the bytes of a region, and gives each of its rows with `cellStep` samples to a cell. */
export async function* readRows(
  job: Job,
  layout: RowLayout,
  { x, y, width, height }: Region,
): AsyncGenerator<NumericArray> {
  const { type, littleEndian, start, rowStep, cellStep } = layout;
  const rowBytes = ((width - 1) * cellStep + 1) * sizeOf(type);
  const first = start + y * rowStep + x * cellStep * sizeOf(type);
  const together = rowStep - rowBytes > WIDEST_GAP ? 1 : Math.max(1, Math.floor(BATCH_BYTES / rowStep));
  const reads: Promise<Uint8Array>[] = [];
  for (let row = 0, asked = 0; row < height; row += together) {
    for (; asked < height && reads.length < READS_AHEAD; asked += together) {
      const length = (Math.min(together, height - asked) - 1) * rowStep + rowBytes;
      const read = readExactly(job.source, first + asked * rowStep, length, 'a row of cells');
      // Its failure is reported when its turn comes, or never if an earlier one fails.
      read.catch(() => {});
      reads.push(read);
    }
    const bytes = await reads.splice(0, 1)[0];
    for (let at = 0; at < bytes.length; at += rowStep)
      yield copySamples(bytes.subarray(at, at + rowBytes), type, littleEndian);
    await job.advance(row / height);
  }
}

export async function readBand(
  job: Job,
  layout: RowLayout,
  region: Region,
  noData: number | undefined,
): Promise<Grid> {
  const heights = heightsFor(region, layout.type, noData);
  let at = 0;
  for await (const row of readRows(job, layout, region)) {
    heights.copy(at, row, 0, layout.cellStep, region.width);
    at += region.width;
  }
  return heights.toGrid();
}

export function requireLength({ source }: Job, due: number): void {
  if (due > (source.size ?? Number.MAX_SAFE_INTEGER))
    throw new FormatError(
      `the cells are cut off: the header promises ${due} bytes, but there are ${source.size ?? 'fewer'}`,
    );
}
