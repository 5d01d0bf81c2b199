import { encodeJpeg, encodeNetpbm, encodePng, readImage, readRaster } from '@grid/canvas';
import { Grid } from '@grid/core';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { bmp, join, pack, png, pngChunk } from './support/builders.js';
import { differences, expectSameGrid, failsWith, picture, shapeOf, sharpOf } from './support/samples.js';

const rowsOf = async (bytes, options) => (await readImage(bytes, options)).toRows();
const heightsOf = async (bytes, options) => (await readRaster(bytes, options)).grid.toRows();

it.each([
  ['PNG', encodePng],
  ['Netpbm', encodeNetpbm],
])('%s keeps every sample', async (_, encode) => {
  const side = fc.integer({ min: 1, max: 20 });
  const shapes = fc.record({
    width: side,
    height: side,
    channels: fc.integer({ min: 1, max: 4 }),
    dtype: fc.constantFrom('uint8', 'uint16'),
  });
  await fc.assert(
    fc.asyncProperty(shapes, async (shape) =>
      expectSameGrid(await readImage(await encode(picture(shape))), picture(shape)),
    ),
    { numRuns: 40 },
  );
});

describe('PNG', () => {
  it('is read and written as libvips does it', async () => {
    const source = picture({ width: 400, height: 300, channels: 4 });
    expectSameGrid(
      await readImage(await sharpOf(source).png({ adaptiveFiltering: true, progressive: true }).toBuffer()),
      source,
    );
    expect(
      differences(
        await sharp(await encodePng(source))
          .raw()
          .toBuffer(),
        source.data,
      ).largest,
    ).toBe(0);
  });

  it('gives stored numbers as a raster, and the full range as a picture', async () => {
    const bytes = png({
      width: 3,
      height: 1,
      depth: 2,
      rows: [0, 0b00011100],
      chunks: [pngChunk('tRNS', [0, 1])],
    });
    expect(await heightsOf(bytes)).toEqual([[0, NaN, 3]]);
    expect(await rowsOf(bytes)).toEqual([[0, 255, 85, 0, 255, 255]]);
  });

  it('takes heights from a grey palette, and classes from a coloured one', async () => {
    const indexed = (colors) =>
      png({ width: 2, height: 1, colorType: 3, rows: [0, 1, 0], chunks: [pngChunk('PLTE', colors)] });
    expect(await heightsOf(indexed([9, 9, 9, 70, 70, 70]))).toEqual([[70, 9]]);
    expect(await heightsOf(indexed([9, 0, 9, 70, 70, 70]))).toEqual([[1, 0]]);
  });

  it('unpacks map tiles', async () => {
    const tile = png({ width: 2, height: 1, colorType: 6, rows: [0, 1, 134, 163, 255, 5, 5, 5, 0] });
    expect(await heightsOf(tile, { encoding: 'terrain-rgb' })).toEqual([[0.3, NaN]]);
    expect(await heightsOf(tile, { encoding: 'terrarium' })).toEqual([[256 + 134 + 163 / 256 - 32768, NaN]]);
    expect(await heightsOf(tile, { band: 1 })).toEqual([[134, NaN]]);
    await failsWith(readRaster(tile, { band: 4 }), 'BoundsError', /no band 4/);
  });

  it('accepts what viewers accept', async () => {
    const plain = { width: 2, height: 1, rows: [0, 7, 8] };
    const oddities = [
      join(png(plain), 'trailing bytes'),
      png(plain).subarray(0, -12),
      png({ ...plain, chunks: [pngChunk('tEXt', 'a\0b').fill(0, 11)] }),
      png({ ...plain, rows: join(plain.rows, Buffer.alloc(1 << 22)) }),
    ];
    for (const bytes of oddities) expect(await rowsOf(bytes)).toEqual([[7, 8]]);
  });

  it('refuses missing rows and a wrong checksum', async () => {
    await failsWith(
      readImage(png({ width: 2, height: 2, rows: [0, 7, 8] })),
      'FormatError',
      /PNG.*cut off at row 1/,
    );
    await failsWith(
      readImage(png({ width: 2, height: 1, rows: [0, 7, 8] }).fill(1, 44, 45)),
      'FormatError',
      /PNG.*checksum/,
    );
  });
});

