import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { encodeGeoTiff, encodePng, readImage, readRaster, writeRaster } from '@grid/canvas';
import { Grid } from '@grid/core';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { describe, expect, it } from 'vitest';
import { BOUNDS, COMPOUND_PRJ, DOWNLOADS, filesOf, ROWS } from './support/downloads.js';
import { failsWith, scratchFolder } from './support/samples.js';

const scratch = scratchFolder();
const grid = Grid.from(ROWS, { dtype: 'float32' });
const ENDINGS = ['tif', 'asc', 'png', 'pgm', 'r16', 'npy', 'csv'];
const isRoot = process.getuid?.() === 0;
let count = 0;

async function copyOf(raster, ending, options) {
  const path = scratch(`copy${count++}.${ending}`);
  await writeRaster(path, raster, options);
  return readRaster(path);
}

function meaningOf({ grid, geoTransform, groundCellSize, crs, verticalCrs, heightUnit, scale, offset }) {
  const digits = (value) => Number(value.toPrecision(12));
  return {
    rows: grid.toRows(),
    transform: geoTransform?.map(digits),
    width: groundCellSize && digits(groundCellSize.x),
    crs,
    verticalCrs,
    heightUnit,
    scale,
    offset,
  };
}

const MARS =
  'GEOGCS["Mars",DATUM["Mars",SPHEROID["Mars",3396190,0]],PRIMEM["Zero",0],UNIT["degree",0.0174532925199433]]';
const projected = (method) =>
  `PROJCS["a",${MARS},PROJECTION["${method}"],PARAMETER["central_meridian",20],UNIT["metre",1]]`;
const PLACES = {
  'survey feet with a vertical system and a scale': {
    bounds: BOUNDS,
    crs: 'EPSG:2227',
    verticalCrs: 'EPSG:6360',
    scale: 0.1,
    offset: 100,
  },
  'a code in another unit': { bounds: BOUNDS, crs: 'EPSG:32632', unit: 'foot' },
  'feet without a system': { bounds: BOUNDS, unit: 'us-survey-foot', heightUnit: 'meter' },
  'metres that look like degrees': { bounds: { minX: 1, minY: 1, maxX: 1.3, maxY: 1.2 }, unit: 'meter' },
  'degrees on Mars': { bounds: { minX: 1, minY: 40, maxX: 4, maxY: 42 }, wkt: MARS },
  'a projection of the keys': { bounds: BOUNDS, wkt: projected('Sinusoidal') },
  'a projection past the keys': { bounds: BOUNDS, wkt: projected('Mollweide'), verticalCrs: 'EPSG:5773' },
  "Esri's text": { bounds: BOUNDS, wkt: COMPOUND_PRJ.replace('36.5', '36') },
  'a rotation': { geoTransform: [500, 8, 6, 900, 6, -8], crs: 'EPSG:32632' },
};

