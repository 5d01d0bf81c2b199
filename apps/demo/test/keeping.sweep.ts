import { readFileSync } from 'node:fs';
import { describeChromium } from '@grid/tooling/chromium';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import {
  button,
  choose,
  drawn,
  heightsIn,
  onMap,
  openFile,
  PHONE,
  SAMPLE_TITLE,
  saved,
  SAVED_FILE,
  sites,
  slider,
  textOf,
  useBrowser,
} from './support/pages.js';

async function sculpt(page: Page, frame = page.mainFrame()) {
  await choose(frame, 'Raise');
  await page.mouse.click(...(await onMap(frame, 20, 10)));
}

/** Counts the records, after any writing that has begun. */
const keptCount = (page: Page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('terrain-workbench').onsuccess = ({ target }) => {
          target.result.transaction('entries').objectStore('entries').count().onsuccess = (event) =>
            resolve(event.target.result);
        };
      }),
  );

describeChromium('the work', () => {
  const open = useBrowser();

  it('comes back by undo after the dice and a file, and stays through Studio and a reload', async () => {
    const page = await open();
    await sculpt(page);
    const sculpted = await saved(page);
    await button(page, 'Generate from a random seed').click();
    await openFile(page, { name: 'a.csv', content: '1,2\n3,4' });
    await textOf(page.locator('h1')).toBe('a.csv');
    await button(page, 'Undo').click();
    await button(page, 'Undo').click();
    expect(await saved(page)).toEqual(sculpted);

    await page.getByRole('link', { name: 'Studio' }).click();
    await page.getByText('Connected to terrain-workbench').waitFor();
    const [, inStudio] = page.frames();
    expect(await saved(inStudio)).toEqual(sculpted);
    await sculpt(page, inStudio);
    await slider(inStudio, 'Azimuth').fill('12');
    const further = await saved(inStudio);
    await page.getByRole('link', { name: 'Workbench' }).click();
    await textOf(page.locator('h1')).toBe(SAMPLE_TITLE);
    expect(await saved(page)).toEqual(further);

    await slider(page, 'Azimuth').fill('34');
    await page.reload();
    expect(await saved(page)).toEqual({ ...further, 'sun.azimuth': 34 });

    page.on('dialog', (dialog) => void dialog.accept());
    await button(page, 'Generate').click();
    await page.reload();
    await textOf(page.locator('h1')).toBe('Seed 7');
    await button(page, 'Open kept work…').click();
    await button(page, 'Open').click();
    await textOf(page.locator('h1')).toBe(SAMPLE_TITLE);
    expect(heightsIn(await saved(page))).toEqual(heightsIn(further));
  });

  it('of two tabs stays apart, and that of a closed one can be opened', async () => {
    const first = await open();
    await sculpt(first);
    await expect.poll(() => keptCount(first)).toBe(1);
    const sculpted = await saved(first);
    const second = await first.context().newPage();
    await second.goto(sites.demo);
    expect(await saved(second)).toEqual(sculpted);
    // The second tab has not changed anything yet.
    await openFile(first, { name: 'a.csv', content: '1,2\n3,4' });
    await textOf(first.locator('h1')).toBe('a.csv');
    first.on('dialog', (dialog) => void dialog.accept());
    await first.reload();
    await textOf(first.locator('h1')).toBe('a.csv');
    await second.reload();
    expect(await saved(second)).toEqual(sculpted);

    await second.close();
    await button(first, 'Open kept work…').click();
    await button(first, 'Open').click();
    await textOf(first.locator('h1')).toBe(SAMPLE_TITLE);
    expect(await saved(first)).toEqual(sculpted);
    await button(first, 'Undo').click();
    await textOf(first.locator('h1')).toBe('a.csv');
  });

  // Never rewrite this record: users' browsers hold ones like it.
  it('opens from a record of version 1', async () => {
    const state = JSON.parse(readFileSync(SAVED_FILE, 'utf8'));
    const settings = { ...state, elements: { ...state.elements, 'terrain.heights': undefined } };
    const page = await open();
    await drawn(page);
    await page.evaluate(
      ([settings, cells]) =>
        new Promise((resolve) => {
          indexedDB.open('terrain-workbench', 1).onsuccess = ({ target }) => {
            const writing = target.result.transaction(['entries', 'heights'], 'readwrite');
            writing.objectStore('entries').put({ id: 'a', time: 1, settings });
            writing.objectStore('heights').put({ width: 6, height: 4, data: Float32Array.from(cells) }, 'a');
            writing.oncomplete = () => resolve(null);
          };
        }),
      [settings, Array.from(heightsIn(state.elements).data)],
    );
    await page.reload();
    expect(await saved(page)).toMatchObject(state.elements);
  });

  it('that cannot be kept gets a message, and a question on leaving', async () => {
    const page = await open('', {}, () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('the disk is full', 'QuotaExceededError');
      };
    });
    await sculpt(page);
    await textOf(page.getByRole('alert')).toContain('use Save: the disk is full');
    const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    expect(dialog.type()).toBe('beforeunload');
    // Chromium may crash if it is closed while it asks.
    await dialog.dismiss();
  });

  it('is safe from a pinch and from a stray tap', async () => {
    const page = await open('', PHONE);
    const before = await saved(page);
    await choose(page, 'Area');
    await page.touchscreen.tap(...(await onMap(page, 50, -70)));
    expect((await saved(page))['measure.polygon']).toHaveLength(1);
    await button(page, 'Undo').click();

    await choose(page, 'Raise');
    const [x, y] = await onMap(page);
    const touch = await page.context().newCDPSession(page);
    for (const [type, offsets] of [
      ['touchStart', [-30]],
      ['touchMove', [-50]],
      ['touchStart', [-50, 30]],
      ['touchMove', [-80, 80]],
      ['touchEnd', []],
    ] as const)
      await touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: offsets.map((dx, id) => ({ x: x + dx, y, id })),
      });
    const after = await saved(page);
    expect(after['view.zoom']).toBeCloseTo(2, 3);
    for (const id of ['terrain.heights', 'measure.polygon']) expect(after[id]).toEqual(before[id]);
    expect([await button(page, 'Undo').isEnabled(), await button(page, 'Redo').isEnabled()]).toEqual([
      false,
      true,
    ]);
  });
});
