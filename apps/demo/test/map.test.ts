import { stats, subtract } from '@grid/core';
import { describeChromium } from '@grid/tooling/chromium';
import { expect, it } from 'vitest';
import { sampleTerrain } from '../src/model/sources.js';
import {
  button,
  choose,
  drag,
  drawn,
  heightsIn,
  mapPixels,
  onMap,
  openFile,
  PHONE,
  SAMPLE_TITLE,
  saved,
  slider,
  textOf,
  useBrowser,
} from './support/pages.js';

const change = (elements) => stats(subtract(heightsIn(elements), sampleTerrain().grid));

describeChromium('the map', () => {
  const open = useBrowser();

  it('opens on the sample, and follows the sun, the colours and the contours', async () => {
    const page = await open();
    await textOf(page.locator('h1')).toBe(SAMPLE_TITLE);
    await textOf(page.getByRole('group', { name: 'Legend' })).toMatch(/94 m\s+195 m/);
    // By the shoelace formula the polygon covers 524.5 cells of 100 m².
    await textOf(page.locator('#statistics')).toContain('52,450 m²');
    await page.mouse.move(...(await onMap(page)));
    await expect.poll(async () => parseFloat(await page.locator('#height').innerText())).toBeCloseTo(161, 0);

    const pictures = [await mapPixels(page)];
    for (const act of [
      () => page.locator('#sun-dial').click({ position: { x: 80, y: 44 } }),
      () => choose(page, 'magma'),
      () => page.getByRole('checkbox', { name: 'Contours' }).uncheck(),
    ]) {
      await act();
      pictures.push(await mapPixels(page));
    }
    expect(new Set(pictures).size).toBe(4);
    expect(Math.abs(Number(await slider(page, 'Azimuth').inputValue()) - 90)).toBeLessThan(4);
  });

  it('zooms about the pointer, pans, and fits again', async () => {
    const page = await open();
    const whole = await mapPixels(page);
    await page.mouse.move(...(await onMap(page, 150, 90)));
    const height = await page.locator('#height').innerText();
    await page.mouse.wheel(0, -400);
    await expect.poll(() => mapPixels(page)).not.toBe(whole);
    await drag(page, await onMap(page, 150, 90), await onMap(page, 60, 140));
    expect(await page.locator('#height').innerText()).toBe(height);
    expect((await saved(page))['view.zoom']).toBe(2);

    await button(page, 'Fit the terrain').click();
    await expect.poll(() => mapPixels(page)).toBe(whole);
  });

  it('re-shades only around a stroke, just as a fresh page would, and undoes it in one step', async () => {
    const page = await open('', {}, () => {
      const { putImageData } = OffscreenCanvasRenderingContext2D.prototype;
      globalThis.tilesShaded = 0;
      OffscreenCanvasRenderingContext2D.prototype.putImageData = function (...args) {
        globalThis.tilesShaded += Number(args[0].width === 130);
        putImageData.apply(this, args);
      };
    });
    const tilesShaded = () => page.evaluate(() => globalThis.tilesShaded);
    const before = await mapPixels(page);
    const all = await tilesShaded();
    await choose(page, 'Raise');
    await slider(page, 'Size').fill('5');
    await page.mouse.click(...(await onMap(page, 100, -60)));
    const dabbed = await mapPixels(page);
    expect(dabbed).not.toBe(before);
    expect((await tilesShaded()) - all).toBeLessThanOrEqual(4);

    await drag(page, await onMap(page, -150, 40), await onMap(page, 150, 40));
    const [raised, elements] = [await mapPixels(page), await saved(page)];
    expect(change(elements).min).toBe(0);
    const other = await open();
    const state = {
      format: '@grid/state',
      formatVersion: 1,
      name: 'terrain-workbench',
      version: '1.0.0',
      elements,
    };
    await openFile(other, { name: 'raised.json', content: JSON.stringify(state) });
    await expect.poll(() => mapPixels(other)).toBe(raised);

    await button(page, 'Undo').click();
    expect(await mapPixels(page)).toBe(dabbed);
    await page.keyboard.press('Control+z');
    expect(await mapPixels(page)).toBe(before);
    await button(page, 'Redo').click();
    await page.keyboard.press('Control+Shift+z');
    expect(await mapPixels(page)).toBe(raised);
  });

  it('measures a dragged line and a clicked polygon', async () => {
    const page = await open();
    await button(page, 'Clear the profile').click();
    await button(page, 'Clear the area').click();
    await page.locator('#profile-empty').waitFor();

    // What lies off the terrain moves to its edge, which is 610 × 870 m.
    await choose(page, 'Profile');
    await drag(page, await onMap(page, -330, 50), await onMap(page, 400, 50));
    await textOf(page.locator('#profile-summary')).toBe('610 m from A to B');
    expect(await page.locator('#profile-plot .curve').count()).toBe(1);

    await choose(page, 'Area');
    const { height } = (await page.locator('#map').boundingBox())!;
    const reach = height / 2 - 8;
    for (const [dx, dy] of [
      [-320, -reach],
      [320, -reach],
      [-320, reach],
    ])
      await page.mouse.click(...(await onMap(page, dx, dy)));
    await textOf(page.locator('#statistics')).toContain('265,350 m²');
    await page.keyboard.press('Escape');
    await page.locator('#overlay .area polygon.stroke').waitFor();
  });

  it('works from the keyboard alone', async () => {
    const page = await open('', { reducedMotion: 'reduce' });
    await drawn(page);
    const press = async (keys: string) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    };
    for (let i = 0; i < 20 && !(await page.locator('#keys').isVisible()); i++) await press('Tab');
    await textOf(page.locator('#height')).toBe('161 m');

    await press('3 Enter');
    await press('5 ArrowUp Enter ArrowRight ArrowRight Enter');
    await press('6 Enter ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter Escape');
    await press('+ Shift+ArrowLeft');
    const elements = await saved(page);

    expect(change(elements).max).toBe(0);
    expect(change(elements).min).toBeLessThan(0);
    const { from, to } = elements['measure.line'];
    expect([from.x, from.y]).toEqual([30.5, to.y]);
    expect(to.x).toBeGreaterThan(from.x);
    expect(elements['measure.polygon']).toHaveLength(3);
    expect(elements['view.zoom']).toBe(2);
    expect(elements['view.center'].x).toBeLessThan(30.5);
  });

  it('fits a phone in the dark, and zooms by a pinch', async () => {
    const page = await open('', { ...PHONE, colorScheme: 'dark' });
    const [x, y] = await onMap(page, 0, 60);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Math.max(...background.match(/\d+/g)!.map(Number))).toBeLessThan(60);

    const touch = await page.context().newCDPSession(page);
    const fingers = (gap: number) => [-gap, gap].map((dx, id) => ({ x: x + dx, y, id }));
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(90) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    expect((await saved(page))['view.zoom']).toBeCloseTo(3, 3);
  });
});
