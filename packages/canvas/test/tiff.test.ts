import { deflateSync } from 'node:zlib';
import { encodeGeoTiff, readImage, readRaster, readRasterInfo } from '@grid/canvas';
import { Grid } from '@grid/core';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { join, pack, tiff } from './support/builders.js';
import { differences, expectSameGrid, failsWith, picture, sharpOf } from './support/samples.js';

const heightsOf = async (bytes, options) => (await readRaster(bytes, options)).grid.toRows();
/** Two by two bytes, 1 to 4. */
const small = (tags, blocks = [[1, 2, 3, 4]]) => ({ tags: { 256: 2, 257: 2, 258: 8, ...tags }, blocks });
const placed = (scale, west, north, ...keys) => ({
  33550: { doubles: [scale, scale, 0] },
  33922: { doubles: [0, 0, 0, west, north, 0] },
  34735: [1, 1, 0, keys.length, ...keys.flatMap(([key, value]) => [key, 0, 1, value])],
});

it.each(
  ['none', 'lzw', 'deflate', 'packbits', 'jpeg', 'webp'].flatMap((compression) => [
    [compression, false],
    [compression, true],
  ]),
)('agrees with libtiff on %s (tiles and BigTIFF: %s)', async (compression, tile) => {
  const bytes = await sharpOf(picture({ width: 150, height: 141 }))
    .tiff({ compression, tile, bigtiff: tile, tileWidth: 64, tileHeight: 32 })
    .toBuffer();
  const { largest } = differences((await readImage(bytes)).data, await sharp(bytes).raw().toBuffer());
  expect(largest).toBeLessThanOrEqual(compression === 'jpeg' ? 3 : 0);
});

it.each([
  ['Uint8', 1],
  ['Int8', 2],
  ['Uint16', 1],
  ['Int16', 2],
  ['Uint32', 1],
  ['Int32', 2],
  ['BigInt64', 2],
])('undoes differences of %s in either byte order', async (type, format) => {
  for (const littleEndian of [true, false]) {
    const block = deflateSync(pack(type, [100, -99, 7, 120], littleEndian));
    const bytes = tiff(
      [small({ 258: Number(/\d+/.exec(type)[0]), 339: format, 259: 8, 317: 2 }, [block])],
      littleEndian,
    );
    expect(await heightsOf(bytes)).toEqual([
      [100, 1],
      [7, 127],
    ]);
  }
});

it('undoes the predictor for floats in either byte order', async () => {
  // 1.5 is 3f c0 00 00 and −2 is c0 00 00 00: the bytes by rank, and then their differences.
  const block = deflateSync(Uint8Array.of(0x3f, 0x81, 0, 0x40, 0, 0, 0, 0));
  for (const order of [true, false])
    expect(
      await heightsOf(tiff([small({ 257: 1, 258: 32, 339: 3, 259: 8, 317: 3 }, [block])], order)),
    ).toEqual([[1.5, -2]]);
});

it('reads a band whether bands are interleaved or apart', async () => {
  const interleaved = tiff([small({ 277: 2 }, [[1, 5, 2, 6, 3, 7, 4, 8]])]);
  const apart = tiff([
    small({ 277: 2, 284: 2 }, [
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]),
  ]);
  for (const bytes of [interleaved, apart])
    expect(await heightsOf(bytes, { band: 1 })).toEqual([
      [5, 6],
      [7, 8],
    ]);
});

it('gives NaN for the marker, a sparse strip, a mask and a clear alpha', async () => {
  expect(await heightsOf(tiff([small({ 278: 1, 42113: '2' }, [[1, 2], []])]))).toEqual([
    [1, NaN],
    [NaN, NaN],
  ]);
  expect(await heightsOf(tiff([small({ 278: 1 }, [[1, 2], []])]))).toEqual([
    [1, 2],
    [0, 0],
  ]);
  const masked = tiff([small({}), small({ 254: 4, 258: 1, 262: 4 }, [[0x80, 0x40]])]);
  expect(await heightsOf(masked)).toEqual([
    [1, NaN],
    [NaN, 4],
  ]);
  expect((await readImage(masked)).toRows()).toEqual([
    [1, 255, 2, 0],
    [3, 0, 4, 255],
  ]);
  expect(await heightsOf(tiff([small({ 257: 1, 277: 2, 338: 2 }, [[1, 0, 2, 9]])]))).toEqual([[NaN, 2]]);
});

it('takes float64 only where float32 would lose digits', async () => {
  const read = async (last) =>
    (
      await readRaster(
        tiff([small({ 258: 32, 339: 2, 42113: '2147483647' }, [pack('Int32', [1, 2147483647, 3, last])])]),
      )
    ).grid;
  expect((await read(2 ** 24)).data).toEqual(Float32Array.of(1, NaN, 3, 2 ** 24));
  expect((await read(2 ** 24 + 1)).data).toEqual(Float64Array.of(1, NaN, 3, 2 ** 24 + 1));
});

it('puts north in row 0, also for a window', async () => {
  const bytes = tiff([small({ 34264: { doubles: [10, 0, 0, 500, 0, 10, 0, 700, 0, 0, 0, 0, 0, 0, 0, 1] } })]);
  expect(await heightsOf(bytes)).toEqual([
    [3, 4],
    [1, 2],
  ]);
  const { grid, bounds } = await readRaster(bytes, { window: { x: 1, y: 0, width: 1, height: 1 } });
  expect([grid.get(0, 0), bounds]).toEqual([4, { minX: 510, minY: 710, maxX: 520, maxY: 720 }]);
});

