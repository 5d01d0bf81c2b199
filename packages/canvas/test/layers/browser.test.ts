import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodePng, readImage } from '@grid/canvas';
import { concatHorizontal } from '@grid/core';
import { servePages } from '@grid/tooling/browser';
import { describeChromium, launchChromium } from '@grid/tooling/chromium';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { SCENES } from './pages/scenes.js';

describeChromium('layers in Chromium', () => {
  let server, browser, page;
  beforeAll(async () => {
    const config = { optimizeDeps: { noDiscovery: true } };
    [server, browser] = await Promise.all([
      servePages(fileURLToPath(new URL('pages', import.meta.url)), config),
      launchChromium(),
    ]);
    page = await browser.newPage();
    await page.goto(server.origin);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  it.each(Object.keys(SCENES))('draws the %s scene alike on a canvas and as SVG', async (name) => {
    const files = await page.evaluate((scene) => globalThis.renderBoth(scene), name);
    const [canvas, svg] = await Promise.all(files.map((file) => readImage(Buffer.from(file, 'base64'))));
    // Set GRID_PICTURES to a folder, to look at the two side by side.
    if (process.env.GRID_PICTURES)
      writeFileSync(
        join(process.env.GRID_PICTURES, `${name}.png`),
        await encodePng(concatHorizontal([canvas, svg])),
      );
    const gaps = Array.from(canvas.data, (value, i) => Math.abs(value - svg.data[i]));
    expect(new Set(canvas.data).size).toBeGreaterThan(30);
    expect(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toBeLessThan(0.5);
    expect(gaps.filter((gap) => gap > 32).length / gaps.length).toBeLessThan(0.002);
  });

  it.each(['</text><circle r="9"/>', `"a" & 'b' ]]> &lt; <!--`, '  \u{1f3d4}  شمال'])(
    'keeps %s as text',
    async (text) => {
      expect(await page.evaluate((label) => globalThis.parseLabel(label), text)).toEqual([
        ['svg', ''],
        ['title', text],
        ['g', ''],
        ['title', text],
        ['text', text],
      ]);
    },
  );

  it('replaces what XML cannot hold', async () => {
    expect((await page.evaluate(() => globalThis.parseLabel('a\0b\ud800'))).at(-1)).toEqual([
      'text',
      'a\ufffdb\ufffd',
    ]);
  });
});
