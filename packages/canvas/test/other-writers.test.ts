// Small files that other software made from the values given here.
import { readImage, readRaster } from '@grid/canvas';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { join } from './support/builders.js';
import { differences, expectSameGrid, failsWith, picture, sharpOf } from './support/samples.js';

const bytesOf = (base64) => Buffer.from(base64, 'base64');

/** GDAL 3.6 with COMPRESS=LERC_ZSTD. */
const LERC = bytesOf(
  'SUkqAAgAAAAMAAABAwABAAAAAwAAAAEBAwABAAAAAgAAAAIBAwABAAAAIAAAAAMBAwABAAAAR4gAAAYBAwABAAAAAQAAABEBBAABAAAApgAAABUBAwABAAAAAQAAABYBAwABAAAAAgAAABcBBAABAAAAVQAAABwBAwABAAAAAQAAAFMBAwABAAAAAwAAAPLFBAACAAAAngAAAAAAAAAEAAAAAgAAACi1L/0gaGUCAOLEDx2wNa0BDKgWnMQxp8BAx60HsmRcyuUUAEhBRITsFLc2taXNDtzI1LdOEZEx10xeuHLk6MaL5ZB4fjiAgYEgCAMASwW8MmAgoAw=',
);

/** libjpeg-turbo's cjpeg, of 35×20 pixels with the value 20 + 3x + 4y + 25 · channel. */
const WITH_RESTARTS = {
  'baseline, sampled 2×1': bytesOf(
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAxNDQ0Hyc5PTgyPC4zNDL/2wBDAQkJCQwLDBgNDRgyIRwhMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjL/wAARCAAUACMDASEAAhEBAxEB/8QAGAABAAMBAAAAAAAAAAAAAAAABQAGBwP/xAAcEAADAAMBAQEAAAAAAAAAAAAABCECAzEBIhL/xAAUAQEAAAAAAAAAAAAAAAAAAAAE/8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/dAAQAAf/aAAwDAQACEQMRAD8Az9ZPkGFk+QeE/9A9ZPkGVk+QeE//0W8U/nyEHhP/0q+snyDCyfIPCf/TRWT5BhZPkHhP/9S94p/PkIPCf//V5LasJBlbVhIPCf/Wti2rCQYW1YSDwn//19Wx1YfnyEHhP//Z',
  ),
  'progressive, sampled 1×2': bytesOf(
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAxNDQ0Hyc5PTgyPC4zNDL/2wBDAQkJCQwLDBgNDRgyIRwhMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjL/wgARCAAUACMDARIAAhEBAxEB/8QAGAAAAwEBAAAAAAAAAAAAAAAAAAQFBgP/xAAVAQEBAAAAAAAAAAAAAAAAAAAAA//dAAQAAv/aAAwDAQACEAMQAAABz9C8OdA//9BeheHOgf/RdoXhnw//0mi8HA//09EXgyH/xAAYEAEBAQEBAAAAAAAAAAAAAAACAAESEf/aAAgBAQABBQIiIv/QIiL/0eIi/9IiIv/TIuL/1Dkcv//VORy//9by/8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAwEBPwE//9A//9E//9I//9M//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAgEBPwE//9A//9E//9I//9M//8QAFRABAQAAAAAAAAAAAAAAAAAAEAD/2gAIAQEABj8CP//QP//RP//SP//TP//UP//VP//Wv//EABgQAQEBAQEAAAAAAAAAAAAAAAEAECER/9oACAEBAAE/IcD/0MD/0TjD/9LA/9ODi//UCC//1Qgv/9YHl//aAAwDAQACAAMAAAAQM//Qf//R/wD/0jP/0zP/xAAUEQEAAAAAAAAAAAAAAAAAAAAQ/9oACAEDAQE/ED//0D//0T//0j//0z//xAAUEQEAAAAAAAAAAAAAAAAAAAAQ/9oACAECAQE/ED//0D//0T//0j//0z//xAAXEAEBAQEAAAAAAAAAAAAAAAAhADER/9oACAEBAAE/EMiyL//QyLIv/9EBZF//0siyL//TyIBf/9Q5HL//1Tkcv//W4xf/2Q==',
  ),
};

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
