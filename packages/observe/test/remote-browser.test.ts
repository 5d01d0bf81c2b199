import { describeChromium } from '@grid/tooling/chromium';
import { expect, it } from 'vitest';
import { usePages } from './support/pages.js';

describeChromium('between frames in Chromium', () => {
  const { open, origins } = usePages({ origins: 3 });
  const hosted = (origin, query = '') => `${origin}/hosted.html?allow=${origins[0]}${query}`;
  const heightIn = (frame) =>
    frame.evaluate(() => window.host.ready.then(() => window.registry.get('model.height').value));

  it('a wrapper launches and drives an iframe on another origin, with nothing on the console', async () => {
    const page = await open('/wrapper.html');
    const logged = [];
    page.on('console', (message) => message.type() !== 'debug' && logged.push(message.text()));
    const result = await page.evaluate(
      async ([src, origin]) => {
        const client = (window.client = new window.Client({
          window: window.embed(src),
          origins: [origin],
          timeout: 60,
        }));
        const events = [];
        await client.onEvent(({ id }) => events.push(id));
        await client.launch({ values: { 'model.height': 4 } });
        await client.setInputEnabled(false);
        window.reported = new Promise((resolve) => client.onError(({ message }) => resolve(message)));
        const moved = new Promise((resolve) => client.invoke('model.luck', 'onChange', [resolve]));
        await client.setPaused(false);
        await moved;
        const doubled = await client.invoke('model.doubled', 'getValue');
        return [events.slice(0, 2), doubled];
      },
      [hosted(origins[1]), origins[1]],
    );
    expect([result, logged]).toEqual([[['model.height', 'model.luck'], 8], []]);
    const frame = page.frames()[1];
    expect(await frame.evaluate(() => document.body.inert)).toBe(true);
    await frame.evaluate(() => dispatchEvent(new ErrorEvent('error', { error: new TypeError('uncaught') })));
    expect(await page.evaluate(() => window.reported)).toBe('TypeError: uncaught');

    await frame.goto(hosted(origins[1]));
    expect(await page.evaluate(() => window.failure(window.client.getState()))).toBe(
      'CLOSED: the application was loaded again',
    );
  });

  const tryToDrive = (page, src, origin) =>
    page.evaluate(
      async ([src, origin]) => {
        const iframe = await window.loaded(window.embed(src));
        return window.failure(
          new window.Client({ window: iframe.contentWindow, origins: [origin], timeout: 1 }).launch({
            values: { 'model.height': 4 },
          }),
        );
      },
      [src, origin],
    );

  it('the host refuses a wrapper on a third origin', async () => {
    const page = await open('/wrapper.html', origins[2]);
    expect(await tryToDrive(page, hosted(origins[1]), origins[1])).toMatch(/^TIMEOUT: .*no host answered/);
    // The same words from the right window are still from the wrong origin.
    await page.evaluate((origin) => {
      const head = { protocol: '@grid/remote', version: 1, session: 's' };
      frames[0].postMessage({ ...head, kind: 'hello', body: '{}' }, origin);
      frames[0].postMessage(
        { ...head, kind: 'call', serial: 1, body: '[{"id":"@engine","method":"launch"}]' },
        origin,
      );
      return new Promise((resolve) => setTimeout(resolve, 200));
    }, origins[1]);
    expect(await page.frames()[1].evaluate(() => window.host.phase.value)).toBe('engine');
  });

  it('the client refuses a host on a third origin, which then starts by itself', async () => {
    const page = await open('/wrapper.html');
    expect(await tryToDrive(page, hosted(origins[2], '&wait=0.5'), origins[1])).toMatch(
      `the host's origin is ${origins[2]}`,
    );
    expect(await heightIn(page.frames()[1])).toBe(1);
  });

  it('two iframes of one origin are kept apart, and a window that is not the parent is ignored', async () => {
    const page = await open('/wrapper.html');
    const heights = await page.evaluate(
      async ([src, origin]) => {
        const clients = [src, src].map(
          (each) => new window.Client({ window: window.embed(each), origins: [origin], timeout: 60 }),
        );
        await Promise.all(clients.map((client, i) => client.launch({ values: { 'model.height': 2 + i } })));
        window.clients = clients;
        await window.loaded(window.embed('/wrapper.html'));
        return Promise.all(clients.map((client) => client.invoke('model.height', 'getValue')));
      },
      [hosted(origins[1]), origins[1]],
    );
    expect(heights).toEqual([2, 3]);
    const sibling = page
      .frames()
      .find((frame) => frame !== page.mainFrame() && frame.url().endsWith('wrapper.html'));
    const outcome = await sibling.evaluate((origin) => {
      parent.frames[0].postMessage(
        { protocol: '@grid/remote', version: 1, kind: 'hello', session: 's', body: '{}' },
        origin,
      );
      return window.failure(
        new window.Client({ window: parent.frames[0], origins: [origin], timeout: 0.5 }).getState(),
      );
    }, origins[1]);
    expect(outcome).toMatch('TIMEOUT');
    expect(await page.evaluate(() => window.clients[0].invoke('model.height', 'getValue'))).toBe(2);
  });

  it('an application on its own starts at once, and reads the query string only if it opts in', async () => {
    const values = `&values=${encodeURIComponent('{"model.height":6}')}`;
    const heights = [];
    for (const query of [values, `${values}&optIn`])
      heights.push(await heightIn(await open(hosted('', query))));
    expect(heights).toEqual([1, 6]);
  });

  it('a Worker is driven alike, and a call to a dead one times out', async () => {
    const page = await open('/wrapper.html');
    const result = await page.evaluate(async () => {
      const worker = new Worker('/hosted.js', { type: 'module' });
      const client = new window.Client({ port: worker, timeout: 60 });
      await client.launch({ values: { 'model.height': 5 } });
      const doubled = await client.invoke('model.doubled', 'getValue');
      worker.terminate();
      return [doubled, await window.failure(client.invoke('model.height', 'getValue', [], { timeout: 0.2 }))];
    });
    expect(result).toEqual([10, 'TIMEOUT: after 0.2 s, the host did not answer model.height getValue']);
  });
});
