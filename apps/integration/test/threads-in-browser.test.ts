import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeChromium, launchChromium } from '@grid/tooling/chromium';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};
const outcome = (threads) => ({ threads, working: threads - 1, isSame: true });

describeChromium('threads in a Vite build', () => {
  const outDir = mkdtempSync(join(tmpdir(), 'grid-threads-'));
  const root = fileURLToPath(new URL('../threads', import.meta.url));
  const config = { root, configFile: false, logLevel: 'error', build: { outDir, emptyOutDir: true } };
  let browser;
  beforeAll(async () => void ([browser] = await Promise.all([launchChromium(), build(config)])));
  afterAll(async () => {
    await browser?.close();
    rmSync(outDir, { recursive: true });
  });

  async function open(headers) {
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
    const page = await browser.newPage();
    const errors = [];
    // Firefox also sends its own notices of a policy's refusals this way.
    page.on('pageerror', (error) => error.name === 'Content-Security-Policy' || errors.push(error));
    onTestFinished(async () => {
      await page.close();
      await server.close();
      expect(errors).toEqual([]);
    });
    await page.goto(server.resolvedUrls.local[0]);
    return page;
  }

  it('work from an isolated page and from its Worker, and outlast workers that die', async () => {
    const page = await open(ISOLATED);
    expect(await page.evaluate(() => window.inPage())).toEqual([1, 2, 5].map(outcome));
    expect(await page.evaluate(() => window.inWorker())).toEqual([1, 2, 5].map(outcome));
    for (const count of [2, 5]) expect(await page.evaluate((n) => window.losingWorkers(n), count)).toBe(true);
  });

  it('leave everything to the caller on a page that is not isolated', async () => {
    expect(await (await open({})).evaluate(() => window.inPage())).toEqual([1, 1, 1].map(outcome));
  });

  it('leave everything to the caller under a policy that forbids workers', async () => {
    const page = await open({ ...ISOLATED, 'Content-Security-Policy': "worker-src 'none'" });
    expect(await page.evaluate(() => window.inPage())).toEqual([1, 1, 1].map(outcome));
  });
});
