import { FormatError, Grid, type Size } from '@grid/core';
import { latin1, viewOf } from '../../io/bytes.js';
import { exifOrientation } from '../../picture/orient.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { assemble, type ColorModel } from './assemble.js';
import { BitReader, findMarker, huffmanTable } from './bit-reader.js';
import { ZIGZAG } from './dct.js';
import { type Frame, readFrame } from './frame.js';
import { readScan, type Tables, transformBlocks } from './scan.js';
import { STANDARD_HUFFMAN_TABLES } from './standard-tables.js';

const MARKER = {
  huffman: 0xc4,
  end: 0xd9,
  scan: 0xda,
  quantizers: 0xdb,
  restart: 0xdd,
  jfif: 0xe0,
  exif: 0xe1,
  adobe: 0xee,
};

/** What the decoder asks of its caller, which is a read or a TIFF's tile. */
interface Host {
  admit(size: Size): void;
  advance(fraction: number): Promise<void> | void;
}

interface Contents {
  frame?: Frame;
  orientation?: number;
  isJfif?: boolean;
  adobeTransform?: number;
}

export async function decode(job: Job): Promise<Stored> {
  return decodeJpeg(await job.readAll(), job);
}

/** `model` overrides what the file says of its colours. */
export async function decodeJpeg(bytes: Uint8Array, host: Host, model?: ColorModel): Promise<Stored> {
  const contents = await readSegments(bytes, host);
  const { frame, orientation } = contents;
  if (!frame) throw new FormatError('the frame header is cut off or missing');
  const { width, height, components } = frame;
  model ??= colorModel(frame, contents);
  if (model !== 'plain' && components.length < 3) throw new FormatError('a colour component is missing');
  if (frame.isProgressive) for (const done of transformBlocks(frame)) await host.advance(0.6 + 0.2 * done);
  const grid = Grid.create({
    width,
    height,
    channels: model === 'plain' ? components.length : 3,
    dtype: 'uint8',
  });
  for (const done of assemble(frame, model, grid)) await host.advance(0.8 + 0.2 * done);
  return { grid, maxValue: 255, orientation };
}

async function readSegments(bytes: Uint8Array, host: Host): Promise<Contents> {
  const contents: Contents = {};
  const tables: Tables = { quantizers: [], huffman: [], restartInterval: 0 };
  const isComplete = (): boolean =>
    contents.frame?.components.every(({ precision }) => precision.every((bit) => bit === 0)) ?? false;
  let at = findMarker(bytes, 0);
  // Whatever follows the last bit of the last coefficient cannot matter, not even a missing end marker.
  for (; !isComplete() && bytes[at + 1] !== MARKER.end; at = findMarker(bytes, at)) {
    const marker = bytes[at + 1];
    if (marker === 1 || (marker >= 0xd0 && marker <= 0xd8)) {
      at += 2;
      continue;
    }
    const end = at + 4 <= bytes.length ? at + 2 + Math.max(2, viewOf(bytes).getUint16(at + 2)) : Infinity;
    if (end > bytes.length) throw new FormatError('the data is cut off before the picture is complete');
    const body = bytes.subarray(at + 4, end);
    at = end;
    if (marker === MARKER.scan) {
      if (!contents.frame) throw new FormatError('a scan comes before the frame header');
      if (tables.huffman.length === 0)
        readDefinition(MARKER.huffman, STANDARD_HUFFMAN_TABLES, tables, contents);
      const reader = new BitReader(bytes, at);
      for (const reached of readScan(body, reader, contents.frame, tables))
        await host.advance((0.6 * reached) / bytes.length);
      at = reader.at;
    } else if (marker >> 4 === 0xc && marker !== MARKER.huffman && marker !== 0xcc) {
      if (contents.frame) throw new FormatError('there are two frame headers');
      contents.frame = readFrame(marker, body, (size) => host.admit(size));
    } else {
      readDefinition(marker, body, tables, contents);
    }
  }
  // A progressive file may leave out fine detail on purpose, but not a whole component.
  if (contents.frame?.components.some(({ precision }) => precision[0] < 0))
    throw new FormatError('the pixels are missing');
  return contents;
}

function readDefinition(marker: number, body: Uint8Array, tables: Tables, contents: Contents): void {
  if (marker === MARKER.quantizers) {
    for (let at = 0; at < body.length;) {
      const size = body[at] > 15 ? 2 : 1;
      const table = (tables.quantizers[body[at++] & 15] = new Uint16Array(64));
      if (at + 64 * size > body.length) throw new FormatError('a quantisation table is cut off');
      for (let k = 0; k < 64; k++, at += size)
        table[ZIGZAG[k]] = size === 2 ? 256 * body[at] + body[at + 1] : body[at];
    }
  } else if (marker === MARKER.huffman) {
    for (let at = 0; at + 17 <= body.length;) {
      const counts = body.subarray(at + 1, at + 17);
      const end = counts.reduce((sum, count) => sum + count, at + 17);
      if (end > body.length) throw new FormatError('a Huffman table is cut off');
      tables.huffman[body[at]] = huffmanTable(counts, body.subarray(at + 17, end));
      at = end;
    }
  } else if (marker === MARKER.restart) {
    tables.restartInterval = 256 * body[0] + body[1];
  } else if (marker === MARKER.jfif && latin1(body, 0, 4) === 'JFIF') {
    contents.isJfif = true;
  } else if (marker === MARKER.exif && latin1(body, 0, 4) === 'Exif') {
    contents.orientation ??= exifOrientation(body.subarray(6));
  } else if (marker === MARKER.adobe && latin1(body, 0, 5) === 'Adobe') {
    contents.adobeTransform = body[11];
  }
}

function colorModel({ components }: Frame, { isJfif, adobeTransform }: Contents): ColorModel {
  if (components.length < 3) return 'plain';
  if (components.length === 4) return adobeTransform === 2 ? 'ycck' : 'cmyk';
  const isRgb =
    adobeTransform === undefined
      ? String.fromCharCode(...components.map(({ id }) => id)) === 'RGB'
      : adobeTransform === 0;
  return isRgb && !isJfif ? 'plain' : 'ycc';
}
