import { readFileSync } from 'node:fs';
import { encodeGeoTiff, readImage, readRaster } from '@grid/canvas';
import { Grid } from '@grid/core';
import { describeChromium } from '@grid/tooling/chromium';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { asciiGrid } from './support/files.js';
import {
  button,
  downloadFrom,
  drawn,
  heightsIn,
  onMap,
  openFile,
  saved,
  SAVED_FILE,
  sites,
  textOf,
  useBrowser,
} from './support/pages.js';

const WGS_84 =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]';

const boxesOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The colour of the map under a point of the page. */
async function colorAt(page: Page, point: number[]) {
  await drawn(page);
  return page.locator('#relief').evaluate((canvas: HTMLCanvasElement, [x, y]) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [...canvas.getContext('2d')!.getImageData(x - left, y - top, 1, 1).data];
  }, point);
}

describeChromium('the workbench', () => {
  const open = useBrowser();

  it('joins tiles with their side files, asks what a file does not say, and reads a picture again', async () => {
    const page = await open();
    const rows = async () => heightsIn(await saved(page)).toRows();
    await openFile(page, [
      { name: 'b.asc', content: asciiGrid(2, '3 4') },
      { name: 'a.asc', content: asciiGrid(0, '1 2') },
      ...['a.prj', 'b.prj'].map((name) => ({ name, content: WGS_84 })),
      { name: 'b.asc.aux.xml', content: '<PAMDataset><GeoTransform>1, x</GeoTransform></PAMDataset>' },
      { name: 'notes.txt', content: 'Two tiles' },
    ]);
    await textOf(page.locator('h1')).toBe('a.asc and 1 more');
    await textOf(page.getByRole('alert')).toContain('b.asc.aux.xml was passed over');
    expect(await rows()).toEqual([[1, 2, 3, 4]]);
    const tiff = await readRaster((await downloadFrom(button(page, 'Export GeoTIFF'))).bytes);
    expect(tiff).toMatchObject({ crs: 'EPSG:4326', bounds: { minX: 0, maxX: 4 } });

    await openFile(page, { name: 'a.r16', content: Uint8Array.of(1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0) });
    await page.getByLabel('Width').fill('4');
    await button(page, 'Open').click();
    await textOf(page.getByRole('dialog')).toContain('12 bytes are not 4×any cells');
    await page.getByLabel('Width').fill('3');
    await button(page, 'Open').click();
    await textOf(page.locator('h1')).toBe('a.r16');
    expect(await rows()).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);

    await openFile(page, { name: 'a.ppm', content: 'P3 2 1 255  128 100 0  128 50 0\n' });
    await textOf(page.locator('#subtitle')).toContain('Brightness');
    await page.getByLabel('Colour files are').selectOption('terrarium');
    await textOf(page.locator('#subtitle')).not.toContain('Brightness');
    expect(await rows()).toEqual([[100, 50]]);
  });

  it('shows a world map from a URL: whole, with a blue sea, its degrees, and labels that stand apart', async () => {
    const grid = Grid.generate({ width: 72, height: 18, dtype: 'float32' }, (x) =>
      Math.max(0, 50 * (x - 36)),
    );
    const bounds = { minX: -180, minY: -45, maxX: 180, maxY: 45 };
    const body = Buffer.from(await encodeGeoTiff({ grid, bounds, crs: 'EPSG:4326' }));
    const page = await open();
    const url = `${sites.friend}/world.tif?key=secret`;
    await page
      .context()
      .route(url, (route) => route.fulfill({ body, headers: { 'access-control-allow-origin': '*' } }));
    await button(page, 'Open a URL…').click();
    await page.getByLabel('Address').fill(url);
    await page.keyboard.press('Enter');
    await textOf(page.locator('h1')).toBe('world.tif');

    const [red, green, blue] = await colorAt(page, await onMap(page, -100, 0));
    expect(blue).toBeGreaterThan(Math.max(red, green));
    await page.mouse.move(...(await onMap(page, -100, -40)));
    await textOf(page.locator('#position')).toMatch(/^2\d\.\d° N, 5\d\.\d° W$/);

    for (const viewport of [
      { width: 1200, height: 720 },
      { width: 740, height: 360 },
      { width: 320, height: 640 },
    ]) {
      await page.setViewportSize(viewport);
      const [, y] = await onMap(page);
      const panels = await boxesOf(page, '.toolbar, .zoom, .legend, #scale-bar');
      const labels = await boxesOf(page, '#profile-plot text[text-anchor="middle"]');
      expect(labels.length).toBeGreaterThan(1);
      for (const boxes of [panels, labels])
        expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      if (viewport.width > 620) expect((await colorAt(page, [panels[0].right, y]))[3]).toBe(0);
    }
  });

  it('exports a reduced terrain under another name, with a warning', async () => {
    const state = JSON.parse(readFileSync(SAVED_FILE, 'utf8'));
    state.elements['terrain.info'].note = 'Reduced from 6000 × 4000 cells';
    const page = await open();
    await openFile(page, { name: 'a.json', content: JSON.stringify(state) });
    await textOf(page.locator('h1')).toBe('slope.tif');
    expect((await downloadFrom(button(page, 'Export GeoTIFF'))).name).toBe('slope-reduced.tif');
    await textOf(page.getByRole('alert')).toContain('Reduced from 6000 × 4000 cells to 6 × 4');

    // The terrain starts on the central meridian of its zone.
    const { features } = JSON.parse((await downloadFrom(button(page, 'Export GeoJSON'))).bytes.toString());
    expect(features[0].geometry.coordinates[0]).toEqual([expect.closeTo(-117, 3), expect.closeTo(36.145, 3)]);
  });

  it('is isolated, loads three.js only for the 3-D view, and exports models', async () => {
    const page = await open();
    await drawn(page);
    const loaded = () =>
      page.evaluate(() =>
        performance.getEntriesByType('resource').some(({ name }) => name.includes('/scene-')),
      );
    expect([await page.evaluate(() => crossOriginIsolated), await loaded()]).toEqual([true, false]);
    await button(page, '3-D view').click();
    await page.locator('#solid[aria-busy="false"]').waitFor();
    expect(await loaded()).toBe(true);
    // The page behind it is grey, and the foot of the hill green.
    const greenShare = async () => {
      const { data, channels } = await readImage(await page.locator('#solid').screenshot());
      const isGreen = (_, i) => i % channels === 0 && data[i + 1] > data[i] + 20;
      return (channels * data.filter(isGreen).length) / data.length;
    };
    await expect.poll(greenShare).toBeGreaterThan(0.05);

    const stl = (await downloadFrom(button(page, 'Export STL'))).bytes;
    const triangles = stl.readUInt32LE(80);
    expect(stl.length).toBe(84 + 50 * triangles);
    const northings = Array.from({ length: triangles }, (_, i) => stl.readFloatLE(84 + 50 * i + 16));
    expect(Math.max(...northings) - Math.min(...northings)).toBeCloseTo(150, 3);
    const glb = (await downloadFrom(button(page, 'Export glTF'))).bytes;
    expect(JSON.parse(glb.toString('utf8', 20, 20 + glb.readUInt32LE(12))).images).toHaveLength(1);
  });
});
