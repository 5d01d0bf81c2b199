import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { encodeGeoTiff, encodePng, openRaster, readRaster } from '@grid/canvas';
import { createRandom, crop, Grid } from '@grid/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { netcdf } from './support/downloads.js';
import { expectSameGrid, failsWith } from './support/samples.js';

const random = createRandom({ seed: 3 });
const terrain = Grid.generate({ width: 768, height: 512, dtype: 'uint8' }, () => 255 * random());
const tiff = await encodeGeoTiff(terrain);
const window = { x: 300, y: 250, width: 20, height: 10 };

/** `trouble` may answer a request itself, or give headers to send. */
let file, trouble, log;
const server = createServer((request, response) => {
  log.push(request);
  const headers = trouble(request, response, log.length);
  if (response.headersSent || response.destroyed) return;
  const range = /(\d+)-(\d*)/.exec(request.headers.range);
  const [start, end] = range
    ? [Number(range[1]), Math.min(file.length, Number(range[2] || Infinity) + 1)]
    : [0, file.length];
  request.sent = end - start;
  response.writeHead(range ? 206 : 200, {
    'content-length': end - start,
    ...(range && { 'content-range': `bytes ${start}-${end - 1}/${file.length}` }),
    ...headers,
  });
  if (headers?.breaks) response.write(file.subarray(start, start + 5000), () => response.destroy());
  else response.end(file.subarray(start, end));
});
beforeAll(() => new Promise((listening) => server.listen(0, '127.0.0.1', listening)));
afterAll(() => void server.close().closeAllConnections());

function serve(handler = () => {}, bytes = tiff) {
  [file, trouble, log] = [bytes, handler, []];
  return `http://127.0.0.1:${server.address().port}/a`;
}
const expectWindow = async (url, options) =>
  expectSameGrid((await readRaster(url, { window, ...options })).grid, crop(terrain, window));

it("sends the caller's headers through the caller's fetch, past the cache", async () => {
  const caches = new Set();
  const ask = (url, init) => (caches.add(init.cache), fetch(url, init));
  await expectWindow(serve(), { fetch: ask, headers: { Authorization: 'Bearer a' } });
  expect([log.map(({ headers }) => headers.authorization), [...caches]]).toEqual([
    Array(3).fill('Bearer a'),
    ['no-store'],
  ]);
});

it.each([
  ['429', (response) => void response.writeHead(429, { 'retry-after': '0' }).end()],
  ['503', (response) => void response.writeHead(503).end()],
  ['a dropped connection', (response) => void response.destroy()],
  ['a broken body', () => ({ breaks: 1 })],
])('tries again after %s', async (_, fail) => {
  await expectWindow(serve((_, response, count) => (count === 2 ? fail(response) : {})));
  expectSameGrid(
    (await readRaster(serve((_, response, count) => (count === 1 ? fail(response) : {})))).grid,
    terrain,
  );
});

it('gives up with the status, and stops waiting when aborted', async () => {
  const busy = (wait) =>
    serve((_, response, count) => count > 1 && void response.writeHead(429, { 'retry-after': wait }).end());
  await expect(expectWindow(busy('0'))).rejects.toMatchObject({ name: 'FormatError', status: 429 });
  await failsWith(expectWindow(busy('30'), { signal: AbortSignal.timeout(150) }), 'TimeoutError', /./);
  expect(log.length).toBeLessThanOrEqual(3);
});

it('uses the password of a URL, and repeats neither it nor the query', async () => {
  const url = `${serve().replace('//', '//me:hush@')}?token=secret`;
  await expectWindow(url);
  expect(log[0].headers.authorization).toBe(`Basic ${btoa('me:hush')}`);
  const error = await readRaster(url, { fetch: () => Promise.reject(new Error(`no ${url}`)) }).catch(
    (failure) => failure,
  );
  expect(inspect(error)).toMatch(/^FormatError: the request failed: no http/);
  expect(inspect(error)).not.toMatch(/hush|secret/);
});

it('knows a changed file by its length, and not by a weakened tag', async () => {
  await expectWindow(serve((_, __, count) => ({ etag: count > 1 ? 'W/"a"' : '"a"' })));
  const grows = (_, __, count) => void (count === 2 && (file = Buffer.concat([tiff, Buffer.alloc(1)])));
  await failsWith(expectWindow(serve(grows)), 'FormatError', /changed/);
});

it('is redirected once', async () => {
  await expectWindow(
    serve(({ url }, response) => void (url === '/a' && response.writeHead(302, { location: '/b' }).end())),
  );
  expect(log.map(({ url }) => url)).toEqual(['/a', '/b', '/b', '/b']);
});

it('fetches only the rows of a window of NetCDF', async () => {
  const variable = netcdf({ y: 512, x: 768 }, { z: [['y', 'x'], 'Int16', [...terrain.data]] });
  await expectWindow(serve(undefined, variable));
  expect(log.reduce((sum, { sent }) => sum + sent, 0)).toBeLessThan(35_000);
});

it('serves many windows of an open file, and fetches again only what the cache has dropped', async () => {
  const far = { ...window, x: 600, y: 300 };
  for (const [cacheBytes, more] of [
    [undefined, 0],
    [100_000, 1],
  ]) {
    const open = await openRaster(serve(), { cacheBytes });
    expect([open.info.width, log.length]).toEqual([768, 1]);
    const corner = { ...window, x: 0, y: 300 };
    await Promise.all([corner, corner].map((part) => open.read({ window: part })));
    expectSameGrid((await open.read({ window: far })).grid, crop(terrain, far));
    expect(log.length).toBe(3);
    expectSameGrid((await open.read({ window: corner })).grid, crop(terrain, corner));
    expect(log.length).toBe(3 + more);
    await open.close();
    await failsWith(open.read(), 'ValidationError', /closed/);
  }
});

it('gives each read of an open picture its own cells', async () => {
  const open = await openRaster(await encodePng(terrain));
  (await open.read()).grid.data.fill(0);
  expectSameGrid((await open.read({ window })).grid, crop(terrain, window));
  await expect(open.read({ signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  await open.close();
});
