import type { Grid, NumericArray, Region } from '@grid/core';
import { hasNoData, viewAs, withArena } from '@grid/core/kernel';
import { SAMPLE_TYPE_OF } from '../../binary/samples.js';
import { deflate } from '../../compression/compress.js';
import { predictKernels } from '../../compression/predict.js';
import { sideBySide } from '../../compression/side-by-side.js';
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
  const marker = raster.noData ?? (hasNoData(grid) ? NaN : undefined);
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
  const regions: Region[] = [];
  for (let y = 0; y < height; y += tileHeight)
    for (let x = 0; x < width; x += tileWidth) regions.push({ x, y, width: tileWidth, height: tileHeight });
  const cut = (tile: Region): Uint8Array =>
    sampleKind === 'f' ? floatTile(grid, tile, marker) : integerTile(grid, tile);
  const tiles = [];
  for await (const tile of sideBySide(regions, (region) => deflate(cut(region)))) tiles.push(tile.slice());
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
    predictor: shorts(sampleKind === 'f' ? 3 : 2),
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

/** Floats get their marker, and then TIFF's predictor for them. */
function floatTile({ width, height, channels, dtype, data }: Grid, tile: Region, marker = NaN): Uint8Array {
  const size = data.BYTES_PER_ELEMENT;
  const count = tile.width * channels;
  const length = Math.min(tile.width, width - tile.x) * channels;
  const bytes = count * size;
  return withArena((tile.height + 2) * bytes + channels, (arena) => {
    const kernels = arena.kernels(predictKernels);
    const row = viewAs(dtype, arena.buffer, arena.alloc(bytes), count).fill(0);
    const planes = arena.array(Uint8Array, channels + bytes).fill(0).byteOffset + channels;
    const result = arena.array(Uint8Array, tile.height * bytes).fill(0);
    for (let y = 0; y < Math.min(tile.height, height - tile.y); y++) {
      const from = ((tile.y + y) * width + tile.x) * channels;
      row.set(data.subarray(from, from + length));
      if (!Number.isNaN(marker)) for (let i = 0; i < length; i++) if (row[i] !== row[i]) row[i] = marker;
      kernels.splitFloats(result.byteOffset + y * bytes, row.byteOffset, planes, count, size, channels);
    }
    return result.slice();
  });
}

/** Integers become their differences from the left, which deflate better. */
function integerTile({ width, height, channels, dtype, data }: Grid, tile: Region): Uint8Array {
  // Differences must wrap around, which they do not in a clamped array.
  const Samples = (dtype === 'uint8clamped' ? Uint8Array : data.constructor) as new (
    length: number,
  ) => NumericArray;
  const result = new Samples(tile.width * tile.height * channels);
  const length = Math.min(tile.width, width - tile.x) * channels;
  for (let y = 0; y < Math.min(tile.height, height - tile.y); y++) {
    const from = ((tile.y + y) * width + tile.x) * channels;
    for (let i = 0, to = y * tile.width * channels; i < length; i++)
      result[to++] = i < channels ? data[from + i] : data[from + i] - data[from + i - channels];
  }
  return bytesOf(result);
}
