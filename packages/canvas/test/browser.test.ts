import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { encodeGeoTiff, encodeNetpbm, encodePng, readImage, readRaster } from '@grid/canvas';
import { describeChromium, launchChromium } from '@grid/tooling/chromium';
import { corpusBytes, describeCorpus } from '@grid/tooling/corpus';
import { sourceAlias } from '@grid/tooling/vitest';
import { build, createLogger, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DOWNLOADS } from './support/downloads.js';
import { npy, zip } from './support/builders.js';
import { LERC } from './support/fixtures.js';
import { differences, picture, scratchFolder, shapeOf, sharpOf } from './support/samples.js';

const scratch = scratchFolder();

describeChromium('a Vite build, under a policy that forbids WebAssembly and eval', () => {
  const warnings = [];
  const scripts = [];
  let server, browser, page, scriptsAtStart;

  beforeAll(async () => {
    const config = {
      root: fileURLToPath(new URL('pages', import.meta.url)),
      configFile: false,
      customLogger: {
        ...createLogger('silent'),
        warn: (message) => warnings.push(message),
        warnOnce: (message) => warnings.push(message),
      },
      logLevel: 'warn',
      resolve: { alias: [sourceAlias] },
      build: { outDir: scratch(), emptyOutDir: true },
      preview: { host: '127.0.0.1', port: 0, headers: { 'content-security-policy': "script-src 'self'" } },
    };
    await build(config);
    [server, browser] = await Promise.all([preview(config), launchChromium()]);
    page = await browser.newPage();
    page.on('request', (request) => scripts.push(request.url()));
    await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);
    scriptsAtStart = [...scripts];
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  it('builds without a warning, and loads no codec before it is used', () => {
    expect(warnings).toEqual([]);
    expect(scriptsAtStart.filter((url) => /decode|encode|pako/.test(url))).toEqual([]);
  });

  describe.each(['inPage', 'inWorker'])('%s', (place) => {
    const run = (task, input) =>
      page.evaluate(([where, ...args]) => globalThis[where](...args), [place, task, input]);
    const read = (files) =>
      run(
        'read',
        files.map(([name, bytes, reader, options]) => {
          writeFileSync(scratch(name), bytes);
          return [reader, `/${name}`, options];
        }),
      );
    async function expectAsInNode(files) {
      const expected = await Promise.all(
        files.map(async ([name, bytes, reader, options]) => {
          const grid =
            reader === 'readImage'
              ? await readImage(bytes, options)
              : (await readRaster(bytes, { name, ...options })).grid;
          return { ...shapeOf(grid), data: [...grid.data] };
        }),
      );
      expect(await read(files)).toEqual(expected);
    }

    it('reads what Node reads', async () => {
      const translucent = picture({ channels: 4 });
      await expectAsInNode([
        ['a.png', await encodePng(picture({ dtype: 'uint16', channels: 4 })), 'readImage'],
        ['a.jpg', await sharpOf(picture()).jpeg({ progressive: true }).toBuffer(), 'readImage'],
        ['a.zip', DOWNLOADS['ZIP with clutter']['a.zip'], 'readRaster'],
        ['a.nc', DOWNLOADS.NetCDF['a.nc'], 'readRaster'],
        ['a.ppm', await encodeNetpbm(picture()), 'readImage'],
        [
          'a.tif',
          await encodeGeoTiff(picture({ width: 600, height: 300 })),
          'readRaster',
          { window: { x: 250, y: 250, width: 9, height: 9 } },
        ],
        ['lerc.tif', LERC, 'readRaster'],
        ['a.npz', zip({ 'a.npy': npy('|u1', [1, 2], [3, 4]) }), 'readRaster'],
        ['a.csv', Buffer.from('\ufeffa;b\r\n"1,5";\r\n2;3', 'utf16le'), 'readRaster'],
        ['a.r16', Buffer.alloc(8, 1), 'readRaster'],
        ['a.gif', await sharpOf(picture()).gif({ effort: 1 }).toBuffer(), 'readImage'],
        ['a.webp', await sharpOf(translucent).webp({ lossless: true }).toBuffer(), 'readImage'],
        [
          'b.webp',
          await sharpOf(picture()).webp({ lossless: true }).toBuffer(),
          'readRaster',
          { encoding: 'terrain-rgb' },
        ],
      ]);
    });

    describeCorpus('with the corpus', () => {
      it('reads ZSTD', () =>
        expectAsInNode([['z.tif', corpusBytes('dem/gdal-written/cog-zstd.tif'), 'readRaster']]));
    });

    it('reads AVIF, and refuses half a picture', async () => {
      const gif = await sharpOf(picture()).gif({ effort: 1 }).toBuffer();
      const [avif, ...halves] = await read([
        ['a.avif', await sharpOf(picture()).avif({ effort: 0 }).toBuffer(), 'readImage'],
        ['half.gif', gif.subarray(0, -50), 'readImage'],
        ['half.png', (await encodePng(picture())).subarray(0, -50), 'readImage'],
      ]);
      expect(differences(avif.data, picture().data).mean).toBeLessThan(6);
      expect(halves.map(({ name }) => name)).toEqual(['FormatError', 'FormatError']);
    });

    it('writes every format', async () => {
      const encoders = ['Png', 'Jpeg', 'Netpbm', 'GeoTiff', 'AsciiGrid', 'Npy', 'Csv'].map(
        (format) => `encode${format}`,
      );
      expect(await run('roundTrip', encoders)).toEqual(encoders.map(() => [7, 7]));
    });

    it('goes to and from canvases, bitmaps and ImageData', async () => {
      expect(await run('draw')).toEqual(Array(4).fill([0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 255, 255]));
    });
  });

  it('reads image and video elements, and shares memory with ImageData', async () => {
    const result = await page.evaluate(async () => {
      const { asImageData, drawGrid, fromImage, toCanvas } = globalThis.canvas;
      const grid = {
        width: 16,
        height: 8,
        data: new Uint8ClampedArray(512).map((_, i) => [200, 100, 50, 255][i % 4]),
      };
      const element = toCanvas(grid);
      const image = Object.assign(new Image(3, 3), { src: element.toDataURL() });
      await image.decode();
      const video = Object.assign(document.createElement('video'), { muted: true });
      const early = await Promise.resolve(video)
        .then(fromImage)
        .catch((error) => error.message);
      video.srcObject = element.captureStream();
      const repaint = setInterval(() => drawGrid(grid, element), 20);
      await video.play();
      clearInterval(repaint);
      const imageData = asImageData(grid);
      const frames = [image, video]
        .map((source) => fromImage(source))
        .map(({ width, height, data }) => [width, height, ...data.slice(0, 4)]);
      return {
        early,
        frames,
        shares: imageData instanceof ImageData && imageData.data.buffer === grid.data.buffer,
      };
    });
    expect(result).toMatchObject({ early: expect.stringContaining('not loaded'), shares: true });
    for (const frame of result.frames)
      expect(differences(frame, [16, 8, 200, 100, 50, 255]).largest).toBeLessThanOrEqual(2);
  });
});
