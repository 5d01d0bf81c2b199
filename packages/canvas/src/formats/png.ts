import { FormatError, Grid } from '@grid/core';
import { decode, encode } from 'fast-png';
import type { Raster } from '../raster/raster.js';

export function decodeRaster(bytes: Uint8Array): Raster {
  const { width, height, channels, depth, data, palette } = decode(bytes, { checkCrc: true });
  if (depth < 8 || palette) throw new FormatError('a PNG of heights must have 8 or 16 bits and no palette');
  const grid = Grid.generate({ width, height, dtype: 'float32' }, (x, y) => data[(y * width + x) * channels]);
  return { grid, format: 'png' };
}

export function encodeImage({
  width,
  height,
  channels,
  data,
}: Grid<Uint8Array | Uint8ClampedArray | Uint16Array>): Uint8Array {
  return encode({ width, height, channels, data, depth: data.BYTES_PER_ELEMENT === 2 ? 16 : 8 });
}
