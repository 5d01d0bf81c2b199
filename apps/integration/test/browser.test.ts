import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeChromium, launchChromium } from '@grid/tooling/chromium';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

describeChromium('a Vite build, in a page and in a Worker', () => {
  const outDir = mkdtempSync(join(tmpdir(), 'grid-page-'));
  const config = {
    root: fileURLToPath(new URL('../page', import.meta.url)),
    configFile: false,
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
  };
  let browser;
  beforeAll(async () => void ([browser] = await Promise.all([launchChromium(), build(config)])));
  afterAll(async () => {
    await browser?.close();
    rmSync(outDir, { recursive: true });
  });

  it.each([
    ["script-src 'self' 'wasm-unsafe-eval'", 'simd'],
    ["script-src 'self'", 'plain'],
  ])('under the policy %s runs on the %s kernels', async (policy, path) => {
    const headers = { 'Content-Security-Policy': policy };
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
    onTestFinished(() => server.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    expect(await page.evaluate(() => window.results)).toEqual([path, path]);
  });
});
