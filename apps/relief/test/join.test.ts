import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readRaster, writeRaster } from '@grid/canvas';
import { Grid } from '@grid/core';
import { afterAll, beforeAll, expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'relief-join-'));
const relief = (...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8' });

// Long and narrow, so that the pictures are small. The ground rises by 1 in 10 from the central meridian of UTM 32.
beforeAll(async () => {
  mkdirSync(join(cwd, 'tiles'));
  writeFileSync(join(cwd, 'tiles/readme.txt'), 'not a tile');
  const write = (name, start, crs, minX = 500_000 + start) =>
    writeRaster(
      join(cwd, name),
      Grid.generate({ width: 40, height: 4, dtype: 'float32' }, (x) => start / 10 + x + 0.5),
      {
        bounds: { minX, minY: 0, maxX: minX + 400, maxY: 40 },
        crs,
      },
    );
  await write('tiles/west.tif', 0, 'EPSG:32632');
  await write('tiles/east.tif', 500, 'EPSG:32632');
  await write('web.tif', 500, 'EPSG:3857', 1_002_375);
  await write('nowhere.asc', 0);
});
afterAll(() => rmSync(cwd, { recursive: true }));

it('joins a folder, and writes contours, a print and a GeoTIFF', async () => {
  expect(relief('tiles', '--contours', '20', '--mesh', 'stl', '--geotiff').stdout).toMatch(
    /2 files.*90×4 cells of 10×10 m.* 40 no-data/s,
  );
  expect(await readRaster(join(cwd, 'out/terrain.tif'))).toMatchObject({
    crs: 'EPSG:32632',
    bounds: { minX: 500_000, maxX: 500_900 },
  });
  const { features } = JSON.parse(readFileSync(join(cwd, 'out/contours.geojson'), 'utf8'));
  expect(features[0].geometry.coordinates[0][0][0]).toBeCloseTo(9 + 200 / 0.9996 / 111_319.49, 6);
  expect(readFileSync(join(cwd, 'out/terrain.stl')).length % 50).toBe(84 % 50);
});

it('joins unlike files only with --crs', () => {
  expect(relief('tiles/west.tif', 'web.tif').stderr).toMatch(/^Cannot join web.tif to tiles.west.tif.*--crs/);
  expect(relief('tiles/west.tif', 'web.tif', '--crs', '32632', '--mesh', 'glb').stdout).toMatch(
    /dip 5.7°.*terrain.glb/s,
  );
});

it('asks for a missing system before it writes anything', () => {
  expect(relief('nowhere.asc', '--contours', '5', '--out', 'none').stderr).toMatch(/--source-crs/);
  expect(existsSync(join(cwd, 'none'))).toBe(false);
  expect(relief('nowhere.asc', '--source-crs', '32632', '--crs', '4326').stdout).toMatch(/dip 5.7°/);
});

it('finds bare cells with a header in a folder', async () => {
  mkdirSync(join(cwd, 'envi'));
  const bounds = { minX: 0, minY: 0, maxX: 400, maxY: 10 };
  await writeRaster(join(cwd, 'envi/a.r16'), Grid.create({ width: 40, height: 1 }), { bounds });
  writeFileSync(join(cwd, 'envi/notes.dat'), 'not a tile');
  expect(relief('envi', '--out', 'bare').stdout).toMatch(/a\.r16.*40×1 cells/s);
});
