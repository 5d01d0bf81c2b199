import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { afterEach, beforeEach, expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
let cwd;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'relief-'))));
afterEach(() => rmSync(cwd, { recursive: true }));
const relief = (...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8' });

it('draws the volcano when given no file', () => {
  expect(relief().stdout).toMatch(
    /Ross Ihaka.*87×61 cells of 10×10 m.*from 94 to 195 m, mean 130.2 m.*SIMD/s,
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

it.each([['missing.tif'], ['.'], ['junk.tif'], ['--what'], ['a', 'b']])(
  'answers %s with one sentence and no output',
  (...args) => {
    writeFileSync(join(cwd, 'junk.tif'), 'II*\0 is all that is right here');
    const { status, stderr } = relief(...args);
    expect([status, existsSync(join(cwd, 'out'))]).toEqual([1, false]);
    expect(stderr).toMatch(/^[A-Z].*\.\n$/);
  },
);

it('writes neither picture where one cannot be written', () => {
  mkdirSync(join(cwd, 'out/low-rank.png'), { recursive: true });
  expect(relief().stderr).toMatch(/^Cannot write to out/);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['low-rank.png']);
});

it('has help', () => {
  expect(relief('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--out dir') });
});

describeCorpus('a real GeoTIFF', () => {
  it('is reported as GDAL reports it', () => {
    expect(relief(corpusPath('dem/geotiff/bigtujunga.tif')).stdout).toMatch(
      /1197×643 cells.*from 315 to 2295 m.*SIMD/s,
    );
  });
});
