import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import {
  encodeAsciiGrid,
  encodeCsv,
  encodeGeoTiff,
  encodeJpeg,
  encodeNpy,
  readImage,
  readRaster,
  writeImage,
  writeRaster,
} from '@grid/canvas';
import { Grid } from '@grid/core';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { differences, expectSameGrid, failsWith, picture, scratchFolder } from './support/samples.js';

const scratch = scratchFolder();
const bounds = { minX: 10, minY: 45, maxX: 10.75, maxY: 45.25 };
const heights = Grid.from(
  [
    [1.5, NaN, -9999],
    [4, 5, 6],
  ],
  { dtype: 'float32' },
);
const decode = (bytes) => new TextDecoder().decode(bytes);

it.each([
  ['GeoTIFF', encodeGeoTiff],
  ['ASCII grid', encodeAsciiGrid],
  ['.npy', encodeNpy],
  ['CSV', encodeCsv],
  ...[{ decimal: ',' }, { delimiter: ';' }, { delimiter: '\t', decimal: ',' }].map((options) => [
    JSON.stringify(options),
    (grid) => encodeCsv(grid, options),
  ]),
])('%s keeps every float64', async (_, encode) => {
  const value = fc.oneof(fc.double(), fc.constantFrom(NaN, 1.234, 0, 1, -9999));
  const rows = fc
    .integer({ min: 1, max: 4 })
    .chain((width) =>
      fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }),
    );
  await fc.assert(
    fc.asyncProperty(rows, async (cells) =>
      expectSameGrid((await readRaster(await encode(Grid.from(cells)))).grid, Grid.from(cells)),
    ),
  );
});

it.each(['uint8', 'uint8clamped', 'int8', 'uint16', 'int16', 'uint32', 'int32', 'float32'])(
  'GeoTIFF and .npy keep bands of %s',
  async (dtype) => {
    const valueAt = (x, y) => (x % 3 === 0 ? (-1) ** y * 2 ** 32 : x - y);
    const grid = Grid.generate(
      { width: 260, height: 3, channels: 2, dtype },
      (x, y, band) => band * valueAt(x, y),
    );
    for (const encode of [encodeGeoTiff, encodeNpy]) {
      expectSameGrid(
        (await readRaster(await encode(grid), { band: 1 })).grid,
        Grid.generate({ width: 260, height: 3, dtype }, (x, y) => valueAt(x, y) + 0),
      );
    }
  },
);

it('carries a raster whole from file to file', async () => {
  await writeRaster(scratch('a.tif'), heights, { bounds, crs: 'EPSG:4326', noData: -1, scale: 0.5 });
  const raster = await readRaster(scratch('a.tif'));
  expect(raster).toMatchObject({
    grid: heights,
    bounds,
    crs: 'EPSG:4326',
    noData: -1,
    scale: 0.5,
    offset: 0,
    groundCellSize: { y: expect.closeTo(13_892, 0) },
  });
  await writeRaster(scratch('b.TIFF'), raster);
  expect(await readRaster(scratch('b.TIFF'))).toEqual(raster);
  await writeRaster(scratch('c.asc'), raster);
  expect(readFileSync(scratch('c.asc'), 'utf8')).toBe(
    'ncols 3\nnrows 2\nxllcorner 10\nyllcorner 45\ndx 0.25\ndy 0.125\nNODATA_value -1\n1.5 -1 -9999\n4 5 6\n',
  );
});

it('chooses a marker that no cell has', async () => {
  expect(decode(await encodeAsciiGrid(heights))).toContain('cellsize 1\nNODATA_value -99999\n');
  expectSameGrid((await readRaster(await encodeGeoTiff({ grid: heights, noData: 4 }))).grid, heights);
});

it.each(['png', 'ppm', 'pam', 'tif'])('writes a picture as .%s', async (ending) => {
  await writeImage(scratch(`p.${ending}`), picture({ dtype: 'uint16' }));
  expectSameGrid(await readImage(scratch(`p.${ending}`)), picture({ dtype: 'uint16' }));
});

it('writes a TIFF that libtiff reads', async () => {
  await writeImage(scratch('q'), picture({ width: 300 }), { format: 'tiff' });
  expect(differences(await sharp(scratch('q')).raw().toBuffer(), picture({ width: 300 }).data).largest).toBe(
    0,
  );
});

it('replaces a file through its link, and keeps its permissions', async () => {
  writeFileSync(scratch('real.csv'), 'old');
  chmodSync(scratch('real.csv'), 0o600);
  symlinkSync(scratch('real.csv'), scratch('link.csv'));
  await writeRaster(scratch('link.csv'), heights);
  expect(readFileSync(scratch('real.csv'), 'utf8')).toBe('1.5,NaN,-9999\n4,5,6\n');
  expect([
    lstatSync(scratch('link.csv')).isSymbolicLink(),
    statSync(scratch('real.csv')).mode & 0o777,
  ]).toEqual([true, 0o600]);
});

it('changes nothing when it fails', async () => {
  mkdirSync(scratch('kept/folder.png'), { recursive: true });
  writeFileSync(scratch('kept/a.png'), 'old');
  await failsWith(writeImage(scratch('kept/a.png'), heights), 'FormatError', /float32.*colorize/);
  await failsWith(writeImage(scratch('kept/a.webp'), picture()), 'FormatError', /png, jpeg/);
  await failsWith(writeImage(scratch('kept/a.pgm'), picture()), 'ShapeError', /toGray/);
  await expect(writeImage(scratch('kept/folder.png'), picture())).rejects.toMatchObject({ code: 'EISDIR' });
  expect([readdirSync(scratch('kept')), readFileSync(scratch('kept/a.png'), 'utf8')]).toEqual([
    ['a.png', 'folder.png'],
    'old',
  ]);
});

it('refuses what a format cannot hold', async () => {
  await failsWith(encodeCsv(picture()), 'ShapeError', /3 channels/);
  await failsWith(encodeJpeg(picture(), { quality: 0.9 }), 'DomainError', /1 to 100/);
  await failsWith(encodeGeoTiff(picture(), { noData: -1 }), 'DomainError', /uint8/);
  await failsWith(encodeGeoTiff(heights, { crs: 'WGS84' }), 'ValidationError', /EPSG/);
  await failsWith(encodeGeoTiff(heights, { bounds: { ...bounds, maxY: 0 } }), 'DomainError', /maxY/);
});
