import { readFileSync } from 'node:fs';
import { readImage, readRaster } from '@grid/canvas';
import { describeChromium } from '@grid/tooling/chromium';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import {
  button,
  choose,
  downloadFrom,
  drawn,
  heightsIn,
  onMap,
  openFile,
  SAMPLE_TITLE,
  saved,
  SAVED_FILE,
  textOf,
  useBrowser,
} from './support/pages.js';

const MARKUP = '<img src=x onerror=alert(1)>&amp;';

describeChromium('files', () => {
  const open = useBrowser();

  it('open when dropped, and their names stay text', async () => {
    const page = await open();
    await drawn(page);
    const dataTransfer = await page.evaluateHandle((name) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['1,2,3\n4,5,9'], name));
      return transfer;
    }, `${MARKUP}.csv`);
    await page.dispatchEvent('#map', 'drop', { dataTransfer });
    await textOf(page.locator('h1')).toBe(`${MARKUP}.csv`);
    expect(heightsIn(await saved(page)).toRows()).toEqual([
      [1, 2, 3],
      [4, 5, 9],
    ]);

    const { bytes } = await downloadFrom(button(page, 'Export SVG'));
    const drawing = await page.evaluate((text) => {
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
      const count = (tag: string) => svg.querySelectorAll(tag).length;
      const texts = Array.from(svg.querySelectorAll('text'), ({ textContent }) => textContent);
      return { texts, paths: count('path'), foreign: count('img, parsererror') };
    }, bytes.toString());
    expect(drawing.texts).toContain(`${MARKUP}.csv`);
    expect(drawing.foreign).toBe(0);
    // Two kinds of contour, the profile and the footer.
    expect(drawing.paths).toBe(4);
  });

  it('that are bad get a message, and the work stays', async () => {
    const page = await open();
    await choose(page, 'Raise');
    await page.mouse.click(...(await onMap(page)));
    const before = await saved(page);
    const state = JSON.parse(readFileSync(SAVED_FILE, 'utf8'));
    state.elements['sun.altitude'] = 500;

    for (const [name, content, cause] of [
      [`${MARKUP}.tif`, 'II*\0\x08\0\0\0', /TIFF/],
      ['cut.json', '{"format": "@grid/st', /JSON/],
      ['high-sun.json', JSON.stringify(state), /sun\.altitude.*5 to 90/],
    ] as const) {
      await openFile(page, { name, content });
      await textOf(page.getByRole('alert')).toContain(`Cannot open ${name}:`);
      expect(await page.getByRole('alert').innerText()).toMatch(cause);
    }
    await button(page, 'Dismiss').click();
    expect(await saved(page)).toEqual(before);
    expect(await button(page, 'Undo').isEnabled()).toBe(true);
  });

  it('that were saved open whole, and export with their place and their holes', async () => {
    const page = await open();
    await openFile(page, SAVED_FILE);
    await textOf(page.locator('h1')).toBe('slope.tif');
    const { elements } = JSON.parse(readFileSync(SAVED_FILE, 'utf8'));
    expect(await saved(page)).toMatchObject(elements);
    await textOf(page.locator('#rank-summary')).toContain('RMS error');

    const tiff = await downloadFrom(button(page, 'Export GeoTIFF'));
    const { grid, bounds, crs } = await readRaster(tiff.bytes);
    expect(tiff.name).toBe('slope.tif');
    expect(grid.toRows()).toEqual(heightsIn(elements).toRows());
    expect(elements['terrain.info']).toMatchObject({ bounds, crs });

    // The terrain is 120 × 40 m, with its hole at the top right.
    const picture = await readImage((await downloadFrom(button(page, 'Export PNG'))).bytes);
    expect([picture.width, picture.height]).toEqual([1600, 533 + 72]);
    // The legend's ramp ends in the yellow of viridis.
    expect(picture.get(1574, 533 + 26, 0)).toBeGreaterThan(240);
    expect(picture.get(1574, 533 + 26, 2)).toBeLessThan(50);
    expect([picture.get(1500, 50, 3), picture.get(1200, 50, 3)]).toEqual([0, 255]);
  });

  it('are not needed for a generated terrain or the sample', async () => {
    const page = await open();
    await page.getByLabel('Seed', { exact: true }).fill('42');
    await page.keyboard.press('Enter');
    await textOf(page.locator('h1')).toBe('Seed 42');
    await button(page, 'Open the sample').click();
    await textOf(page.locator('h1')).toBe(SAMPLE_TITLE);
    for (let again = 0; again < 2; again++) {
      await button(page, 'Open the sample').click();
      await textOf(page.locator('#rank-summary')).toContain('RMS error 2.4 m');
    }
  });

  describeCorpus('of the corpus', () => {
    it.each(['bigtujunga.tif', 'eudem-N2000000E3000000-bigtiff.tif'])(
      '%s is drawn and decomposed',
      async (name) => {
        const path = corpusPath('dem', 'geotiff', name);
        const { width, height } = await readRaster(path);
        const page = await open();
        await openFile(page, path);
        await textOf(page.locator('#subtitle')).toContain(`${width} × ${height} cells`);
        await textOf(page.locator('#rank-summary')).toMatch(/RMS error [\d.]+ m/);
        await drawn(page);
      },
    );
  });
});
