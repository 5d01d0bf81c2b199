import { fileURLToPath } from 'node:url';
import { servePages } from '@grid/tooling/browser';
import { launchChromium } from '@grid/tooling/chromium';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

/** Serves the test pages on so many origins. A test fails if a page that it opened throws. */
export function usePages({ origins: count = 1, include = [] } = {}) {
  const root = fileURLToPath(new URL('../pages', import.meta.url));
  const [servers, origins, pages, errors] = [[], [], [], []];
  let browser;
  let context;
  beforeAll(async () => {
    for (let i = 0; i < count; i++)
      servers.push(await servePages(root, { optimizeDeps: { noDiscovery: true, include } }));
    origins.push(...servers.map(({ origin }) => origin));
    browser = await launchChromium();
    context = await browser.newContext();
  });
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser, ...servers].map((each) => each?.close())));
  return {
    origins,
    async open(path = '/', origin = origins[0]) {
      const page = await context.newPage();
      pages.push(page);
      page.on('pageerror', (error) => errors.push(error.message));
      await page.goto(origin + path);
      return page;
    },
  };
}
