import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeChromium, launchChromium } from '@grid/tooling/chromium';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { LERC } from '../../../packages/canvas/test/support/fixtures.js';

const root = fileURLToPath(new URL('..', import.meta.url));

describeChromium('the browser builds, served as plain files', () => {
  let browser, withheld;
  const server = createServer(({ url }, response) => {
    if (url === '/lerc.tif') return void response.end(LERC);
    const file = join(root, url);
    if (!existsSync(file) || withheld?.test(url)) return void response.writeHead(404).end();
    response
      .setHeader('Content-Type', url.endsWith('.js') ? 'text/javascript' : 'text/html')
      .end(readFileSync(file));
  });
  beforeAll(
    async () =>
      void ([browser] = await Promise.all([
        launchChromium(),
        once(server.listen(0, '127.0.0.1'), 'listening'),
      ])),
  );
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function open() {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/setups/no-bundler.html`);
    return page;
  }

  it('read CSV and PNG', async () => {
    expect(await (await open()).evaluate(() => window.decompose())).toEqual(['5.000000000', '6.000000000']);
  });

  it('measure on the ground', async () => {
    expect(await (await open()).evaluate(() => window.measure())).toBeCloseTo(1e5 / 0.9996012717, 2);
  });

  it('read LERC, and share one core', async () => {
    expect(await (await open()).evaluate(() => window.read('/lerc.tif'))).toEqual({ isGrid: true, width: 3 });
  });

  it('name a library that fails to load, and do not blame the file', async () => {
    withheld = /pako/;
    const page = await open();
    await expect(page.evaluate(() => window.decompose())).rejects.toThrow('the package pako did not load');
    withheld = undefined;
  });
});