it.each(Object.entries(PLACES))('every writer keeps %s', async (_, place) => {
  const raster = await readRaster(await encodeGeoTiff(grid, place));
  const { unit, wkt, ...stated } = place;
  expect(raster).toMatchObject(stated);
  if (unit)
    expect(raster.ground).toEqual({ kind: 'flat', unit: { meter: 1, foot: 0.3048 }[unit] ?? 1200 / 3937 });
  const nameIn = (text) => /PROJECTION\["(.{7})|3396190,0\]\],PRIMEM\["Zero",0\],UNIT[^P]*$/.exec(text)?.[1];
  for (const ending of ENDINGS.filter((name) => name !== 'asc' || raster.bounds)) {
    const copy = await copyOf(raster, ending);
    // Only GeoTIFF can say a code and another unit; elsewhere the text alone stands for both.
    const crs = unit && ending !== 'tif' ? undefined : raster.crs;
    expect(meaningOf(copy), ending).toEqual(meaningOf({ ...raster, crs }));
    if (wkt) expect(nameIn(copy.wkt)).toBe(nameIn(wkt));
    if (wkt || (unit && raster.crs)) expect(copy.wkt).toBe(raster.wkt);
  }
});

it.each(Object.entries(DOWNLOADS))('every writer keeps what was read from %s', async (_, files) => {
  const raster = await readRaster(filesOf(files));
  for (const ending of ENDINGS)
    expect(meaningOf(await copyOf(raster, ending)), ending).toEqual(meaningOf(raster));
});

describeCorpus("a GeoTIFF keeps GDAL's system", () => {
  it.each(['roundtrip-crs-a', 'roundtrip-rotated-a', 'zscale-a', 'feet-a', 'planet-a'])(
    'of %s',
    async (name) => {
      const raster = await readRaster(corpusPath('downloads', `${name}.tif`));
      expect(await copyOf(raster, 'tif')).toEqual(raster);
    },
  );
});

it('refuses a place that a format cannot hold, and names the way out', async () => {
  const sheared = { grid, geoTransform: [0, 1, 0.5, 0, 0, -1] };
  for (const ending of ['asc', 'r16']) {
    await failsWith(writeRaster(scratch(`sheared.${ending}`), sheared), 'FormatError', /place: false/);
    expect(existsSync(scratch(`sheared.${ending}`))).toBe(false);
    expect((await copyOf(sheared, ending, { place: false })).grid.toRows()).toEqual(ROWS);
  }
});

it('leaves a crs that is no code to GDAL, in an .aux.xml', async () => {
  for (const ending of ['asc', 'npy']) {
    await writeRaster(scratch(`named.${ending}`), grid, { bounds: BOUNDS, crs: 'WGS84' });
    expect(readFileSync(scratch(`named.${ending}.aux.xml`), 'utf8')).toContain('<SRS>WGS84</SRS>');
  }
});

it("lets a new code or new bounds replace a raster's own", async () => {
  const raster = await readRaster(await encodeGeoTiff(grid, PLACES['degrees on Mars']));
  const copy = await copyOf({ ...raster, crs: 'EPSG:32632', bounds: BOUNDS }, 'asc');
  expect(copy).toMatchObject({ crs: 'EPSG:32632', bounds: BOUNDS, groundCellSize: { x: 10 } });
});

it('writes a 16-bit PNG back with its no-data', async () => {
  const raster = await readRaster(await encodePng({ grid, noData: 40_000 }));
  expect([raster.noData, raster.grid.toRows()]).toEqual([40_000, ROWS]);
  expect(await copyOf(raster, 'png')).toEqual(raster);
  await failsWith(
    writeRaster(scratch('a.png'), Grid.from([[1.5]])),
    'FormatError',
    /\(0, 0\) is 1.5.*encoding/,
  );
});

it.each([
  ['terrain-rgb', [1, 146, 136]],
  ['terrarium', [129, 48, 205]],
])('packs metres as %s', async (encoding, color) => {
  const feet = { grid: Grid.from([[1000, NaN]]), heightUnit: 'foot' };
  const png = await encodePng(feet, { encoding });
  expect([...(await readImage(png)).data.subarray(0, 4)]).toEqual([...color, 255]);
  expect((await readRaster(png, { encoding })).grid.toRows()).toEqual([[expect.closeTo(304.8, 2), NaN]]);
  await failsWith(encodePng(Grid.from([[-40_000]]), { encoding }), 'DomainError', /-40000 m/);
});

it('writes a COG whose overviews average the data, and come before it', async () => {
  const large = Grid.generate({ width: 600, height: 8, dtype: 'float32' }, (x, y) => (x + y === 0 ? NaN : x));
  const bytes = await encodeGeoTiff(large, { cog: true, bounds: BOUNDS });
  expect(Buffer.from(bytes).toString('latin1', 8, 80)).toContain('LAYOUT=IFDS_BEFORE_DATA');
  const half = await readRaster(bytes, { overview: 1 });
  expect(half).toMatchObject({
    bounds: BOUNDS,
    overviews: [
      { width: 300, height: 4 },
      { width: 150, height: 2 },
    ],
  });
  expect([half.grid.get(0, 0), half.grid.get(299, 3)]).toEqual([Math.fround(2 / 3), 598.5]);
  expect((await readRaster(bytes.subarray(0, -20), { overview: 2 })).grid.get(149, 1)).toBe(597.5);
});

describe('as fs.writeFile does, writing', () => {
  it('follows a link to nothing, and removes stale side files', async () => {
    symlinkSync('target.tif', scratch('link.tif'));
    for (const ending of ['ovr', 'aux.xml', 'msk']) writeFileSync(scratch(`link.tif.${ending}`), 'old');
    await writeRaster(scratch('link.tif'), grid);
    expect(readdirSync(scratch()).filter((name) => /^(link|target)/.test(name))).toEqual([
      'link.tif',
      'target.tif',
    ]);
    expect(lstatSync(scratch('link.tif')).isSymbolicLink()).toBe(true);
  });

  it.skipIf(process.platform === 'win32')('goes through a named pipe', async () => {
    execFileSync('mkfifo', [scratch('pipe.csv')]);
    const [received] = await Promise.all([
      readFile(scratch('pipe.csv'), 'utf8'),
      writeRaster(scratch('pipe.csv'), { grid, bounds: BOUNDS }),
    ]);
    expect([
      received,
      statSync(scratch('pipe.csv')).isFIFO(),
      existsSync(scratch('pipe.csv.aux.xml')),
    ]).toEqual(['1,2,3\n4,NaN,6\n', true, false]);
  });

  it(isRoot ? 'keeps the owner' : 'is refused a read-only file', async () => {
    writeFileSync(scratch('held.csv'), 'old');
    chmodSync(scratch('held.csv'), 0o444);
    if (isRoot) chownSync(scratch('held.csv'), 12, 34);
    const outcome = await writeRaster(scratch('held.csv'), grid).catch(({ code }) => code);
    if (isRoot)
      expect([outcome, statSync(scratch('held.csv'))]).toMatchObject([undefined, { uid: 12, gid: 34 }]);
    else expect([outcome, readFileSync(scratch('held.csv'), 'utf8')]).toEqual(['EACCES', 'old']);
  });
});
