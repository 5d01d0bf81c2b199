import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { readImage, readRaster } from '@grid/canvas';
import { stats } from '@grid/core';
import { corpusBytes, corpusJson, corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import { differences, expectSameGrid, failsWith } from './support/samples.js';

const entries = (folder) => Object.entries(corpusJson(folder, 'expected.json'));

function rgba16Sha256({ width, height, channels, dtype, data }) {
  const bytes = Buffer.alloc(8 * width * height, 255);
  const sources = [
    [0, 0, 0],
    [0, 0, 0, 1],
    [0, 1, 2],
    [0, 1, 2, 3],
  ][channels - 1];
  for (let i = 0; i < width * height; i++) {
    sources.forEach((source, c) =>
      bytes.writeUInt16BE(data[i * channels + source] * (dtype === 'uint8' ? 257 : 1), 8 * i + 2 * c),
    );
  }
  return createHash('sha256').update(bytes).digest('hex');
}

for (const folder of ['pngsuite', 'netpbm']) {
  describeCorpus(folder, () => {
    it.each(entries(folder))('%s has the reference pixels', async (name, expected) => {
      const grid = await readImage(corpusPath(folder, name));
      expect({ width: grid.width, height: grid.height, rgba16Sha256: rgba16Sha256(grid) }).toEqual(expected);
    });
  });
}

describeCorpus('PFM', () => {
  it('holds the same upright picture as the PGM, in either byte order', async () => {
    const [little, big, gray] = await Promise.all(
      ['hopper.pfm', 'hopper_be.pfm', 'hopper_8bit.pgm'].map((name) =>
        readRaster(corpusPath('netpbm/pillow', name)),
      ),
    );
    expectSameGrid(little.grid, big.grid);
    expect(differences(little.grid.data, gray.grid.data).mean).toBeLessThan(3);
  });
});

describeCorpus('jpeg', () => {
  it.each(entries('jpeg'))(
    '%s is upright, with the reference colours',
    async (name, { width, height, blockMeans }) => {
      const grid = await readImage(corpusPath('jpeg', name));
      expect(grid).toMatchObject({ width, height });
      const means = blockMeans.map((_, i) => {
        const [column, row] = [Math.floor(i / 3) % 4, Math.floor(i / 12)];
        let sum = 0,
          count = 0;
        for (let y = (row * height) >> 2; y < ((row + 1) * height) >> 2; y++) {
          for (let x = (column * width) >> 2; x < ((column + 1) * width) >> 2; x++, count++)
            sum += grid.get(x, y, grid.channels === 1 ? 0 : i % 3);
        }
        return sum / count;
      });
      expect(differences(means, blockMeans).largest).toBeLessThanOrEqual(name.includes('cmyk') ? 25 : 3);
    },
  );
});

describeCorpus('dem', () => {
  it.each(entries('dem'))('%s reads as GDAL reads it', async (name, expected) => {
    const { width, height, count, min, max, mean, cells, bounds, encoding } = expected;
    const raster = await readRaster(corpusPath('dem', name), { encoding });
    const near = (value) => expect.closeTo(value, 8);
    expect({ ...raster.grid, ...stats(raster.grid) }).toMatchObject({
      width,
      height,
      count,
      min: near(min),
      max: near(max),
      mean: near(mean),
    });
    for (const [x, y, value] of cells)
      expect(raster.grid.get(x, y)).toEqual(value === null ? NaN : near(value));
    expect(raster.bounds).toEqual(
      bounds && Object.fromEntries(Object.entries(bounds).map(([edge, value]) => [edge, near(value)])),
    );
  });

  it.each([
    ['geotiff/bigtujunga.tif', 'EPSG:32611', 30, 30],
    // One arcsecond at 42° north, and three at 40.15° and at 0.5°, on WGS 84.
    ['geotiff/Rome-30m-DEM.tif', 'EPSG:4326', 23.01, 30.85],
    ['asc/SRTMGL3_colorado.asc', undefined, 71.0, 92.53],
    ['hgt/N00E010.hgt', 'EPSG:4326', 92.76, 92.15],
  ])('%s has its CRS, and cells in metres', async (name, crs, x, y) => {
    const raster = await readRaster(corpusPath('dem', name));
    expect([raster.crs, raster.groundCellSize]).toEqual([
      crs,
      { x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) },
    ]);
  });
});

describeCorpus('npy', () => {
  const read = (name, options) => readRaster(corpusBytes('npy', name), options);
  const named = (folder, pattern) =>
    readdirSync(corpusPath('npy', folder))
      .filter((name) => pattern.test(name))
      .map((name) => `${folder}/${name}`);

  it.each(named('npyio', /_2x3_/))('%s holds 0 to 5', async (name) => {
    expect((await read(name)).grid.toRows().join(' ')).toBe(
      name.includes('corder') ? '0,1,2 3,4,5' : '0,2,4 1,3,5',
    );
  });

  it('reads scalars, vectors and arrays in archives', async () => {
    expect((await read('npyio/data_float64_scalar_corder.npy')).grid.toRows()).toEqual([[42]]);
    expect((await read('npyio/nans_inf.npy')).grid.toRows()).toEqual([[NaN, -Infinity, 0, Infinity]]);
    expect((await read('npyio/data_float64_6x1_forder.npy')).grid.toRows()).toEqual([
      [0],
      [1],
      [2],
      [3],
      [4],
      [5],
    ]);
    await failsWith(read('npyio/data_float64_corder.npz'), 'FormatError', /key option.*arr0/);
    expect((await read('npyio/data_float64_corder.npz', { key: 'arr0' })).grid.toRows().join(' ')).toBe(
      '0,1,2 3,4,5',
    );
  });

  it.each(named('ndarray-npy', /c64/))('%s is refused as complex', (name) =>
    failsWith(read(name), 'FormatError', /complex/),
  );

  it.each([...named('ndarray-npy', /f64|bool/), 'npyio/data_float64_2x3x4_corder.npy'])(
    '%s needs a band',
    async (name) => {
      await failsWith(read(name), 'FormatError', /3 dimensions \(2×3×4\).*band/);
      expect((await read(name, { band: 3 })).grid).toMatchObject({ width: 3, height: 2 });
    },
  );
});