it('gives metres for feet and for Web Mercator', async () => {
  const ground = async (tags) => (await readRasterInfo(tiff([small(tags)]))).groundCellSize;
  expect((await ground(placed(10, 1e6, 1e6, [1024, 1], [3072, 2263], [3076, 9003]))).x).toBeCloseTo(
    3.048006,
    6,
  );
  // At 60° north the map is twice its true size.
  expect(await ground(placed(10, 0, 8_399_748, [1024, 1], [3072, 3857]))).toEqual({
    x: expect.closeTo(5, 1),
    y: expect.closeTo(5, 1),
  });
});

it('reads an overview, over the same ground', async () => {
  const bytes = tiff([
    small({ ...placed(30, 1000, 2000), 42113: '0' }),
    small({ 254: 1, 256: 1, 257: 1 }, [[9]]),
  ]);
  const full = await readRasterInfo(bytes);
  expect(full).toMatchObject({ width: 2, overviews: [{ width: 1, height: 1 }] });
  const { grid, ...info } = await readRaster(bytes, { overview: 1 });
  expect([grid.toRows(), info]).toMatchObject([
    [[9]],
    { bounds: full.bounds, cellSize: { x: 60, y: 60 }, noData: 0 },
  ]);
  await failsWith(readRaster(bytes, { overview: 2 }), 'BoundsError', /no overview 2/);
});

it('shows palettes, inks, bitmaps, turned photos and heights', async () => {
  const rowsOf = async (...image) => (await readImage(tiff([small(...image)]))).toRows();
  expect(await rowsOf({ 257: 1, 258: 1, 262: 3, 320: [257, 514, 771, 1028, 1285, 1542] }, [[0x40]])).toEqual([
    [1, 3, 5, 2, 4, 6],
  ]);
  expect(await rowsOf({ 257: 1, 262: 5, 277: 4 }, [[255, 0, 0, 0, 0, 0, 0, 55]])).toEqual([
    [0, 255, 255, 200, 200, 200],
  ]);
  expect(await rowsOf({ 257: 1, 258: 1, 262: 0 }, [[0x40]])).toEqual([[255, 0]]);
  expect(await rowsOf({ 257: 1, 277: 2, 338: 1 }, [[17, 51, 9, 255]])).toEqual([[85, 51, 9, 255]]);
  expect(await rowsOf({ 274: 6 })).toEqual([
    [3, 1],
    [4, 2],
  ]);
  expect(await rowsOf({ 339: 2, 42113: '2' })).toEqual([
    [0, 65535, 0, 0],
    [43690, 65535, 65535, 65535],
  ]);
});

it('gives in any window what the whole has there', async () => {
  const grid = Grid.generate({ width: 600, height: 300, dtype: 'float32' }, (x, y) => 1000 * y + x);
  const plain = tiff([
    {
      tags: { 256: 600, 257: 300, 258: 32, 339: 3, 278: 7 },
      blocks: Array.from({ length: 43 }, (_, i) =>
        Buffer.from(grid.data.slice(4200 * i, 4200 * (i + 1)).buffer),
      ),
    },
  ]);
  const files = fc.constantFrom(plain, await encodeGeoTiff(grid));
  await fc.assert(
    fc.asyncProperty(
      files,
      fc.nat(500),
      fc.nat(260),
      fc.integer({ min: 1, max: 100 }),
      fc.integer({ min: 1, max: 40 }),
      async (bytes, x, y, width, height) => {
        const part = await readRaster(bytes, { window: { x, y, width, height }, maxCells: 4000 });
        expectSameGrid(
          part.grid,
          Grid.generate({ width, height }, (i, j) => 1000 * (y + j) + x + i),
        );
      },
    ),
    { numRuns: 40 },
  );
  await failsWith(
    readRaster(plain, { window: { x: 599, y: 0, width: 2, height: 1 } }),
    'BoundsError',
    /600×300/,
  );
});

it('reads a window of a raster that no memory could hold', async () => {
  const blocks = Array.from({ length: 256 * 256 }, () => []);
  blocks[257] = deflateSync(Buffer.alloc(1024 * 1024, 7));
  const bytes = tiff([
    { tags: { 256: 2 ** 18, 257: 2 ** 18, 258: 8, 259: 8, 322: 1024, 323: 1024 }, blocks },
  ]);
  await failsWith(readRaster(bytes), 'LimitError', /262144×262144/);
  expect(await heightsOf(bytes, { window: { x: 1023, y: 1024, width: 2, height: 1 } })).toEqual([[0, 7]]);
});

it('inflates no further than the header promises', async () => {
  await failsWith(
    readRaster(tiff([small({ 259: 8 }, [deflateSync(Buffer.alloc(1 << 22))])])),
    'FormatError',
    /more than the 4 bytes/,
  );
  // A ZSTD frame of one block, which repeats a byte 1000 times.
  await failsWith(
    readRaster(tiff([small({ 259: 50000 }, [join([0x28, 0xb5, 0x2f, 0xfd, 0, 0x58, 0x43, 0x1f, 0, 1])])])),
    'FormatError',
    /more than the 4 bytes/,
  );
});

it('names what it cannot read', async () => {
  await failsWith(readRaster(tiff([small({ 259: 34925 })])), 'FormatError', /TIFF.*LZMA/);
  await failsWith(readRaster(tiff([small({ 258: 64, 339: 6 })])), 'FormatError', /complex/);
});
