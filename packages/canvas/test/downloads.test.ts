import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readRaster, readRasterInfo } from '@grid/canvas';
import { createRandom, slope, stats } from '@grid/core';
import { corpusBytes, corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { describe, expect, it } from 'vitest';
import { join, pack, tiff, zip } from './support/builders.js';
import {
  ASC,
  AXES,
  BOUNDS,
  COMPOUND_PRJ,
  DOWNLOADS,
  dted,
  filesOf,
  netcdf,
  OLD_ALBERS_PRJ,
  plainTiff,
  ROWS,
} from './support/downloads.js';
import { fuzzDownloads } from './support/fuzz.js';
import { failsWith, scratchFolder, text } from './support/samples.js';

const scratch = scratchFolder();
const SURVEY_FOOT = 1200 / 3937;
const read = (files, options) => readRaster(filesOf(files), options);
const rowsOf = async (raster) => (await raster).grid.toRows();
const zipped = (files) =>
  zip(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes)])));

it.each(Object.entries(DOWNLOADS))('opens %s from a path, a list and an archive', async (name, files) => {
  mkdirSync(scratch(name));
  for (const [file, bytes] of Object.entries(files)) writeFileSync(scratch(`${name}/${file}`), bytes);
  const path = scratch(`${name}/${Object.keys(files)[0]}`);
  for (const source of [path, filesOf(files).reverse(), zipped(files)]) {
    const raster = await readRaster(source);
    expect([raster.grid.toRows(), raster.bounds, raster.geoTransform]).toEqual([
      ROWS,
      BOUNDS,
      [500, 10, 0, 900, 0, -10],
    ]);
    expect({ ...(await readRasterInfo(source)), grid: raster.grid }).toEqual(raster);
  }
  const part = await readRaster(path, { window: { x: 1, y: 1, width: 2, height: 1 } });
  expect([part.grid.toRows(), part.geoTransform]).toEqual([[[NaN, 6]], [510, 10, 0, 890, 0, -10]]);
});

describeCorpus("a download gives GDAL's values", () => {
  it('in every case', async () => {
    const close = (value) =>
      typeof value === 'number'
        ? expect.closeTo(value, 6)
        : typeof value !== 'object'
          ? value
          : Object.assign(
              Array.isArray(value) ? [] : {},
              Object.fromEntries(Object.entries(value).map(([key, item]) => [key, close(item)])),
            );
    const cases = Object.entries(
      JSON.parse(new TextDecoder().decode(corpusBytes('downloads/expected.json'))),
    );
    for (const [name, { cells, why, ...expected }] of cases) {
      const { grid, ...info } = await readRaster(corpusPath('downloads', name));
      expect({ ...info, ...stats(grid) }, why).toMatchObject(close(expected));
      for (const [x, y, value] of cells)
        expect(grid.get(x, y), name).toEqual(value === null ? NaN : close(value));
    }
  });

  it('for a window of NetCDF-4, from the disk and from bytes', async () => {
    const { grid } = await readRaster(corpusPath('downloads/netcdf-b.nc'));
    const part = readRaster(corpusBytes('downloads/netcdf-b.nc'), {
      window: { x: 1, y: 1, width: 4, height: 2 },
    });
    expect(await rowsOf(part)).toEqual(
      grid
        .toRows()
        .slice(1, 3)
        .map((row) => row.slice(1, 5)),
    );
  });

  it('for the slopes of Rome', async () => {
    const raster = await readRaster(corpusPath('dem/geotiff/Rome-30m-DEM.tif'));
    expect(stats(slope(raster.grid, raster)).mean).toBeCloseTo(5.2, 1);
  });
});

