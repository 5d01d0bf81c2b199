import { FormatError } from '@grid/core';
import { type BitReader, type HuffmanTable, huffmanTable } from './bit-reader.js';
import { type Band, BlockDecoder } from './block-decoder.js';
import type { Component, Frame } from './frame.js';
import { transformRow } from './read-kernels.js';

/** What the segments before a scan have defined. */
export interface Tables {
  readonly quantizers: (Uint16Array | undefined)[];
  /** By class · 16 + number. */
  readonly huffman: (HuffmanTable | undefined)[];
  restartInterval: number;
}

interface Member {
  readonly component: Component;
  readonly quantizers: Uint16Array;
  readonly decoder: BlockDecoder;
}

/** Decodes one scan, and yields its place in the file after each row of units. */
export function* readScan(
  header: Uint8Array,
  reader: BitReader,
  frame: Frame,
  tables: Tables,
): Generator<number> {
  const members = readMembers(header, reader, frame, tables);
  const { restartInterval } = tables;
  // A lone component comes block by block, without the padding to whole units.
  const lone = members.length === 1 ? members[0].component : undefined;
  const across = lone ? Math.ceil(lone.width / 8) : frame.unitsAcross;
  const down = lone ? Math.ceil(lone.height / 8) : frame.unitsDown;

  const readRow = (y: number): void => {
    for (let x = 0, unit = y * across; x < across; x++, unit++) {
      if (restartInterval > 0 && unit > 0 && unit % restartInterval === 0) {
        reader.restart(unit / restartInterval - 1);
        for (const { decoder } of members) decoder.reset();
      }
      for (const { component, decoder } of members) {
        const h = lone ? 1 : component.h;
        const v = lone ? 1 : component.v;
        const top = frame.isProgressive ? y * v : 0;
        for (let j = 0; j < v; j++) {
          for (let i = 0; i < h; i++) decoder.decode(64 * ((top + j) * component.blocksAcross + x * h + i));
        }
      }
    }
    if (!frame.isProgressive)
      for (const member of members) finishRow(member, y, lone ? 1 : member.component.v);
  };
  for (let y = 0; y < down; y++) {
    readRow(y);
    if (reader.isOverrun)
      throw new FormatError(
        `the pixels are cut off near row ${Math.floor((y * frame.height) / down)} of ${frame.height}`,
      );
    yield reader.at;
  }
}

/** Turns a row of units, `v` blocks tall, into samples, and clears the blocks for the next. */
function finishRow({ component, quantizers }: Member, y: number, v: number): void {
  const { blocksAcross, coefficients, plane } = component;
  const length = 64 * blocksAcross;
  for (let j = 0; j < v; j++)
    transformRow(
      coefficients.subarray(j * length, (j + 1) * length),
      quantizers,
      plane,
      (y * v + j) * length,
    );
  coefficients.fill(0);
}

function readMembers(header: Uint8Array, reader: BitReader, frame: Frame, tables: Tables): Member[] {
  const count = header[0];
  if (!(count >= 1 && count <= frame.components.length && header.length >= 4 + 2 * count))
    throw new FormatError('a scan header is damaged');
  const [first, last, bits] = frame.isProgressive ? header.subarray(1 + 2 * count) : [0, 63, 0];
  const band: Band = { first, last, shift: bits & 15, isRefinement: bits > 15 };
  if (first > last || last > 63 || band.shift > 13 || (frame.isProgressive && first === 0 && last > 0)) {
    throw new FormatError('a scan header is damaged');
  }
  const table = (index: number, isNeeded: boolean): HuffmanTable => {
    const found = tables.huffman[index];
    if (isNeeded && !found) throw new FormatError('a Huffman table is missing');
    return found ?? huffmanTable(new Uint8Array(16), new Uint8Array());
  };
  // Some writers give all components the same number, so each is matched once.
  const unused = [...frame.components];
  return Array.from({ length: count }, (_, i) => {
    const [id, choice] = header.subarray(1 + 2 * i);
    const index = unused.findIndex((component) => component.id === id);
    if (index < 0) throw new FormatError(`a scan names the unknown component ${id}`);
    const [component] = unused.splice(index, 1);
    const quantizers = (component.quantizers ??= tables.quantizers[component.quantizerIndex]);
    if (!quantizers) throw new FormatError('a quantisation table is missing');
    // This also bounds the work: no bit of a coefficient can be sent twice.
    const due = band.isRefinement ? band.shift + 1 : -1;
    if (component.precision.subarray(first, last + 1).some((bit) => bit !== due))
      throw new FormatError('a scan is repeated or out of order');
    component.precision.fill(band.shift, first, last + 1);
    const dc = table(choice >> 4, first === 0 && !band.isRefinement);
    const ac = table(16 + (choice & 15), last > 0);
    return { component, quantizers, decoder: new BlockDecoder(reader, band, dc, ac, component.coefficients) };
  });
}

/** Turns a progressive file's coefficients into samples, and yields the fraction done after each row of blocks. */
export function* transformBlocks({ components }: Frame): Generator<number> {
  for (const [index, component] of components.entries()) {
    const { blocksAcross, coefficients, plane, quantizers = new Uint16Array(64) } = component;
    // Samples are half as large, so they overwrite only the row that was just copied, or earlier ones.
    const length = 64 * blocksAcross;
    for (let start = 0; start < coefficients.length; start += length) {
      transformRow(coefficients.subarray(start, start + length), quantizers, plane, start);
      yield (index + start / coefficients.length) / components.length;
    }
  }
}
