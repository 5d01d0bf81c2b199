import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { writeRaster } from '@grid/canvas';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { afterEach, beforeEach, expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
let cwd;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'relief-'))));
afterEach(() => rmSync(cwd, { recursive: true }));
const relief = (...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8' });

it('draws the volcano with north up when given no file', () => {
  // NumPy fits a plane that dips towards 347° to a later survey of it, volcano2.tif of the corpus.
  expect(relief().stdout).toMatch(
    /Ross Ihaka.*61×87 cells of 10×10 m.*from 94 to 195 m, mean 130.2 m.*towards 3[34]\d\..*SIMD/s,
  );
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['low-rank.png', 'relief.png']);
});

it('finds the dip, direction and rank of a plane with a hole', () => {
  const header = 'ncols 4\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 10\nNODATA_value -1\n';
  writeFileSync(join(cwd, 'plane.asc'), `${header}0 6 12 18\n8 -1 20 26\n16 22 28 34\n`);
  expect(relief('plane.asc', '--out', 'a/b').stdout).toMatch(
    / 1 no-data.*dip 45°, towards 323.1°.* 2 of 3 terms/s,
  );
  expect(existsSync(join(cwd, 'a/b/relief.png'))).toBe(true);
});

it.each([
  ['missing.tif'],
  ['.'],
  ['junk.tif'],
  ['--what'],
  ['a', 'b'],
  ['--width', 'x'],
  ['--no-data', '-1'],
  ['--cell-size', '0'],
  ['junk.tif', '--encoding', 'x'],
])('answers %s with one sentence and no output', (...args) => {
  writeFileSync(join(cwd, 'junk.tif'), 'II*\0 is all that is right here');
  const { status, stderr } = relief(...args);
  expect([status, existsSync(join(cwd, 'out'))]).toEqual([1, false]);
  expect(stderr).toMatch(/^[A-Z].*\.\n$/);
});

it('writes neither picture where one cannot be written', () => {
  mkdirSync(join(cwd, 'out/low-rank.png'), { recursive: true });
  expect(relief().stderr).toMatch(/^Cannot write to out/);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['low-rank.png']);
});

it('takes a headerless file of any size', () => {
  writeFileSync(join(cwd, 'a.r16'), Uint16Array.of(0, 20, 30, 40, 50, 600));
  expect(relief('a.r16', '--width', '3', '--no-data', '0', '--cell-size', '5').stdout).toMatch(
    /3×2 cells of 5×5 m\n.* 1 no-data.*from 20 to 600 m/s,
  );
});

it('names the flag that settles an ambiguous table', () => {
  writeFileSync(join(cwd, 'a.csv'), '1.200;900\n800;700\n');
  expect(relief('a.csv').stderr).toMatch(/^Cannot read a.csv: .* --decimal settles it\.\n$/);
  expect(relief('a.csv', '--decimal', ',').stdout).toContain('from 700 to 1200 m');
});

it('finds a lattice of x, y and z in a table', () => {
  writeFileSync(join(cwd, 'a.csv'), 'x,y,z\n0,0,0\n2,0,2\n4,0,4\n0,2,0\n2,2,2\n4,2,4\n');
  expect(relief('a.csv').stdout).toMatch(/3×2 cells of 2×2 m\n.*dip 45°, towards 270°/s);
});

it('reports metres and true north for a rotated raster in scaled feet', async () => {
  // A cell is 10 ft wide, and the ground rises by 10 ft with each step to the right, which is to the north-east.
  const grid = { width: 2, height: 2, data: Int16Array.of(0, 100, 0, 100) };
  const place = { geoTransform: [6e6, 6, 8, 2e6, 8, -6], crs: 'EPSG:2222', scale: 0.1, offset: 1000 };
  await writeRaster(join(cwd, 'a.tif'), grid, place);
  writeFileSync(join(cwd, 'a.tif.gz'), gzipSync(readFileSync(join(cwd, 'a.tif'))));
  expect(relief('a.tif.gz').stdout).toMatch(/of 3×3 m\n.*from 304.8 to 307.8 m.*dip 45°, towards 216.9°/s);
});

it('says so when it passes over a side file', () => {
  writeFileSync(join(cwd, 'a.asc'), 'ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2\n');
  writeFileSync(join(cwd, 'a.prj'), 'see the report');
  expect(relief('a.asc')).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Warning: .*a\.prj/) });
});

it('has help', () => {
  expect(relief('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--out dir') });
});

describeCorpus('a window of a real file', () => {
  it.each([
    ['terrain-rgb/terrarium.png', 1844.9, '--encoding', 'terrarium'],
    ['hgt/N00E010.hgt', 75],
    ['npz/jacksboro_fault_dem.npz', 486],
  ])('%s has the height that GDAL gives', (name, height, ...flags) => {
    const { status, stdout } = relief(corpusPath('dem', name), '--window', '1,1,1,1', ...flags);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`from ${height} to ${height} m`)]);
  });
});

describeCorpus('a real GeoTIFF', () => {
  it('is reported as GDAL reports it', () => {
    expect(relief(corpusPath('dem/geotiff/bigtujunga.tif')).stdout).toMatch(
      /1197×643 cells.*from 315 to 2295 m.*SIMD/s,
    );
  });
});
