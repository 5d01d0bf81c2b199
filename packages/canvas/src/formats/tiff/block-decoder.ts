import { FormatError, type Size } from '@grid/core';
import { sizeOf, swapBytes, unpackBits, viewSamples } from '../../binary/samples.js';
import { inflate } from '../../compression/deflate.js';
import { decodeLzw } from '../../compression/lzw.js';
import { decodePackBits } from '../../compression/packbits.js';
import { concatenate } from '../../io/bytes.js';
import { withChannels } from '../../picture/channels.js';
import type { BlockDecoder, Layout } from './layout.js';
import { undoDifferences, undoFloatDifferences } from './predictors.js';
import { PHOTOMETRIC } from './tags.js';
import { loadLibrary } from '../../io/load-library.js';

/** Gives new memory. */
type Decompress = (packed: Uint8Array, limit: number) => Uint8Array | Promise<Uint8Array>;

export const COMPRESSION = {
  none: 1,
  lzw: 5,
  jpeg: 7,
  deflate: 8,
  packBits: 32773,
  oldDeflate: 32946,
  lerc: 34887,
  zstd: 50000,
  webp: 50001,
};

const UNSUPPORTED: Partial<Record<number, string>> = {
  2: 'CCITT',
  3: 'CCITT fax 3',
  4: 'CCITT fax 4',
  6: 'old-style JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};

export async function blockDecoder(
  layout: Layout,
  exact: boolean,
  pause: () => Promise<void>,
): Promise<BlockDecoder> {
  const { compression, photometric } = layout;
  if (photometric === PHOTOMETRIC.ycc && compression !== COMPRESSION.jpeg)
    throw new FormatError('YCbCr colours are supported only with JPEG compression');
  switch (compression) {
    case COMPRESSION.none:
      return sampleDecoder({ ...layout, predictor: 1 }, (packed) => new Uint8Array(packed));
    case COMPRESSION.packBits:
      return sampleDecoder({ ...layout, predictor: 1 }, decodePackBits);
    case COMPRESSION.lzw:
      return sampleDecoder(layout, decodeLzw);
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      return sampleDecoder(layout, inflate);
    case COMPRESSION.zstd: {
      const { decodeZstd } = await loadLibrary('the package fzstd', import('../../compression/zstd.js'));
      return sampleDecoder(layout, (packed, limit) => decodeZstd(packed, limit, pause));
    }
    case COMPRESSION.lerc:
      return (await loadLibrary('the package lerc', import('./lerc.js'))).lercDecoder(layout, pause);
    case COMPRESSION.jpeg:
      return jpegDecoder(layout);
    case COMPRESSION.webp: {
      const { decodeForeign } = await import('../foreign/decode.js');
      return async (packed, rows) =>
        withChannels(
          await decodeForeign(packed, 'WebP', exact, (size) => requireFit(size, rows, layout)),
          layout.stride,
        ).data;
    }
    default:
      throw new FormatError(
        `compression ${UNSUPPORTED[compression] ?? compression} is not supported; save it with Deflate, LZW or ZSTD`,
      );
  }
}

function sampleDecoder(layout: Layout, decompress: Decompress): BlockDecoder {
  const { block, bits, type, stride, rowBytes, predictor, isBitReversed, directory } = layout;
  const size = sizeOf(type);
  const isPacked = bits !== 8 * size;
  if (predictor > 3 || (predictor > 1 && isPacked))
    throw new FormatError(`predictor ${predictor} with ${bits} bits is not supported`);
  return async (packed, rows) => {
    const whole = await decompress(isBitReversed ? packed.map(reverseBits) : packed, block.height * rowBytes);
    const length = rows * rowBytes;
    if (whole.length < length)
      throw new FormatError(`a strip or tile is cut off: it holds ${whole.length} of ${length} bytes`);
    const bytes = whole.byteOffset % size === 0 ? whole.subarray(0, length) : whole.slice(0, length);
    if (isPacked) {
      const samples = viewSamples(new Uint8Array(rows * block.width * stride * size), type);
      unpackBits(bytes, bits, block.width * stride, samples);
      return samples;
    }
    if (predictor === 3) undoFloatDifferences(bytes, size, rowBytes, stride);
    else if (!directory.littleEndian) swapBytes(bytes, size);
    if (predictor === 2) undoDifferences(bytes, size, rowBytes, stride);
    return viewSamples(bytes, type);
  };
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

async function jpegDecoder(layout: Layout): Promise<BlockDecoder> {
  const { decodeJpeg } = await import('../jpeg/decode.js');
  // The tables that all blocks share are a stream of their own, whose end marker must go.
  const tables = (await layout.directory.values('jpegTables')).subarray(0, -2);
  const model = layout.photometric === PHOTOMETRIC.ycc ? 'ycc' : 'plain';
  return async (packed, rows) => {
    const host = { admit: (size: Size) => requireFit(size, rows, layout), advance: () => {} };
    const { grid } = await decodeJpeg(concatenate([tables, packed]), host, model);
    if (grid.channels !== layout.stride)
      throw new FormatError(`a JPEG block has ${grid.channels} channels where ${layout.stride} are due`);
    return grid.data;
  };
}

function requireFit({ width, height }: Size, rows: number, { block }: Layout): void {
  if (width !== block.width || height < rows || height > block.height + 64)
    throw new FormatError(`a picture of ${width}×${height} does not fit its strip or tile`);
}
