import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { encodeGeoTiff, encodePng, readImage, readRaster, readRasterInfo } from '@grid/canvas';
import { createRandom, Grid } from '@grid/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectSameGrid, failsWith, picture, scratchFolder, text } from './support/samples.js';

const scratch = scratchFolder();
const random = createRandom({ seed: 2 });
const terrain = Grid.generate({ width: 1024, height: 768, dtype: 'uint8' }, () => 255 * random());
const file = await encodeGeoTiff(terrain);
const window = { x: 300, y: 500, width: 40, height: 30 };
const part = Grid.generate(window, (x, y) => terrain.get(300 + x, 500 + y));

it('reads every kind of source, whatever its name says', async () => {
  const bytes = await encodePng(picture());
  const larger = new Uint8Array(new SharedArrayBuffer(bytes.length + 9));
  larger.set(bytes, 3);
  writeFileSync(scratch('a #1.hgt'), bytes);
  const sources = [
    bytes.buffer,
    new DataView(larger.buffer, 3, bytes.length),
    new Blob([bytes]),
    new File([bytes], 'a.jpg'),
    new Response(bytes),
    scratch('a #1.hgt'),
    pathToFileURL(scratch('a #1.hgt')),
    `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`,
  ];
  for (const source of sources) expectSameGrid(await readImage(source), picture());
});

it('cuts a window out of any format', async () => {
  const bytes = text('ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\n1 2 3\n4 5 6');
  const { grid, bounds } = await readRaster(bytes, { window: { x: 1, y: 0, width: 2, height: 1 } });
  expect([grid.toRows(), bounds]).toEqual([[[2, 3]], { minX: 5, minY: 5, maxX: 15, maxY: 10 }]);
});

it('explains what is no readable source or option', async () => {
  await expect(readImage(scratch('missing.png'))).rejects.toMatchObject({ code: 'ENOENT' });
  await failsWith(readImage(null), 'ValidationError', /source must be/);
  await failsWith(readImage(new Uint8Array()), 'FormatError', /empty/);
  await failsWith(readImage(text('<!doctype html>404')), 'FormatError', /HTML/);
  await failsWith(readRaster(file, { encoding: 'mapbox' }), 'ValidationError', /terrain-rgb/);
  await failsWith(readRaster(file, { maxCells: NaN }), 'ValidationError', /maxCells/);
});

it('reports rising progress, and stops when aborted', async () => {
  for (const bytes of [file, await encodePng(terrain), text('1,2,3\n'.repeat(30_000))]) {
    const steps = [];
    await readRaster(bytes, { onProgress: (fraction) => steps.push(fraction) });
    expect(steps).toEqual([...new Set(steps)].sort((a, b) => a - b));
    expect([steps.length > 2, steps.at(-1)]).toEqual([true, 1]);
    const controller = new AbortController();
    await expect(
      readRaster(bytes, { signal: controller.signal, onProgress: () => controller.abort('enough') }),
    ).rejects.toBe('enough');
  }
});

describe('over HTTP', () => {
  let sent, requests;
  const server = createServer((request, response) => {
    const mode = request.url.slice(1);
    const isLater = requests++ > 0;
    const range = /(\d+)-(\d*)/.exec(request.headers.range);
    if (mode === 'missing' || (mode === 'fails' && isLater))
      return response.writeHead(mode === 'fails' ? 503 : 404).end();
    const isWhole = !range || mode === 'ignores' || (mode === 'forgets' && isLater);
    const [start, end] = isWhole
      ? [0, file.length]
      : [Number(range[1]), Math.min(file.length, Number(range[2] || Infinity) + 1)];
    const body = file.subarray(start, mode === 'short' && isLater ? end - 9 : end);
    response.writeHead(isWhole ? 200 : 206, {
      'content-length': body.length,
      etag: mode === 'changes' ? `"${requests}"` : '"1"',
      ...(!isWhole && mode !== 'hides' && { 'content-range': `bytes ${start}-${end - 1}/${file.length}` }),
    });
    sent += body.length;
    if (mode === 'stalls') response.write(body.subarray(0, 99));
    else if (mode === 'breaks' && body.length > 20_000)
      response.write(body.subarray(0, 20_000), () => response.destroy());
    else response.end(body);
  });
  beforeAll(() => new Promise((listening) => server.listen(0, '127.0.0.1', listening)));
  afterAll(() => void server.close().closeAllConnections());
  const url = (mode) => {
    sent = requests = 0;
    return `http://127.0.0.1:${server.address().port}/${mode}`;
  };

  it.each(['ranges', 'hides'])(
    'fetches only the header and the two tiles under a window (%s)',
    async (mode) => {
      expectSameGrid((await readRaster(url(mode), { window })).grid, part);
      expect(sent).toBeLessThan(2 * 66_000 + 20_000);
      expect(requests).toBe(3);
      expect(await readRasterInfo(url(mode))).toMatchObject({ width: 1024, height: 768 });
      expect(sent).toBeLessThan(20_000);
    },
  );

  it('downloads once for the whole file, or where ranges are ignored', async () => {
    expectSameGrid((await readRaster(new URL(url('ranges')))).grid, terrain);
    expect(requests).toBe(1);
    expectSameGrid((await readRaster(url('ignores'), { window })).grid, part);
    expect(requests).toBe(1);
    expectSameGrid((await readRaster(url('forgets'), { window })).grid, part);
  });

  it.each([
    ['missing', /404/],
    ['fails', /503/],
    ['breaks', /broke off/],
    ['short', /sent \d+ of/],
    ['changes', /changed/],
  ])('gives no half result from a server that %s', (mode, message) =>
    failsWith(readRaster(url(mode), { window }), 'FormatError', message),
  );

  it('notices a whole download that breaks off', () =>
    failsWith(readRaster(url('breaks')), 'FormatError', /broke off/));

  it('can be aborted while the server stalls', async () => {
    await failsWith(
      readRaster(url('stalls'), { window, signal: AbortSignal.timeout(30) }),
      'TimeoutError',
      /./,
    );
    await failsWith(
      readRaster(await fetch(url('stalls')), { signal: AbortSignal.timeout(30) }),
      'TimeoutError',
      /./,
    );
  });
});
