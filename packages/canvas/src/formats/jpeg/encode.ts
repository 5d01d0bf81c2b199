import { concatenate, utf8 } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';
import { forwardDct, ZIGZAG } from './dct.js';
import { type HuffmanCode, huffmanCode } from './huffman-code.js';

// The example tables of ITU-T T.81, annex K, by which a quality from 1 to 100 is commonly understood.
const LUMA_STEPS = [
  16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55, 14, 13, 16, 24, 40, 57, 69, 56, 14, 17, 22,
  29, 51, 87, 80, 62, 18, 22, 37, 56, 68, 109, 103, 77, 24, 35, 55, 64, 81, 104, 113, 92, 49, 64, 78, 87, 103,
  121, 120, 101, 72, 92, 95, 98, 112, 100, 103, 99,
];
const CHROMA_STEPS = [
  17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99, 24, 26, 56, 99, 99, 99, 99, 99, 47, 66,
];

/** The weights of red, green and blue in Y, Cb and Cr, and what centres each on 0. */
const TO_YCC = [
  [0.299, 0.587, 0.114, -128],
  [-0.168736, -0.331264, 0.5, 0],
  [0.5, -0.418688, -0.081312, 0],
];

/** Takes a symbol for one of the tables (luma's DC and AC, then chroma's), and the bits that follow it. */
type Emit = (table: number, symbol: number, bits: number, length: number) => void;

/** Baseline JPEG with colour at full resolution, and Huffman tables made for the picture. */
export function encode(picture: Picture, quality: number): Uint8Array<ArrayBuffer> {
  const { width, height } = picture;
  const components = picture.channels < 3 ? [0] : [0, 1, 2];
  const scale = quality < 50 ? 50 / quality : 2 - quality / 50;
  const steps = [LUMA_STEPS, CHROMA_STEPS]
    .slice(0, components.length)
    .map((table) =>
      ZIGZAG.map((place) => Math.max(1, Math.min(255, Math.round(scale * (table[place] ?? 99))))),
    );
  const blocks = quantize(picture, components.length, steps);
  const counts = Array.from({ length: 2 * steps.length }, () => new Uint32Array(256));
  let extraBits = 0;
  emitSymbols(blocks, components.length, (table, symbol, _, length) => {
    counts[table][symbol]++;
    extraBits += length;
  });
  const codes = counts.map(huffmanCode);
  const bitCount = codes.reduce(
    (total, { lengths }, table) =>
      counts[table].reduce((sum, count, symbol) => sum + count * lengths[symbol], total),
    extraBits,
  );

  return concatenate([
    [0xff, 0xd8],
    segment(0xe0, [...utf8('JFIF'), 0, 1, 1, 0, 0, 1, 0, 1, 0, 0]),
    ...steps.map((table, i) => segment(0xdb, [i, ...table])),
    segment(0xc0, [
      8,
      height >> 8,
      height,
      width >> 8,
      width,
      components.length,
      ...components.flatMap((c) => [c + 1, 0x11, Math.min(c, 1)]),
    ]),
    ...codes.map(({ definition }, i) => segment(0xc4, [((i & 1) << 4) | (i >> 1), ...definition])),
    segment(0xda, [components.length, ...components.flatMap((c) => [c + 1, c === 0 ? 0 : 0x11]), 0, 63, 0]),
    writeScan(blocks, components.length, codes, bitCount),
    [0xff, 0xd9],
  ]);
}

const segment = (marker: number, body: number[]): number[] => [
  0xff,
  marker,
  (body.length + 2) >> 8,
  body.length + 2,
  ...body,
];

/** All blocks in the order of the stream. What is transparent is laid over white. */
function quantize(
  { width, height, channels, data }: Picture,
  components: number,
  steps: Uint8Array[],
): Int16Array {
  const blocks = new Int16Array(64 * components * Math.ceil(width / 8) * Math.ceil(height / 8));
  const block = new Float64Array(64);
  const full = data.BYTES_PER_ELEMENT === 2 ? 65_535 : 255;
  const next = channels < 3 ? 0 : 1;
  for (let top = 0, to = 0; top < height; top += 8) {
    for (let left = 0; left < width; left += 8) {
      for (let component = 0; component < components; component++) {
        const [red, green, blue, offset] = TO_YCC[component];
        for (let i = 0; i < 64; i++) {
          const at =
            (Math.min(top + (i >> 3), height - 1) * width + Math.min(left + (i & 7), width - 1)) * channels;
          const value =
            (red * data[at] + green * data[at + next] + blue * data[at + 2 * next]) * (255 / full);
          const alpha = channels % 2 === 0 ? data[at + channels - 1] / full : 1;
          block[i] = alpha * value + (component === 0 ? 255 * (1 - alpha) : 0) + offset;
        }
        forwardDct(block);
        const table = steps[Math.min(component, 1)];
        for (let k = 0; k < 64; k++) blocks[to++] = Math.floor(block[ZIGZAG[k]] / table[k] + 0.5);
      }
    }
  }
  return blocks;
}

function emitSymbols(blocks: Int16Array, components: number, emit: Emit): void {
  const emitValue = (table: number, zeros: number, value: number): void => {
    const length = 32 - Math.clz32(Math.abs(value));
    emit(table, (zeros << 4) | length, value < 0 ? value + (1 << length) - 1 : value, length);
  };
  for (let at = 0; at < blocks.length; at += 64) {
    const table = (at / 64) % components === 0 ? 0 : 2;
    emitValue(table, 0, blocks[at] - (at < 64 * components ? 0 : blocks[at - 64 * components]));
    let zeros = 0;
    for (let k = 1; k < 64; k++, zeros++) {
      if (blocks[at + k] === 0) continue;
      for (; zeros > 15; zeros -= 16) emit(table + 1, 0xf0, 0, 0);
      emitValue(table + 1, zeros, blocks[at + k]);
      zeros = -1;
    }
    if (zeros > 0) emit(table + 1, 0, 0, 0);
  }
}

function writeScan(
  blocks: Int16Array,
  components: number,
  tables: HuffmanCode[],
  bitCount: number,
): Uint8Array {
  // At worst every byte is 255, and is followed by a zero.
  const out = new Uint8Array(2 * Math.ceil(bitCount / 8));
  let filled = 0,
    held = 0,
    count = 0;
  const write = (bits: number, length: number): void => {
    held = ((held & 255) << length) | bits;
    for (count += length; count >= 8; count -= 8) {
      out[filled] = held >> (count - 8);
      filled += out[filled] === 255 ? 2 : 1;
    }
  };
  emitSymbols(blocks, components, (table, symbol, bits, length) => {
    write(tables[table].codes[symbol], tables[table].lengths[symbol]);
    write(bits, length);
  });
  write(127, 7);
  return out.subarray(0, filled);
}
