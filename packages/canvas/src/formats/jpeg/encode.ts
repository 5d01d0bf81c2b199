import { concatenate, utf8 } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';
import { ZIGZAG } from './dct.js';
import { writeScan } from './write-scan.js';

// The example tables of ITU-T T.81, annex K, by which a quality from 1 to 100 is commonly understood.
const LUMA_STEPS = [
  16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55, 14, 13, 16, 24, 40, 57, 69, 56, 14, 17, 22,
  29, 51, 87, 80, 62, 18, 22, 37, 56, 68, 109, 103, 77, 24, 35, 55, 64, 81, 104, 113, 92, 49, 64, 78, 87, 103,
  121, 120, 101, 72, 92, 95, 98, 112, 100, 103, 99,
];
const CHROMA_STEPS = [
  17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99, 24, 26, 56, 99, 99, 99, 99, 99, 47, 66,
];

/** Baseline JPEG with colour at full resolution, Huffman tables made for the picture, and a restart after each row of blocks. */
export function encode(picture: Picture, quality: number): Uint8Array<ArrayBuffer> {
  const { width, height } = picture;
  const components = picture.channels < 3 ? [0] : [0, 1, 2];
  const scale = quality < 50 ? 50 / quality : 2 - quality / 50;
  const steps = [LUMA_STEPS, CHROMA_STEPS]
    .slice(0, components.length)
    .map((table) =>
      ZIGZAG.map((place) => Math.max(1, Math.min(255, Math.round(scale * (table[place] ?? 99))))),
    );
  const { codes, rows } = writeScan(picture, steps);
  const across = Math.ceil(width / 8);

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
    segment(0xdd, [across >> 8, across]),
    segment(0xda, [components.length, ...components.flatMap((c) => [c + 1, c === 0 ? 0 : 0x11]), 0, 63, 0]),
    ...rows.flatMap((row, i) => (i === 0 ? [row] : [[0xff, 0xd0 + ((i - 1) & 7)], row])),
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
