// sharp does not read BMP, so this serves in browsers too, and all platforms agree.
import { FormatError, Grid } from '@grid/core';
import { unpackBits } from '../../binary/samples.js';
import { viewOf } from '../../io/bytes.js';
import { blackPalette } from '../../picture/to-picture.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { decodeRuns } from './runs.js';

const [PLAIN, RLE8, RLE4, MASKS, ALPHA_MASKS] = [0, 1, 2, 3, 6];

export async function decode(job: Job): Promise<Stored> {
  const { head } = job;
  const view = viewOf(head);
  const headerSize = head.length >= 26 ? view.getUint32(14, true) : Infinity;
  if (14 + headerSize > head.length || headerSize < 12) throw new FormatError('the header is cut off');
  const isOs2 = headerSize < 40;
  const width = isOs2 ? view.getUint16(18, true) : view.getInt32(18, true);
  const signedHeight = isOs2 ? view.getUint16(20, true) : view.getInt32(22, true);
  const height = Math.abs(signedHeight);
  const bits = view.getUint16(isOs2 ? 24 : 28, true);
  const method = isOs2 ? PLAIN : view.getUint32(30, true);
  const depths = {
    [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
    [RLE8]: [8],
    [RLE4]: [4],
    [MASKS]: [16, 32],
    [ALPHA_MASKS]: [16, 32],
  };
  if (!depths[method]?.includes(bits))
    throw new FormatError(`compression ${method} with ${bits} bits is not supported`);
  job.admit({ width, height });

  const bytes = await job.readAll();
  const start = view.getUint32(10, true);
  const pixels = bytes.subarray(start);
  const hasRuns = method === RLE8 || method === RLE4;
  const stride = 4 * Math.ceil((width * bits) / 32);
  if (start < 14 + headerSize || pixels.length < (hasRuns ? 2 : stride * (height - 1) + (width * bits) / 8))
    throw new FormatError('the pixels are cut off');
  // Rows run from the bottom up, unless the height is negative.
  const rowAt = (y: number): Uint8Array => pixels.subarray(stride * (signedHeight < 0 ? y : height - 1 - y));

  if (bits > 8) {
    const maskCount = method === PLAIN ? 0 : method === ALPHA_MASKS || headerSize >= 56 ? 4 : 3;
    if (maskCount > 0 && 54 + 4 * maskCount > head.length)
      throw new FormatError('the colour masks are cut off');
    const usual = bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
    const masks =
      maskCount === 0 ? usual : Array.from({ length: maskCount }, (_, i) => view.getUint32(54 + 4 * i, true));
    if (masks[3] === 0) masks.pop();
    const grid = Grid.create({ width, height, channels: masks.length, dtype: 'uint8' });
    for (let y = 0; y < height; y++) {
      readColors(
        rowAt(y),
        bits / 8,
        masks,
        grid.data.subarray(y * width * masks.length, (y + 1) * width * masks.length),
      );
      if (y % 64 === 63) await job.advance(y / height);
    }
    return { grid, maxValue: 255 };
  }

  const palette = blackPalette(256);
  const entrySize = isOs2 ? 3 : 4;
  for (let i = 0, at = 14 + headerSize; i < 2 ** bits && at + entrySize <= start; i++, at += entrySize) {
    palette.set([bytes[at + 2], bytes[at + 1], bytes[at]], 4 * i);
  }
  const grid = Grid.create({ width, height, dtype: 'uint8' });
  if (hasRuns) decodeRuns(pixels, bits, grid);
  else
    for (let y = 0; y < height; y++)
      unpackBits(rowAt(y), bits, width, grid.data.subarray(y * width, (y + 1) * width));
  return { grid, maxValue: 255, palette, orientation: hasRuns && signedHeight > 0 ? 4 : 1 };
}

function readColors(row: Uint8Array, size: number, masks: number[], target: Uint8Array): void {
  for (const [channel, mask] of masks.entries()) {
    const scale = mask === 0 ? 0 : 255 / mask;
    for (let at = 0, to = channel; to < target.length; at += size, to += masks.length) {
      let pixel = 0;
      for (let i = 0; i < size; i++) pixel |= row[at + i] << (8 * i);
      target[to] = ((pixel & mask) >>> 0) * scale + 0.5;
    }
  }
}
