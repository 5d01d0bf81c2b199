import { readImage, readRaster } from '@grid/canvas';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { join } from './support/builders.js';
import { LERC, WITH_RESTARTS } from './support/fixtures.js';
import { differences, expectSameGrid, failsWith, picture, sharpOf } from './support/samples.js';

it('reads LERC, with its mask as no-data', async () => {
  expect((await readRaster(LERC)).grid.toRows().join(' ')).toBe('1.5,NaN,3 4,5,-6.25');
});

it.each(Object.entries(WITH_RESTARTS))('reads JPEG with restart markers: %s', async (_, bytes) => {
  expect(
    differences((await readImage(bytes)).data, await sharp(bytes).raw().toBuffer()).largest,
  ).toBeLessThanOrEqual(3);
  const marker = bytes.lastIndexOf(Buffer.of(0xff, 0xd1));
  await failsWith(
    readImage(Buffer.from(bytes).fill(0xd5, marker + 1, marker + 2)),
    'FormatError',
    /restart marker/,
  );
});

it("reads a webcam's frame, which leaves out the standard Huffman tables", async () => {
  const bytes = await sharpOf(picture()).jpeg({ optimiseCoding: false, quality: 100 }).toBuffer();
  const bare = join(
    bytes.subarray(0, bytes.indexOf(Buffer.of(0xff, 0xc4))),
    bytes.subarray(bytes.indexOf(Buffer.of(0xff, 0xda))),
  );
  expectSameGrid(await readImage(bare), await readImage(bytes));
});
