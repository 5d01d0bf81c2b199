import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeChromium } from '@grid/tooling/chromium';
import { expect, it, onTestFinished } from 'vitest';
import {
  button,
  choose,
  downloadFrom,
  drag,
  onMap,
  openFile,
  SAMPLE_TITLE,
  saved,
  sites,
  slider,
  textOf,
  useBrowser,
} from './support/pages.js';

describeChromium('Studio', () => {
  const open = useBrowser();

  async function openStudio() {
    const page = await open('studio.html', { viewport: { width: 1440, height: 860 } });
    await page.getByText('Connected to terrain-workbench').waitFor();
    const element = (id: string) => page.getByRole('group', { name: id, exact: true });
    return { page, workbench: page.frames()[1], element };
  }

  it('finds elements, and controls them in both directions', async () => {
    const { page, workbench, element } = await openStudio();
    expect(await element('sun.azimuth').innerText()).toContain('clockwise from north');
    await page.getByRole('searchbox').fill('one DAB changes');
    await page.getByText('No featured element matches').waitFor();
    await choose(page, 'All');
    expect(await page.locator('.element:visible h3').allInnerTexts()).toEqual([
      expect.stringContaining('strength'),
    ]);
    await page.getByRole('searchbox').fill('');

    await slider(page, 'sun.azimuth value slider').fill('90');
    await expect.poll(() => slider(workbench, 'Azimuth').inputValue()).toBe('90');
    await choose(workbench, 'magma');
    await expect.poll(() => element('relief.colorMap').getByRole('combobox').inputValue()).toBe('magma');

    const enter = async (id: string, text: string) => {
      await page.getByLabel(`${id} value`, { exact: true }).fill(text);
      await page.keyboard.press('Tab');
    };
    await enter('sun.altitude', '500');
    await textOf(element('sun.altitude').getByRole('alert')).toContain('from 5 to 90');
    await enter('measure.polygon', '[{"x":0,"y":0},{"x":4,"y":0},{"x":0,"y":3}]');
    await textOf(element('measure.statistics')).toContain('"area": 600,');
    await element('terrain.generate').getByRole('button').click();
    await textOf(element('terrain.heights')).toContain('768 × 480');

    await button(page, 'Reset').click();
    await textOf(workbench.locator('h1')).toBe(SAMPLE_TITLE);
  });

  it('shows events with their origin, the changed state and the state', async () => {
    const { page, workbench } = await openStudio();
    await slider(workbench, 'Azimuth').fill('10');
    await slider(page, 'sun.altitude value slider').fill('20');
    await textOf(page.locator('#events')).toMatch(/user\s+sun.azimuth\s+changed\s+{"value":10,"old":315}/);
    await textOf(page.locator('#events')).toMatch(/wrapper\s+sun.altitude\s+changed/);

    const shown = async () => JSON.parse((await page.locator('#state').innerText()) || '{}').elements;
    await choose(page, 'Changed state');
    await expect.poll(shown).toEqual({ 'sun.azimuth': 10, 'sun.altitude': 20 });
    await choose(page, 'State');
    await slider(workbench, 'Azimuth').fill('11');
    await expect.poll(shown).toMatchObject({ 'sun.azimuth': 11, 'terrain.heights': { width: 61 } });
  });

  it('records a run, and replays it to the same state', async () => {
    const { page, workbench } = await openStudio();
    await button(page, 'Record').click();
    await choose(workbench, 'Smooth');
    await drag(page, await onMap(workbench, -80, 0), await onMap(workbench, 80, 30));
    await slider(workbench, 'Rank').fill('9');
    await button(page, 'Stop recording').click();
    const recorded = await saved(workbench);

    await button(page, 'Reset').click();
    await expect.poll(() => slider(workbench, 'Rank').inputValue()).toBe('4');
    await button(page, 'Replay').click();
    await button(page, 'Replay').waitFor();
    expect(await saved(workbench)).toEqual(recorded);
    expect(await page.locator('#alert').innerText()).toBe('');
  });

  it('gives a wrapper page that launches the customised workbench from a disk', async () => {
    const { page, workbench } = await openStudio();
    // Larger than any URL may be, and named so as to break a careless page.
    const name = '<!--<script>${1}`.pgm';
    const pixels = Uint8Array.from({ length: 800 * 600 }, (_, i) => (i % 800) >> 2);
    await openFile(workbench, { name, content: Buffer.concat([Buffer.from('P5 800 600 255\n'), pixels]) });
    await textOf(workbench.locator('h1')).toBe(name);
    await page.getByLabel('relief.colorMap value').selectOption('viridis');
    const { download } = await downloadFrom(button(page, 'Download wrapper'));
    const customised = await saved(workbench);

    const folder = mkdtempSync(join(tmpdir(), 'grid-wrapper-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    await download.saveAs(join(folder, 'wrapper.html'));
    await page.goto(pathToFileURL(join(folder, 'wrapper.html')).href);
    await textOf(page.frameLocator('iframe').locator('h1')).toBe(name);
    expect(await saved(page.frames()[1])).toEqual(customised);
  });

  it('shares its control only with the origins that the build names', async () => {
    /** Greets the workbench by the documented protocol, and tells whether it was welcomed. */
    async function isWelcome(origin: string) {
      const page = await open(origin);
      await page.evaluate((src) => {
        const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src }));
        const send = (message: object) =>
          frame.contentWindow!.postMessage(
            { protocol: '@grid/remote', version: 1, session: 'a', ...message },
            '*',
          );
        addEventListener('message', ({ data: { kind } }) => {
          if (kind === 'announce') send({ kind: 'hello', body: '{}' });
          if (kind !== 'welcome') return;
          document.title = 'welcome';
          send({ kind: 'bye' });
        });
      }, sites.demo);
      await textOf(page.frameLocator('iframe').locator('h1')).toBe(SAMPLE_TITLE);
      return (await page.title()) === 'welcome';
    }
    expect(await Promise.all([sites.friend, sites.stranger].map(isWelcome))).toEqual([true, false]);
  });
});
