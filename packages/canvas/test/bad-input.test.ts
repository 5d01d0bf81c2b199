import { crc32 } from 'node:zlib';
import {
  encodeGeoTiff,
  encodeJpeg,
  encodeNetpbm,
  encodeNpy,
  encodePng,
  readImage,
  readRaster,
} from '@grid/canvas';
import { createRandom, GridError } from '@grid/core';
import { corpusBytes, describeCorpus } from '@grid/tooling/corpus';
import { describe, expect, it } from 'vitest';
import { bmp, join, npy, pack, png, tiff, zip } from './support/builders.js';
import { LERC, WITH_RESTARTS } from './support/fixtures.js';
import { mutate } from './support/mutate.js';
import { expectSameGrid, failsWith, picture, sharpOf, text } from './support/samples.js';

const RUNS = Number(process.env.GRID_MUTATIONS ?? 150);
const source = picture({ width: 19, height: 11 });
const saved = (format, options) => sharpOf(source).toFormat(format, options).toBuffer();

const BINARY = {
  png: await encodePng(source),
  'interlaced png': await saved('png', { progressive: true, palette: true, colours: 4 }),
  jpeg: await encodeJpeg(source),
  'progressive jpeg': await saved('jpeg', { progressive: true }),
  geotiff: await encodeGeoTiff(source, {
    bounds: { minX: 1, minY: 2, maxX: 3, maxY: 4 },
    crs: 'EPSG:4326',
    noData: 0,
  }),
  'lzw bigtiff': await saved('tiff', { compression: 'lzw', bigtiff: true }),
  'packbits tiff': await saved('tiff', { compression: 'packbits' }),
  'jpeg tiff': await saved('tiff', { compression: 'jpeg' }),
  'lerc tiff': LERC,
  ...WITH_RESTARTS,
  ppm: await encodeNetpbm(source),
  pam: await encodeNetpbm(picture({ width: 3, height: 2, channels: 2, dtype: 'uint16' })),
  pfm: join('Pf\n2 1\n-1\n', pack('Float32', [1, 2])),
  npy: await encodeNpy(picture({ width: 5, height: 3, channels: 1, dtype: 'float32' })),
  npz: zip({ 'a.npy': npy('>i8', [2, 2], pack('BigInt64', [1, 2, 3, 4], false), true) }),
  bmp: bmp({
    width: 2,
    height: 2,
    bits: 16,
    method: 3,
    table: [0xf800, 0x7e0, 0x1f],
    pixels: [1, 2, 3, 4, 5, 6, 7, 8],
  }),
  'bmp with runs': bmp({
    width: 4,
    height: 2,
    bits: 8,
    method: 1,
    table: [1, 2],
    pixels: [4, 1, 0, 0, 0, 3, 1, 0, 1, 0, 1, 1, 0, 1],
  }),
};

const TEXT = {
  asc: text('ncols 3\nnrows 2\nxllcorner 0\nyllcenter 1\ncellsize 1\nNODATA_value -1\n1 2.5 3\n4 -1 6e2\n'),
  csv: text('Title\n"a";"b";"c"\n1,5;2;"3"\n4;;6\n'),
  pgm: text('P2\n# c\n3 2\n9\n1 2 3\n4 5 6\n'),
};

/** So that a change reaches the decoder behind the checksums. */
function mendChecksums(bytes) {
  for (
    let at = 8, end;
    at + 12 <= bytes.length && (end = at + 8 + bytes.readUInt32BE(at)) + 4 <= bytes.length;
    at = end + 4
  ) {
    bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end);
  }
}

async function survivesMutations(name, original) {
  const random = createRandom({ seed: original.length });
  let refused = 0;
  for (let run = 0; run < RUNS; run++) {
    const bytes = mutate(original, random);
    if (name.includes('png')) mendChecksums(bytes);
    const untouched = Buffer.from(bytes);
    await (run % 2 ? readImage : readRaster)(bytes, { maxCells: 1 << 16 }).catch((error) => {
      if (!(error instanceof GridError)) throw new Error(`mutation ${run} of ${name}`, { cause: error });
      refused++;
    });
    expect(bytes.equals(untouched)).toBe(true);
  }
  expect(refused).toBeGreaterThan(0);
}

describe('a mutated file ends in a result or a GridError', () => {
  it.each(Object.entries({ ...BINARY, ...TEXT }))('%s', survivesMutations);
});

describeCorpus('a mutated file of GDAL ends in a result or a GridError', () => {
  it.each(['cog-zstd.tif', 'sparse-tiles.tif'])('%s', (name) =>
    survivesMutations(name, corpusBytes('dem/gdal-written', name)),
  );
});

it.each(Object.entries(BINARY))('a cut-off %s is refused, or has lost nothing', async (_, bytes) => {
  const whole = await readImage(bytes);
  for (let length = bytes.length - 1; length >= 20; length -= length > bytes.length - 30 ? 1 : 7) {
    await readImage(bytes.subarray(0, length)).then(
      (grid) => expectSameGrid(grid, whole),
      (error) => expect(error.name).toBe('FormatError'),
    );
  }
});

it.each(
  Object.entries({
    png: png({ width: 60000, height: 60000, rows: [] }),
    jpeg: join([0xff, 0xd8, 0xff, 0xc0, 0, 11, 8], pack('Uint16', [60000, 60000], false), [1, 1, 0x11, 0]),
    tiff: tiff([{ tags: { 256: 60000, 257: 60000 }, blocks: [] }]),
    pgm: text('P5 60000 60000 255\n'),
    asc: text('ncols 60000\nnrows 60000\n'),
    npy: npy('<f8', [60000, 60000], ''),
    npz: zip({ 'a.npy': npy('<f8', [60000, 60000], '') }),
    bmp: bmp({ width: 60000, height: 60000, bits: 24, pixels: [] }),
    gif: join('GIF89a', pack('Uint16', [60000, 60000])),
  }),
)('a huge %s is refused from its header', (_, bytes) =>
  failsWith(readImage(bytes), 'LimitError', /60000×60000.*268435456.*maxCells/),
);

it('refuses a huge picture without waiting for the rest of its download', async () => {
  const start = join(png({ width: 60000, height: 60000, rows: [] }), Buffer.alloc(20_000));
  await failsWith(
    readImage(new Response(new ReadableStream({ start: (stream) => stream.enqueue(start) }))),
    'LimitError',
    /PNG/,
  );
});

it('holds a table and a headerless file to maxCells, to the cell', async () => {
  expect((await readRaster(text('1,2\n3,4\n'), { maxCells: 4 })).width).toBe(2);
  await failsWith(readRaster(text('1,2\n3,4\n'), { maxCells: 3 }), 'LimitError', /2×2/);
  await failsWith(readRaster(new Uint8Array(8), { name: 'a.r16', maxCells: 3 }), 'LimitError', /2×2/);
});
