import type { Grid, NumericArray } from '@grid/core';
import { SAMPLE_TYPE_OF } from '../../binary/samples.js';
import { deflate } from '../../compression/deflate.js';
import { bytesOf, utf8 } from '../../io/bytes.js';
import { printNumber } from '../../text/numbers.js';
import type { RasterToWrite } from '../../write/arguments.js';
import { COMPRESSION } from './block-decoder.js';
import { halve } from './overviews.js';
import { placeTags } from './place-tags.js';
import { EXTRA_SAMPLE, PHOTOMETRIC, SAMPLE_KINDS } from './tags.js';
import { type Image, type Tags, writeFile } from './write-file.js';

const TILE_SIDE = 256;
const REDUCED = 1;

const shorts = (...values: number[]): Uint16Array => Uint16Array.from(values);

/** Little-endian, in deflated tiles. A picture's channels are colours and alpha; a COG has overviews down to one tile. */
export async function encode(
  raster: RasterToWrite,
  kind: 'raster' | 'picture' | 'cog',
): Promise<Uint8Array<ArrayBuffer>> {
  let { grid } = raster;
  const marker =
    raster.noData ?? (grid.dtype.startsWith('float') && grid.data.some(Number.isNaN) ? NaN : undefined);
  const images = [await encodeImage(grid, marker, kind, await placeTags(raster))];
  while (kind === 'cog' && Math.max(grid.width, grid.height) > TILE_SIDE) {
    grid = halve(grid, marker);
    images.push(await encodeImage(grid, marker, kind, { subfileType: Uint32Array.of(REDUCED) }));
  }
  return writeFile(images, kind === 'cog');
}

async function encodeImage(grid: Grid, marker: number | undefined, kind: string, more: Tags): Promise<Image> {
  const { width, height, channels, dtype, data } = grid;
  const [sampleKind] = SAMPLE_TYPE_OF[dtype];
  const [tileWidth, tileHeight] = [width, height].map((side) =>
    kind === 'cog' ? TILE_SIDE : Math.min(TILE_SIDE, 16 * Math.ceil(side / 16)),
  );
  const tiles = [];
  for (let y = 0; y < height; y += tileHeight) {
    for (let x = 0; x < width; x += tileWidth)
      tiles.push(await deflate(bytesOf(cutTile(grid, x, y, tileWidth, tileHeight, marker))));
  }
  const colors = kind === 'picture' && channels >= 3 ? 3 : 1;
  const perBand = (value: number, count = channels): Uint16Array => new Uint16Array(count).fill(value);
  const tags: Tags = {
    width: Uint32Array.of(width),
    height: Uint32Array.of(height),
    bitsPerSample: perBand(8 * data.BYTES_PER_ELEMENT),
    compression: shorts(COMPRESSION.deflate),
    photometric: shorts(colors === 3 ? PHOTOMETRIC.rgb : PHOTOMETRIC.blackIsZero),
    samplesPerPixel: shorts(channels),
    planarConfiguration: shorts(1),
    predictor: shorts(sampleKind === 'f' ? 1 : 2),
    tileWidth: shorts(tileWidth),
    tileHeight: shorts(tileHeight),
    sampleFormat: perBand(SAMPLE_KINDS.indexOf(sampleKind)),
    ...(channels > colors && {
      extraSamples: perBand(kind === 'picture' ? EXTRA_SAMPLE.alpha : 0, channels - colors),
    }),
    ...(marker !== undefined && { gdalNoData: utf8(`${printNumber(marker).toLowerCase()}\0`) }),
    ...more,
  };
  return { tags, tiles };
}

/** Floats get their marker, and integers their differences from the left, which deflate better. */
function cutTile(
  { width, height, channels, dtype, data }: Grid,
  x: number,
  y: number,
  across: number,
  down: number,
  marker = NaN,
): NumericArray {
  // Differences must wrap around, which they do not in a clamped array.
  const Samples = (dtype === 'uint8clamped' ? Uint8Array : data.constructor) as new (
    length: number,
  ) => NumericArray;
  const tile = new Samples(across * down * channels);
  const isFloat = dtype.startsWith('float');
  const length = Math.min(across, width - x) * channels;
  for (let row = 0; row < Math.min(down, height - y); row++) {
    const from = ((y + row) * width + x) * channels;
    for (let i = 0, to = row * across * channels; i < length; i++) {
      const value = data[from + i];
      tile[to++] = isFloat
        ? Number.isNaN(value)
          ? marker
          : value
        : i < channels
          ? value
          : value - data[from + i - channels];
    }
  }
  return tile;
}
