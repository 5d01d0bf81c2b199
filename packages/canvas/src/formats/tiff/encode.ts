import { type Grid, LimitError, type NumericArray, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { SAMPLE_TYPE_OF } from '../../binary/samples.js';
import { deflate } from '../../compression/deflate.js';
import { bytesOf, concatenate, utf8, viewOf } from '../../io/bytes.js';
import { printNumber } from '../../text/numbers.js';
import type { RasterToWrite } from '../../write/arguments.js';
import { COMPRESSION } from './block-decoder.js';
import { EXTRA_SAMPLE, GEO_KEY, MODEL, PHOTOMETRIC, SAMPLE_KINDS, TAG, type TagName } from './tags.js';

type Tags = Partial<Record<TagName, Uint8Array | Uint16Array | Uint32Array | Float64Array>>;

const TILE_SIDE = 256;
const HEADER_SIZE = 8;

/** TIFF's number for a field of text, of 16 bits, of 32 bits, and of float64, by the bytes of a value. */
const FIELD_TYPE_BY_SIZE: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };

const shorts = (...values: number[]): Uint16Array => Uint16Array.from(values);

/** Little-endian, in deflated tiles. `isPicture` marks the channels as colours and alpha. */
export async function encode(raster: RasterToWrite, isPicture: boolean): Promise<Uint8Array<ArrayBuffer>> {
  const { grid, noData, scale, offset } = raster;
  const { width, height, channels, dtype, data } = grid;
  const kind = SAMPLE_TYPE_OF[dtype][0];
  const marker = noData ?? (kind === 'f' && data.some(Number.isNaN) ? NaN : undefined);
  const place = placeTags(raster);
  const [tileWidth, tileHeight] = [width, height].map((side) =>
    Math.min(TILE_SIDE, 16 * Math.ceil(side / 16)),
  );
  const tiles = [];
  const offsets = [];
  let end = HEADER_SIZE;
  for (let y = 0; y < height; y += tileHeight) {
    for (let x = 0; x < width; x += tileWidth) {
      const tile = await deflate(bytesOf(cutTile(grid, x, y, tileWidth, tileHeight, marker)));
      tiles.push(tile);
      offsets.push(end);
      end += tile.length;
    }
  }
  const colors = isPicture && channels >= 3 ? 3 : 1;
  const perBand = (value: number, count = channels): Uint16Array => new Uint16Array(count).fill(value);
  const tags: Tags = {
    width: Uint32Array.of(width),
    height: Uint32Array.of(height),
    bitsPerSample: perBand(8 * data.BYTES_PER_ELEMENT),
    compression: shorts(COMPRESSION.deflate),
    photometric: shorts(colors === 3 ? PHOTOMETRIC.rgb : PHOTOMETRIC.blackIsZero),
    samplesPerPixel: shorts(channels),
    planarConfiguration: shorts(1),
    predictor: shorts(kind === 'f' ? 1 : 2),
    tileWidth: shorts(tileWidth),
    tileHeight: shorts(tileHeight),
    tileOffsets: Uint32Array.from(offsets),
    tileByteCounts: Uint32Array.from(tiles, (tile) => tile.length),
    sampleFormat: perBand(SAMPLE_KINDS.indexOf(kind)),
    ...(channels > colors && {
      extraSamples: perBand(isPicture ? EXTRA_SAMPLE.alpha : 0, channels - colors),
    }),
    ...(marker !== undefined && { gdalNoData: utf8(`${printNumber(marker).toLowerCase()}\0`) }),
    ...((scale ?? offset) !== undefined && {
      gdalMetadata: scalingXml(channels, { scale: scale ?? 1, offset: offset ?? 0 }),
    }),
    ...place,
  };
  const start = end + (end % 2);
  const directory = writeDirectory(tags, start);
  if (start + directory.length >= 2 ** 32)
    throw new LimitError(`${start} bytes are past the limit of 4 GiB for writing a TIFF`);
  return concatenate([
    [0x49, 0x49, 42, 0],
    bytesOf(Uint32Array.of(start)),
    ...tiles,
    new Uint8Array(end % 2),
    directory,
  ]);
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

function scalingXml(bands: number, scaling: Record<string, number>): Uint8Array {
  const items = [...Array(bands).keys()].flatMap((band) =>
    Object.entries(scaling).map(
      ([role, value]) => `<Item name="${role.toUpperCase()}" sample="${band}" role="${role}">${value}</Item>`,
    ),
  );
  return utf8(`<GDALMetadata>${items.join('')}</GDALMetadata>\0`);
}

function placeTags({ grid, bounds, crs, unit }: RasterToWrite): Tags {
  const tags: Tags = {};
  if (bounds) {
    const { minX, minY, maxX, maxY } = bounds;
    tags.pixelScale = Float64Array.of((maxX - minX) / grid.width, (maxY - minY) / grid.height, 0);
    tags.tiepoint = Float64Array.of(0, 0, 0, minX, maxY, 0);
  }
  if (crs === undefined) return tags;
  const code = Number(/^EPSG:(\d+)$/i.exec(crs)?.[1]);
  if (!(code >= 1024 && code < 32_767))
    throw new ValidationError(`crs must be a code from EPSG:1024 to EPSG:32766, not ${describeValue(crs)}`);
  const isGeographic = unit === 'degree';
  const keys = [
    [GEO_KEY.modelType, isGeographic ? MODEL.geographic : MODEL.projected],
    [GEO_KEY.rasterType, 1],
    [isGeographic ? GEO_KEY.geographicCrs : GEO_KEY.projectedCrs, code],
    ...(typeof unit === 'number' ? [[GEO_KEY.linearUnit, unit]] : []),
  ];
  return {
    ...tags,
    geoKeys: shorts(1, 1, 0, keys.length, ...keys.flatMap(([key, value]) => [key, 0, 1, value])),
  };
}

function writeDirectory(tags: Tags, start: number): Uint8Array {
  const fields = Object.entries(tags)
    .map(([name, values]) => ({ tag: TAG[name as TagName], values }))
    .sort((a, b) => a.tag - b.tag);
  const entries = new Uint8Array(2 + 12 * fields.length + 4);
  const view = viewOf(entries);
  const parts: Uint8Array[] = [entries];
  let end = start + entries.length;
  view.setUint16(0, fields.length, true);
  for (const [i, { tag, values }] of fields.entries()) {
    const at = 2 + 12 * i;
    const bytes = bytesOf(values);
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, FIELD_TYPE_BY_SIZE[values.BYTES_PER_ELEMENT], true);
    view.setUint32(at + 4, values.length, true);
    if (bytes.length <= 4) {
      entries.set(bytes, at + 8);
    } else {
      view.setUint32(at + 8, end, true);
      parts.push(bytes, new Uint8Array(bytes.length % 2));
      end += bytes.length + (bytes.length % 2);
    }
  }
  return concatenate(parts);
}