describe('units', () => {
  const keyed = (keys, tags) =>
    readRaster(
      plainTiff({
        33550: { doubles: [3, 3, 0] },
        33922: { doubles: [0, 0, 0, 6e6, 2e6, 0] },
        34735: [1, 1, 1, 0, ...Object.entries(keys).flatMap(([key, value]) => [Number(key), 0, 1, value])],
        ...tags,
      }),
    );
  const unitType = (name) => ({ 42112: `<Item name="UNITTYPE" sample="0" role="unittype">${name}</Item>` });

  it.each([
    [{ 3072: 2227 }, {}, SURVEY_FOOT, { heightUnit: 'us-survey-foot' }],
    [{ 3072: 2222, 4096: 5703 }, {}, 0.3048, { heightUnit: 'meter', verticalCrs: 'EPSG:5703' }],
    [{ 3072: 26910, 4099: 9002 }, {}, 1, { heightUnit: 'foot' }],
    [{ 3072: 26910, 4096: 5103, 4099: 9003 }, {}, 1, { verticalCrs: 'EPSG:6360' }],
    [{ 3072: 26910, 3076: 9002 }, {}, 0.3048, { wkt: expect.stringMatching(/easting",1640419\.947/) }],
    [
      { 3072: 32767, 2048: 4326, 3074: 16132 },
      {},
      1,
      { wkt: expect.stringMatching(/meridian",9\].*northing",10000000/) },
    ],
    [{ 3072: 32632 }, unitType('ft'), 1, { heightUnit: 'foot' }],
    [{ 3072: 32632 }, unitType('cm'), 1, { heightUnit: 'meter', scale: 0.01 }],
  ])('follow from the keys %j and %j', async (keys, tags, unit, fields) => {
    expect(await keyed({ 1024: 1, ...keys }, tags)).toMatchObject({
      groundCellSize: { x: expect.closeTo(3 * unit, 12) },
      ...fields,
    });
  });

  it.each([49.5, 55])(
    'of the angles over a base in grads are found from a latitude of %d',
    async (latitude) => {
      // Lambert zone I has its origin at 55 grads, or 49.5°.
      const keys = [1024, 0, 1, 1, 2048, 0, 1, 4807, 3072, 0, 1, 32767, 3075, 0, 1, 9];
      const parameters = [3081, 3082, 3083, 3092].flatMap((key, i) => [key, 34736, 1, i]);
      const { wkt } = await keyed(
        {},
        {
          34735: [1, 1, 1, 8, ...keys, ...parameters],
          34736: { doubles: [latitude, 6e5, 2e5, 0.999877341] },
        },
      );
      expect(Number(/latitude_of_origin",([\d.]+)/.exec(wkt)[1])).toBeCloseTo(55, 9);
    },
  );

  it("shrink with the latitude in the ellipsoid's Mercator", async () => {
    // PROJ gives y = 8362698.55 for 60° north, where the scale is 1.99497.
    const { groundCellSize } = await keyed(
      { 1024: 1, 3072: 3395 },
      { 33922: { doubles: [0, 1, 0, 0, 8362698.55, 0] } },
    );
    expect(groundCellSize).toEqual({ x: expect.closeTo(3 / 1.99497, 5), y: expect.closeTo(3 / 1.99497, 5) });
  });

  it.each([
    [
      COMPOUND_PRJ,
      { crs: 'EPSG:2227', verticalCrs: 'EPSG:5703', heightUnit: 'meter', ground: { unit: SURVEY_FOOT } },
    ],
    [OLD_ALBERS_PRJ, { crs: 'EPSG:5070', heightUnit: 'us-survey-foot', ground: { unit: 1 } }],
    ['Projection UTM\nZone 10\nDatum NAD27\nZunits NO\nUnits METERS\nParameters\n', { crs: 'EPSG:26710' }],
    [
      'PROJECTION STATEPLANE\nFIPSZONE 403\nDATUM NAD83\nUNITS FEET\n',
      { crs: 'EPSG:2227', heightUnit: 'us-survey-foot' },
    ],
    [
      'PROJCRS["a",BASEGEOGCRS["b",DATUM["c",ELLIPSOID["d",6378137,298.3]]],CONVERSION["e",METHOD["f"]],CS[Cartesian,2],AXIS["x",east,LENGTHUNIT["foot",0.3048]]]',
      { heightUnit: 'foot' },
    ],
  ])('follow from a .prj (%#)', async (prj, fields) => {
    expect(await read({ 'a.asc': ASC, 'a.prj': prj })).toMatchObject(fields);
  });

  it.each([
    [COMPOUND_PRJ.slice(0, 99), 1],
    [COMPOUND_PRJ.slice(0, -9), SURVEY_FOOT],
    ['+proj=utm +zone=10 +units=us-ft', SURVEY_FOOT],
  ])('come with a warning from a .prj that cannot be read (%#)', async (prj, unit) => {
    const files = { 'a.asc': ASC, 'a.prj': prj };
    expect(await read(files)).toMatchObject({
      bounds: BOUNDS,
      ground: { unit: expect.closeTo(unit, 9) },
      warnings: [expect.stringContaining('a.prj')],
    });
    expect(await read(files, { sideFiles: false })).not.toHaveProperty('warnings');
  });
});

it.each([
  { 'a.hdr': '' },
  { 'a.hdr': 'ENVI\n' },
  { 'a.hdr': 'nrows 2\nncols 2\nnbits 16\n', 'a.bil': new Uint8Array(8) },
])("reads an .r16 without a header that is empty, or another file's (%#)", async (others) => {
  const files = { 'a.r16': new Uint8Array(Uint16Array.of(1, 2, 3, 4).buffer), ...others };
  expect([...(await read(files, { entry: 'a.r16' })).grid.data]).toEqual([1, 2, 3, 4]);
});

describe('a side file that cannot be read', () => {
  const pam = (inner) => `<PAMDataset>${inner}</PAMDataset>`;
  const picture = 'P2 2 2 255 1 2 3 4\n';
  it.each([
    ['a.wld', 'to do'],
    ['a.pgm.msk', 'no TIFF'],
    ['a.pgm.aux.xml', '<PAMDataset><Metadata>'],
    ['a.pgm.aux.xml', pam('<GeoTransform>0, 0, 0, 0, 0, 0</GeoTransform>')],
    ['a.pgm.aux.xml', pam('<PAMRasterBand band="1"><NoDataValue>none</NoDataValue></PAMRasterBand>')],
  ])('leaves the raster as it is, with a warning: %s, %s', async (name, content) => {
    expect(await read({ 'a.pgm': picture, [name]: content })).toEqual({
      ...(await read({ 'a.pgm': picture })),
      warnings: [expect.stringContaining(name)],
    });
  });

  it('still gives its other parts', async () => {
    const xml = pam('<SRS>local</SRS><PAMRasterBand band="1"><NoDataValue>2</NoDataValue></PAMRasterBand>');
    expect((await read({ 'a.pgm': picture, 'a.pgm.aux.xml': xml })).grid.get(1, 0)).toBeNaN();
  });

  it("is not one with GDAL's transform for no place, which turns nothing over", async () => {
    const xml = pam('<GeoTransform>0.0e+00, 1.0, 0, 0, 0, 1</GeoTransform>');
    expect(await read({ 'a.pgm': picture, 'a.pgm.aux.xml': xml })).toEqual(await read({ 'a.pgm': picture }));
  });
});

it.each([
  ['-9999.9', '-9999.900390625'],
  ['-9999.900390625', '-9999.9'],
  ['-3.4e38', '-3.4028234663852886e+38'],
])('matches the marker %s with %s', async (marker, cell) => {
  expect(
    await rowsOf(readRaster(text(`ncols 2\nnrows 1\nNODATA_value ${marker}\n${cell} -9999.89`))),
  ).toEqual([[NaN, -9999.89]]);
  const floats = tiff([
    { tags: { 256: 1, 257: 1, 258: 32, 339: 3, 42113: marker }, blocks: [pack('Float32', [Number(cell)])] },
  ]);
  expect(await rowsOf(readRaster(floats))).toEqual([[NaN]]);
});

it.each([
  ['bil', [1, 2, 5, 6, 3, 4, 7, 8]],
  ['bip', [1, 5, 2, 6, 3, 7, 4, 8]],
  ['bsq', [1, 2, 3, 4, 5, 6, 7, 8]],
])('finds a band in the layout %s', async (layout, cells) => {
  const files = { 'a.bil': Uint8Array.from(cells), 'a.hdr': `nrows 2\nncols 2\nnbands 2\nlayout ${layout}` };
  expect(await rowsOf(read(files, { band: 1 }))).toEqual([
    [5, 6],
    [7, 8],
  ]);
});

it("reads DTED's signs and voids", async () => {
  const raster = await readRaster(
    dted([
      [1, 0x8002],
      [0xffff, 4],
      [0xfffb, 6],
    ]),
  );
  expect([raster.grid.toRows(), raster.bounds.minX, raster.bounds.minY]).toEqual([
    [
      [-2, 4, 6],
      [1, NaN, -5],
    ],
    -7 - 1 / 240,
    expect.closeTo(-46 - 1 / 240, 12),
  ]);
});

describe('NetCDF', () => {
  const cells = [['y', 'x'], 'Int8', [1, 2, 3, 4, 5, -1]];
  it('takes the key option, and says how numbers are packed', async () => {
    const file = netcdf(
      { y: 2, x: 3 },
      { ...AXES, a: cells, b: [...cells, { scale_factor: 0.5, units: 'feet', _Unsigned: 'true' }] },
    );
    await failsWith(readRaster(file), 'FormatError', /key option chooses among a \(2×3\), b/);
    const raster = await readRaster(file, { key: 'b' });
    expect([raster.grid.get(2, 0), raster.scale, raster.heightUnit]).toEqual([255, 0.5, 'foot']);
  });

  it('is refused with uneven coordinates', () =>
    failsWith(
      readRaster(netcdf({ y: 2, x: 3 }, { ...AXES, x: [['x'], 'Float64', [0, 1, 3]], a: cells })),
      'FormatError',
      /not evenly/,
    ));
});

describe('XYZ', () => {
  const random = createRandom({ seed: 4 });
  const listOf = (count, point) =>
    text(Array.from({ length: count }, (_, i) => point(i).join(',')).join('\n'));

  it('copes with rounded degrees and whole columns that are missing', async () => {
    const columns = [0, 1, 2, 3, 7, 8, 9, 10, 11, 12];
    const list = listOf(40, (i) => [
      (7 + columns[i % 10] / 3600).toFixed(5),
      (46 + Math.floor(i / 10) / 3600).toFixed(5),
      i,
    ]);
    const { grid, groundCellSize } = await readRaster(list, { format: 'xyz' });
    expect([grid.width, grid.height, grid.get(7, 3), grid.get(5, 0)]).toEqual([13, 4, 4, NaN]);
    expect(groundCellSize.y).toBeCloseTo(31, 0);
  });

  it.each([1, 100, 1e9])('says that points rounded to 1/%d are scattered', async (fineness) => {
    const list = listOf(200, () => [0, 1, 2].map(() => Math.round(300 * fineness * random()) / fineness));
    await failsWith(readRaster(list, { format: 'xyz' }), 'FormatError', /scattered/);
    await failsWith(readRaster(list, { detectXyz: true }), 'FormatError', /scattered/);
  });

  it('is found in a table only when asked for', async () => {
    const list = listOf(6, (i) => [i % 3, Math.floor(i / 3), 9]);
    expect(await readRaster(list)).toMatchObject({ format: 'csv', width: 3, height: 6 });
    expect(await readRaster(list, { detectXyz: true })).toMatchObject({ format: 'xyz', width: 3, height: 2 });
    expect(await rowsOf(readRaster(text('1,2,3\n4,5,6'), { detectXyz: true }))).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
  });
});

describe('an archive', () => {
  it('lists its rasters, and takes the entry option', async () => {
    const archive = zipped({ 'd/a.asc': ASC, 'd/b.tif': plainTiff() });
    await failsWith(
      readRaster(archive),
      'FormatError',
      /2 rasters; the entry option chooses among d\/a.asc, d\/b.tif/,
    );
    expect((await readRaster(archive, { entry: 'b.tif' })).format).toBe('tiff');
    await failsWith(readRaster(archive, { entry: 'c' }), 'FormatError', /no files named "c"/);
  });

  it('has its checksum tested, also past the window', async () => {
    const bytes = gzipSync(join(plainTiff(), Buffer.alloc(1 << 20)));
    bytes[bytes.length - 6] ^= 1;
    await failsWith(
      readRaster(bytes, { window: { x: 0, y: 0, width: 1, height: 1 } }),
      'FormatError',
      /damaged/,
    );
  });

  it('is held to the limits', async () => {
    const archive = zipped({ 'a.asc': ASC });
    archive.writeUInt32LE(2 ** 30, archive.indexOf('PK\x01\x02') + 24);
    await failsWith(readRaster(archive, { maxCells: 100 }), 'LimitError', /inflates past/);
    await failsWith(readRaster([1, 2, 3, 4].reduce((bytes) => gzipSync(bytes), ASC)), 'LimitError', /deep/);
  });
});

it.each([
  ['EHFA_HEADER_TAG\0', 'Erdas'],
  ['\0\0\0\fjP  \r\n', 'JPEG 2000'],
  ['DSRB\x04\0', 'Surfer'],
])('refuses %j by name', (start, kind) =>
  failsWith(
    read({ 'a.img': join(start), 'a.hdr': 'nrows 1\nncols 1' }),
    'FormatError',
    new RegExp(`${kind}.*gdal_translate a.img`),
  ),
);

describe('a small TIFF that asks for much work is refused', () => {
  /** Runs of 128 KiB, with a window of 128 MiB. */
  const frame = (blocks) =>
    join(
      [0x28, 0xb5, 0x2f, 0xfd, 0, 17 << 3],
      ...Array.from({ length: blocks }, (_, i) => [i + 1 < blocks ? 2 : 3, 0, 16, 7]),
    );
  const file = (tags, blocks) =>
    tiff([{ tags: { 256: 1, 257: 16, 258: 8, 259: 50000, ...tags }, blocks: [frame(blocks)] }]);
  it('for its tiles', () =>
    failsWith(
      readRaster(file({ 322: 2 ** 23, 323: 16 }, 1024), { maxCells: 16 }),
      'LimitError',
      /8388608×16/,
    ));
  it('for its window', () =>
    failsWith(
      readRaster(file({ 256: 2 ** 23 }, 1024), { window: { x: 0, y: 0, width: 1, height: 16 } }),
      'LimitError',
      /window/,
    ));
});

fuzzDownloads(20);
