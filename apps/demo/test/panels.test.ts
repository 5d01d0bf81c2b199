import { describeChromium } from '@grid/tooling/chromium';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import {
  button,
  drawn,
  mapPixels,
  onMap,
  openFile,
  SAMPLE_TITLE,
  slider,
  textOf,
  useBrowser,
} from './support/pages.js';

/** Sets the rank, and gives how many of the plot's bars are lit in each frame until all of them are. */
function glideTo(page: Page, rank: number) {
  return slider(page, 'Rank').evaluate(async (input: HTMLInputElement, rank) => {
    input.valueAsNumber = rank;
    input.dispatchEvent(new Event('input'));
    const seen: number[] = [];
    while (seen.at(-1) !== rank) {
      await new Promise(requestAnimationFrame);
      seen.push(document.querySelectorAll('#spectrum rect[style*="100%"]').length);
    }
    return seen;
  }, rank);
}

describeChromium('the panels', () => {
  const open = useBrowser();

  it('glide between ranks unless motion is reduced, and put the approximation on the map', async () => {
    const page = await open();
    // The errors are NumPy's.
    await textOf(page.locator('#rank-summary')).toBe('11% of the size, RMS error 2.4 m');
    await drawn(page);
    expect((await glideTo(page, 60)).some((lit) => lit > 4 && lit < 60)).toBe(true);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect((await glideTo(page, 10)).filter((lit) => lit !== 60)).toEqual([10]);
    await textOf(page.locator('#rank-summary')).toBe('28% of the size, RMS error 0.65 m');

    const terrain = await mapPixels(page);
    await page.getByRole('checkbox', { name: 'On the map' }).check();
    expect(await mapPixels(page)).not.toBe(terrain);

    await button(page, 'Run through the ranks').click();
    await expect.poll(async () => Number(await slider(page, 'Rank').inputValue())).not.toBe(10);
    await slider(page, 'Rank').fill('60');
    expect(await button(page, 'Run through the ranks').getAttribute('aria-pressed')).toBe('false');
  });

  it('show the progress of long work, and cancel it', async () => {
    // Jobs are held back, so that they are long on any machine.
    const page = await open('', {}, () => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (...args) {
        if (globalThis.letJobsRun) postMessage.apply(this, args);
      };
    });
    await page.getByRole('progressbar', { name: 'Decomposing' }).waitFor();
    await button(page, 'Cancel').click();
    await openFile(page, { name: 'slow.csv', content: '1,2\n3,4' });
    await page.getByRole('progressbar', { name: 'Reading slow.csv' }).waitFor();
    await button(page, 'Cancel').click();
    // The thread pool's workers, which run from a blob, stay.
    await expect.poll(() => page.workers().filter((worker) => !worker.url().startsWith('blob:'))).toEqual([]);
    expect(await page.getByRole('progressbar').count()).toBe(0);
    expect(await page.locator('h1').innerText()).toBe(SAMPLE_TITLE);

    await page.evaluate(() => (globalThis.letJobsRun = true));
    await button(page, 'Decompose').click();
    await textOf(page.locator('#rank-summary')).toContain('RMS error 2.4 m');
  });

  it('make no sound until it is switched on', async () => {
    const page = await open('', {}, () => {
      const { start } = AudioBufferSourceNode.prototype;
      globalThis.played = [];
      AudioBufferSourceNode.prototype.start = function (...args) {
        globalThis.played.push(this.loop ? 'hum' : 'tick');
        start.apply(this, args);
      };
    });
    let round = 0;
    async function playAround() {
      await slider(page, 'Altitude').press(round++ % 2 ? 'Home' : 'End');
      await page.mouse.move(...(await onMap(page, 10 * (round % 9), 0)), { steps: 2 });
      return page.evaluate(() => [...new Set(globalThis.played)].sort());
    }
    expect(await playAround()).toEqual([]);
    await page.getByRole('checkbox', { name: 'Sound' }).check();
    await expect.poll(playAround).toEqual(['hum', 'tick']);
  });

  it.each(['index.html', 'studio.html'])('give every control of %s a name', async (path) => {
    const page = await open(path);
    if (path === 'studio.html') await page.getByRole('radio', { name: 'All' }).check();
    await page.getByRole('slider').first().waitFor();
    const tree = await page.locator('body').ariaSnapshot();
    const controls = tree.match(
      /^\s*- '?(button|slider|checkbox|radio|combobox|spinbutton|textbox|searchbox|link)\b.*/gm,
    )!;
    expect(controls.length).toBeGreaterThan(30);
    expect(controls.filter((line) => !/- '?\w+ "/.test(line))).toEqual([]);
  });
});