describe('JPEG', () => {
  const photo = picture({ width: 83, height: 51 });
  it.each([
    ['baseline 4:2:0', (image) => image.jpeg()],
    ['baseline 4:4:4', (image) => image.jpeg({ chromaSubsampling: '4:4:4', quality: 100 })],
    ['progressive', (image) => image.jpeg({ progressive: true, quality: 97 })],
    ['progressive with tuned scans', (image) => image.jpeg({ mozjpeg: true })],
    ['grey', (image) => image.toColourspace('b-w').jpeg({ progressive: true })],
    ...[2, 3, 4, 5, 6, 7, 8].map((orientation) => [
      `orientation ${orientation}`,
      (image) => image.withMetadata({ orientation }).jpeg(),
    ]),
  ])('agrees with libjpeg: %s', async (name, save) => {
    const bytes = await save(sharpOf(photo)).toBuffer();
    const { data, info } = await sharp(bytes)
      .rotate()
      .toColourspace(name === 'grey' ? 'b-w' : 'srgb')
      .raw()
      .toBuffer({ resolveWithObject: true });
    const grid = await readImage(bytes);
    expect(shapeOf(grid)).toEqual(shapeOf(info));
    expect(differences(grid.data, data).largest).toBeLessThanOrEqual(3);
  });

  it('opens 24 megapixels', async () => {
    const bytes = await sharp({ create: { width: 6000, height: 4000, channels: 3, background: '#c86432' } })
      .jpeg()
      .toBuffer();
    const { width, height, data } = await readImage(bytes);
    expect([width, height]).toEqual([6000, 4000]);
    expect(differences(data.subarray(-3), [200, 100, 50]).largest).toBeLessThanOrEqual(2);
  });

  it('needs every scan, but no end marker', async () => {
    const bytes = await sharpOf(photo).jpeg({ progressive: true }).toBuffer();
    expectSameGrid(await readImage(bytes.subarray(0, -2)), await readImage(bytes));
    await failsWith(
      readImage(bytes.subarray(0, bytes.lastIndexOf(Buffer.of(0xff, 0xda)))),
      'FormatError',
      /JPEG.*cut off/,
    );
  });

  it.each([1, 3])('is written for libjpeg to read, with %i channels', async (channels) => {
    const source = picture({ width: 83, height: 51, channels });
    const decode = async (quality) =>
      sharp(await encodeJpeg(source, { quality }))
        .toColourspace(channels === 1 ? 'b-w' : 'srgb')
        .raw()
        .toBuffer();
    expect(differences(await decode(100), source.data).largest).toBeLessThanOrEqual(4);
    expect(differences(await decode(60), source.data).mean).toBeLessThan(3);
  });

  it('lays what is transparent over white', async () => {
    expect(
      await rowsOf(await encodeJpeg(Grid.create({ width: 1, height: 1, channels: 4, dtype: 'uint16' }))),
    ).toEqual([[255, 255, 255]]);
  });
});

describe('Netpbm', () => {
  it('reads comments, Windows line ends and odd maxima', async () => {
    expect(await rowsOf(join('P2\r\n# a\r\n2 # b\r\n1\r\n4\r\n1 # 9\r\n4'))).toEqual([[64, 255]]);
    expect(await heightsOf(join('P5\r\n2 1\r\n1000\r\n', pack('Uint16', [10, 999], false)))).toEqual([
      [10, 999],
    ]);
    expect(await heightsOf(join('P5 2 1 255\r', [10, 13]))).toEqual([[10, 13]]);
    await failsWith(readImage(join('P2 1 1 4 5')), 'FormatError', /5 is above.*4/);
  });

  it('reads a band of colour PFM, bottom row first', async () => {
    expect(
      await heightsOf(join('PF\n1 2\n-1.0\n', pack('Float32', [1, 2, 3, 4, 5.5, 6])), { band: 1 }),
    ).toEqual([[5.5], [2]]);
  });
});

describe('BMP', () => {
  const table = [0x010203, 0x040506];
  it.each([
    ['24 bits, bottom up', { bits: 24, pixels: [6, 5, 4, 6, 5, 4, 0, 0, 3, 2, 1, 6, 5, 4, 0, 0] }],
    [
      '32 bits, top down',
      {
        bits: 32,
        height: -2,
        pixels: pack(
          'Uint32',
          [0, 1, 1, 1].map((i) => table[i]),
        ),
      },
    ],
    [
      'masks',
      {
        bits: 32,
        method: 3,
        table: [0xff, 0xff00, 0xff000000],
        pixels: pack('Uint32', [0x06000504, 0x06000504, 0x03000201, 0x06000504]),
      },
    ],
    ['1 bit', { bits: 1, table, pixels: [0xc0, 0, 0, 0, 0x40, 0, 0, 0] }],
    ['runs of 8 bits', { bits: 8, method: 1, table, pixels: [2, 1, 0, 0, 0, 2, 1, 0, 1, 1, 0, 1] }],
    ['runs of 4 bits', { bits: 4, method: 2, table, pixels: [0, 3, 0x11, 0, 0, 0, 2, 0x01, 0, 1] }],
  ])('reads %s', async (_, fields) => {
    expect((await rowsOf(bmp({ width: 2, height: 2, ...fields }))).join(' ')).toBe('1,2,3,4,5,6 4,5,6,4,5,6');
  });
});

describe('through sharp', () => {
  it('reads WebP exactly, and AVIF and GIF', async () => {
    for (const channels of [3, 4])
      expectSameGrid(
        await readImage(await sharpOf(picture({ channels })).webp({ lossless: true }).toBuffer()),
        picture({ channels }),
      );
    for (const format of ['avif', 'gif', 'webp']) {
      const bytes = await sharpOf(picture()).toFormat(format, { effort: 1 }).toBuffer();
      expect(differences((await readImage(bytes)).data, picture().data).mean).toBeLessThan(6);
      await failsWith(readImage(bytes.subarray(0, -20)), 'FormatError', /cut off/);
      await failsWith(readImage(bytes, { maxCells: 100 }), 'LimitError', /37×23/);
    }
  });

  it('says what to install where it is missing', async () => {
    const bytes = await sharpOf(picture()).webp().toBuffer();
    vi.doMock('sharp', () => Promise.reject(new Error('not installed')));
    await failsWith(readImage(bytes), 'FormatError', /WebP.*npm install sharp/);
    vi.doUnmock('sharp');
  });
});
