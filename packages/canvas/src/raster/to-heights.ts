import { FormatError, type Grid } from '@grid/core';
import { toPicture } from '../picture/to-picture.js';
import { requireBand } from '../read/job.js';
import type { ReadRasterOptions } from '../read/options.js';
import type { Stored } from '../read/stored.js';
import { blankOut, exactMarker, HeightBuffer } from './height-buffer.js';

type Heights = Grid<Float32Array | Float64Array>;

const ENCODINGS = {
  // Dividing gives the float64 nearest to each tenth, which multiplying by 0.1 does not.
  'terrain-rgb': (packed: number) => (packed - 100_000) / 10,
  terrarium: (packed: number) => packed / 256 - 32_768,
};

/** One band of the samples as floats, with NaN where they are marked or fully transparent. */
export function toHeights(stored: Stored, { band = 0, encoding, noData }: ReadRasterOptions): Heights {
  if (encoding) return unpack(stored, encoding, noData);
  // Optimisers turn a grey heightmap into one with a palette. A coloured palette marks classes, whose numbers count.
  const { grid, transparent, maxValue, palette, applied } =
    stored.palette && isGray(stored.palette)
      ? { ...stored, grid: toPicture(stored), palette: undefined }
      : stored;
  const { data, channels } = grid;
  const cells = grid.width * grid.height;
  const chosen = applied?.band ? 0 : requireBand(band, channels);
  const value = applied?.noData ? undefined : (noData ?? stored.noData);
  const marker = exactMarker(
    value !== undefined && data instanceof Float32Array ? Math.fround(value) : value,
  );
  if (channels === 1 && (data instanceof Float32Array || data instanceof Float64Array)) {
    blankOut(data, marker);
    return grid as Heights;
  }

  const buffer = new HeightBuffer(grid, marker, data instanceof Float64Array);
  buffer.copy(0, data, chosen, channels, cells);
  const heights = buffer.data;
  if (maxValue !== undefined && (channels === 2 || channels === 4) && chosen < channels - 1) {
    for (let i = 0; i < cells; i++) if (data[(i + 1) * channels - 1] === 0) heights[i] = NaN;
  } else if (palette) {
    for (let i = 0; i < cells; i++) if (palette[4 * data[i] + 3] === 0) heights[i] = NaN;
  } else if (transparent && noData === undefined) {
    for (let i = 0; i < cells; i++) {
      if (transparent.every((sample, channel) => data[i * channels + channel] === sample)) heights[i] = NaN;
    }
  }
  return buffer.toGrid();
}

function isGray(palette: Uint8Array): boolean {
  return palette.every((level, i) => i % 4 === 3 || level === palette[i - (i % 4)]);
}

function unpack(stored: Stored, encoding: keyof typeof ENCODINGS, noData?: number): Heights {
  if (stored.maxValue !== 255 && !stored.palette) {
    throw new FormatError(
      `the samples are ${stored.grid.dtype}, but ${encoding} packs heights into 8-bit colours`,
    );
  }
  const picture = toPicture(stored);
  const { data, channels } = picture;
  // A tile whose three bytes are alike everywhere may have been saved as grey.
  const step = channels < 3 ? 0 : 1;
  const heightOf = ENCODINGS[encoding];
  const buffer = new HeightBuffer(picture, exactMarker(noData), encoding === 'terrain-rgb');
  for (let i = 0, at = 0; at < data.length; i++, at += channels) {
    const isClear = channels % 2 === 0 && data[at + channels - 1] === 0;
    buffer.set(i, isClear ? NaN : heightOf((data[at] << 16) | (data[at + step] << 8) | data[at + 2 * step]));
  }
  return buffer.toGrid();
}
