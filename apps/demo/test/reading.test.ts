import { gzipSync } from 'node:zlib';
import { encodeGeoTiff, encodeNpy } from '@grid/canvas';
import { Grid } from '@grid/core';
import { describe, expect, it } from 'vitest';
import { readTerrain } from '../src/jobs/read-terrain.js';
import { asciiGrid, zipOf } from './support/files.js';

const read = (name: string, content: BlobPart, more = {}) =>
  readTerrain({ sources: [new File([content], name)], encoding: 'brightness', ...more }, () => {});
const choicesOf = ({ question }) => question.fields[0].choices.map(([, value]) => value);

describe('reading a file', () => {
  it('takes colours as brightness or as Terrarium', async () => {
    const picture = 'P3 2 1 255  128 100 0  50 50 50\n';
    expect((await read('a.ppm', picture)).grid.get(1, 0)).toBe(50);
    expect((await read('a.ppm', picture, { encoding: 'terrarium' })).grid.get(0, 0)).toBe(100);
  });

  it('refuses one that has only no-data', async () => {
    await expect(read('empty.asc', asciiGrid(0, '-1 -1'))).rejects.toThrow('only no-data');
  });

  it('reduces one past 64 MiB, and says so', async () => {
    const pixels = new Uint8Array(8192 * 2100).fill(7);
    const { grid, info } = await read('large.pgm', new Blob(['P5 8192 2100 255\n', pixels]));
    expect(grid.data.byteLength).toBeLessThanOrEqual(2 ** 26);
    expect(grid.get(100, 100)).toBe(7);
    expect(info.note).toContain('Reduced from 8192 × 2100 cells');
  });

  it('opens it inside a .gz', async () => {
    expect((await read('a.asc.gz', gzipSync(asciiGrid(0, '1 2')))).grid.toRows()).toEqual([[1, 2]]);
  });

  it('turns a rotated one so that north is up', async () => {
    // Its rows run north, and follow each other to the east.
    const geoTransform = [500_000, 0, 10, 4_000_000, 10, 0];
    const grid = Grid.generate({ width: 8, height: 8, dtype: 'float32' }, (x) => x);
    const turned = await read('a.tif', await encodeGeoTiff({ grid, geoTransform, crs: 'EPSG:32611' }));
    expect([turned.grid.get(3, 0), turned.grid.get(3, 7)]).toEqual([7, 0]);
    expect(turned.info.bounds).toEqual({ minX: 500_000, minY: 4_000_000, maxX: 500_080, maxY: 4_000_080 });
  });

  it('names the tiles that cannot be joined', async () => {
    const sources = [new File([asciiGrid(0, '1 2')], 'a.asc'), new File([asciiGrid(2.5, '3 4')], 'b.asc')];
    await expect(read('', '', { sources })).rejects.toThrow(/cannot join b\.asc to a\.asc/);
  });
});

describe('a question', () => {
  const bands = Grid.generate(
    { width: 3, height: 2, channels: 2, dtype: 'float32' },
    (x, y, band) => x + 10 * band,
  );

  it.each([
    ['a.npy', encodeNpy],
    ['a.tif', encodeGeoTiff],
  ])('asks for a band of %s', async (name, encode) => {
    const bytes = await encode(bands);
    expect(choicesOf(await read(name, bytes))).toEqual([0, 1]);
    expect((await read(name, bytes, { answers: { band: 1 } })).grid.toRows()[0]).toEqual([10, 11, 12]);
  });

  it('asks for the files of an archive', async () => {
    const zip = zipOf({ 'a.asc': asciiGrid(0, '1 2'), 'b.asc': asciiGrid(3, '3 4') });
    const choices = choicesOf(await read('tiles.zip', zip));
    expect(choices).toEqual(['a.asc', 'b.asc', ['a.asc', 'b.asc']]);
    const [, one, both] = await Promise.all(
      choices.map((entries) => read('tiles.zip', zip, { answers: { entries } })),
    );
    expect([one.grid.toRows(), both.grid.toRows()]).toEqual([[[3, 4]], [[1, 2, NaN, 3, 4]]]);
  });

  it('asks for an array of an .npz', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map((value) =>
        encodeNpy(
          Grid.from([
            [value, value],
            [0, 0],
          ]),
        ),
      ),
    );
    const npz = zipOf({ 'first.npy': first, 'second.npy': second });
    expect(choicesOf(await read('a.npz', npz))).toEqual(['first', 'second']);
    expect((await read('a.npz', npz, { answers: { key: 'second' } })).grid.get(0, 0)).toBe(2);
  });

  it('asks for the decimal mark', async () => {
    expect(choicesOf(await read('a.tsv', '1,234\t2,345\n3,456\t4,567\n'))).toEqual(['.', ',']);
  });
});
