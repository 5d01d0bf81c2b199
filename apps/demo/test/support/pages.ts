import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { types } from '@grid/observe/state';
import { launchChromium } from '@grid/tooling/chromium';
import type { Browser, BrowserContextOptions, Frame, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';

export const sites = inject('sites') as { demo: string; friend: string; stranger: string };
export const SAVED_FILE = fileURLToPath(new URL('../fixtures/saved-1.0.0.json', import.meta.url));
export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true } as const;
export const SAMPLE_TITLE = 'Maunga Whau (Mt Eden), Auckland';

/** Gives a function that opens pages. A test fails if any of them logs an error or throws. */
export function useBrowser() {
  let browser: Browser;
  const errors: string[] = [];
  beforeAll(
    async () => void (browser = await launchChromium(['--disable-gpu', '--enable-unsafe-swiftshader'])),
  );
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });

  return async (path = '', options: BrowserContextOptions = {}, prepare?: () => void) => {
    const context = await browser.newContext({ viewport: { width: 1200, height: 720 }, ...options });
    context.setDefaultTimeout(60_000);
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    context.on('weberror', (failure) => errors.push(String(failure.error().stack)));
    if (prepare) await context.addInitScript(prepare);
    const page = await context.newPage();
    await page.goto(new URL(path, sites.demo).href);
    return page;
  };
}

export const button = (page: Page | Frame, name: string) => page.getByRole('button', { name, exact: true });
export const slider = (page: Page | Frame, name: string) => page.getByRole('slider', { name, exact: true });
export const choose = (page: Page | Frame, name: string) =>
  page.getByRole('radio', { name, exact: true }).check();
export const textOf = (locator: Locator) => expect.poll(() => locator.innerText());

/** Waits until the map shows all that has happened so far. */
export async function drawn(page: Page | Frame) {
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await page.locator('#relief[aria-busy="false"]').waitFor();
}

/** A checksum of the map's pixels. */
export async function mapPixels(page: Page | Frame) {
  await drawn(page);
  return page.locator('#relief').evaluate((canvas: HTMLCanvasElement) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    return data.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0);
  });
}

/** A point of the page, given in pixels from the middle of the map. */
export async function onMap(page: Page | Frame, dx = 0, dy = 0): Promise<[number, number]> {
  await drawn(page);
  const { x, y, width, height } = (await page.locator('#map').boundingBox())!;
  return [x + width / 2 + dx, y + height / 2 + dy];
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

export async function downloadFrom(control: Locator) {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()), download };
}

/** The elements of the file that Save gives. */
export async function saved(page: Page | Frame) {
  return JSON.parse((await downloadFrom(button(page, 'Save'))).bytes.toString()).elements;
}

export const heightsIn = (elements) => types.grid.fromState(elements['terrain.heights']);

type Chosen = { name: string; content: string | Uint8Array };

export async function openFile(page: Page | Frame, file: string | Chosen | Chosen[]) {
  await drawn(page);
  const payloadOf = ({ name, content }: Chosen) => ({ name, mimeType: '', buffer: Buffer.from(content) });
  await page.locator('#file').setInputFiles(typeof file === 'string' ? file : [file].flat().map(payloadOf));
}
