import { swapBytes } from '../../binary/samples.js';
import { deflate } from '../../compression/deflate.js';
import { bytesOf, concatenate, viewOf } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';
import { SIGNATURE, writeChunk } from './chunks.js';
import { filter } from './filters.js';

const COLOR_TYPE_BY_CHANNELS = [0, 4, 2, 6];

/** Without an alpha channel, cells that are `transparent` in every channel are marked so. */
export async function encode(
  { width, height, channels, data }: Picture,
  transparent?: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const size = data.BYTES_PER_ELEMENT;
  const rowBytes = width * channels * size;
  const bytes = bytesOf(data);
  const filtered = new Uint8Array((rowBytes + 1) * height);
  let row = new Uint8Array(rowBytes);
  let above = row.slice();
  for (let y = 0; y < height; y++) {
    row.set(bytes.subarray(y * rowBytes, (y + 1) * rowBytes));
    swapBytes(row, size);
    filter(row, above, channels * size, filtered.subarray(y * (rowBytes + 1)));
    [row, above] = [above, row];
  }
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set([8 * size, COLOR_TYPE_BY_CHANNELS[channels - 1]], 8);
  const key =
    transparent === undefined || channels % 2 === 0
      ? undefined
      : new Uint8Array(2 * channels).map((_, i) => (i % 2 ? transparent : transparent >> 8));
  return concatenate([
    SIGNATURE,
    writeChunk('IHDR', header),
    key ? writeChunk('tRNS', key) : [],
    writeChunk('IDAT', await deflate(filtered)),
    writeChunk('IEND', new Uint8Array()),
  ]);
}
