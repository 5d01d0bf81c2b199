import { MessageChannel, Worker } from 'node:worker_threads';
import { createRandom, Grid, LimitError, ValidationError } from '@grid/core';
import { Client, Host } from '@grid/observe/remote';
import { types } from '@grid/observe/state';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { buildApplication, newRegistry } from './support/application.js';
import { fail } from './support/helpers.js';

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

function setUp(hostOptions = {}, clientOptions = {}) {
  const { port1, port2 } = new MessageChannel();
  const registry = newRegistry();
  const app = { registry };
  const host = new Host(registry, {
    port: port1,
    start: () => Object.assign(app, buildApplication(registry)),
    ...hostOptions,
  });
  const client = clientOptions && new Client({ port: port2, ...clientOptions });
  cleanUps.push(() => [client?.dispose(), host.dispose(), port1.close()]);
  return { app, registry, host, client, port: port2 };
}

async function launched(...options) {
  const parts = setUp(...options);
  await parts.client.launch();
  return parts;
}

describe('the launch', () => {
  it('has phases, takes the seed and customisations first, and misses no event', async () => {
    const { app, client } = setUp();
    const [phases, events, added] = [[], [], []];
    client.phase.subscribe((phase) => phases.push(phase));
    expect(await client.connect()).toEqual({ name: 'sample', version: '2.0.0' });
    await client.onEvent((event) => events.push(event));
    await client.onElementAdded(({ id }) => added.push(id));
    await client.customize({ values: { 'model.most': 50 } });
    await expect(client.invoke('model.most', 'getValue')).rejects.toThrow('launch first');
    await client.launch({ seed: 7, commands: [{ id: 'model.height', method: 'setValue', args: [40] }] });
    expect(phases).toEqual(['connecting', 'engine', 'starting', 'ready']);
    expect([app.luck.value, await client.getSeed(), added]).toEqual([
      createRandom({ seed: 7 })(),
      7,
      await client.getIds(),
    ]);
    expect(events.map(({ index, origin, id }) => `${index} ${origin} ${id}`)).toEqual([
      '0 wrapper @engine',
      '1 wrapper model.most',
      '2 wrapper model.height',
    ]);
    expect((await client.getChangedState()).elements).toEqual({
      'model.most': 50,
      'model.height': 40,
      'model.edits': 1,
    });
  });

  it('holds calls, in order, while the application starts', async () => {
    const { registry, client } = setUp({
      start: () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => buildApplication(registry)),
    });
    const calls = [
      client.launch(),
      client.setValues({ 'model.height': 2 }),
      client.invoke('model.doubled', 'getValue'),
    ];
    expect(await Promise.all(calls)).toEqual([undefined, undefined, 4]);
  });

  it('rejects for a bad customisation but makes the rest, and for a start that throws', async () => {
    const { app, client } = setUp();
    await expect(
      client.launch({
        values: { nowhere: 1 },
        commands: [{ id: 'model.most', method: 'setValue', args: [5] }],
      }),
    ).rejects.toThrow('nowhere');
    expect([app.most.value, client.phase.value]).toEqual([5, 'ready']);
    await expect(client.customize({ values: { 'model.edits': 1 } })).rejects.toThrow('read-only');
    const broken = setUp({ start: () => fail('no data') });
    await expect(broken.client.launch()).rejects.toMatchObject({
      code: 'REMOTE',
      message: expect.stringMatching('no data'),
    });
    expect(broken.client.phase.value).toBe('failed');
  });

  it('goes ahead without a wrapper, or when the wrapper leaves', async () => {
    const alone = setUp({ connectTimeout: 0 }, null);
    const left = setUp({ connectTimeout: Infinity });
    await left.client.connect();
    left.client.dispose();
    await Promise.all([alone.host.ready, left.host.ready]);
    expect([alone.app.height.value, left.app.height.value]).toEqual([1, 1]);
  });

  it.each([
    ['{"model.height": 4}', 4, undefined],
    ['{"model.height": 2 + 2}', 1, 'not JSON'],
    ['{"model.height": 4, "model.edits": 9}', 1, 'read-only'],
  ])('takes %s from the query string as JSON only', async (values, height, message) => {
    const { app, client } = setUp({ query: `?other=1&values=${encodeURIComponent(values)}` });
    const errors = [];
    await client.onError((error) => errors.push(error.message));
    await client.launch();
    expect([app.height.value, errors]).toEqual([height, message ? [expect.stringMatching(message)] : []]);
  });
});

describe('a client', () => {
  it('reads and writes values, odd numbers and grids included', async () => {
    const { app, client } = await launched();
    await client.setValues({ 'model.luck': NaN, 'model.terrain': Grid.from([[1, -0]]) });
    expect([app.luck.value, app.terrain.grid.toRows()]).toEqual([NaN, [[1, -0]]]);
    const values = await client.getValues(['model.luck', 'model.terrain']);
    expect([values['model.luck'], types.grid.fromState(values['model.terrain'])]).toEqual([
      'NaN',
      app.terrain.grid,
    ]);
    expect(await client.getElements(['model.height'])).toMatchObject([{ units: 'm' }]);
    expect(await client.getApi()).toEqual(app.registry.getApi());
    await expect(client.setValues({ 'model.luck': new Map() })).rejects.toThrow('expected JSON');
  });

  it('runs a sequence in order, up to the first failure', async () => {
    const { app, client } = await launched();
    const zoom = (...args) => ({ id: 'view.camera', method: args.length > 0 ? 'zoomBy' : 'getZoom', args });
    expect(await client.invokeSequence([zoom(2), zoom(), zoom(3)])).toEqual([2, 2, 6]);
    const error = await client.invokeSequence([zoom(2), zoom('x'), zoom(2)]).catch((thrown) => thrown);
    expect(error).toEqual(
      new ValidationError('command 1: view.camera zoomBy: factor: expected a number, not "x"'),
    );
    expect([app.camera.zoom, error.completed, error.results]).toEqual([12, 1, [12]]);
  });

  it('passes functions as listeners, and removes them on both sides', async () => {
    const { app, client } = await launched();
    const [listener, subscriber, removed] = [vi.fn(), vi.fn(), vi.fn()];
    await client.invoke('model.luck', 'onChange', [listener]);
    const unsubscribe = await client.subscribe('view.tool', subscriber);
    await client.onElementRemoved(removed);
    await client.setValues({ 'model.luck': 5, 'view.tool': 'lower' });
    app.luck.value = 6;
    client.removeListener(listener);
    unsubscribe();
    app.dialog.create('a');
    await client.invoke('view.dialog', 'clear');
    expect([listener.mock.calls.map(([value]) => value), subscriber.mock.calls]).toEqual([
      [5],
      [
        ['raise', null],
        ['lower', 'raise'],
      ],
    ]);
    expect(removed.mock.calls.flat()).toEqual(['view.dialog.current.open', 'view.dialog.current']);
    expect([app.luck.listenerCount, app.tool.listenerCount]).toEqual([0, 0]);
    await client.subscribe('view.tool', subscriber);
    client.dispose();
    await vi.waitFor(() => expect(app.tool.listenerCount).toBe(0));
  });

  it('gets and sets state, and records and replays', async () => {
    const [first, second] = [await launched(), setUp()];
    await first.client.invoke('model.pins', 'create', ['a', null]);
    await second.client.launch({ state: JSON.stringify(await first.client.getState()), asInitial: true });
    await first.client.startRecording();
    await first.client.invoke('model.brush', 'execute', [1]);
    await first.client.step(0.5);
    const [recording, state] = [await first.client.stopRecording(), await first.client.getState()];
    await second.client.replay(recording);
    expect(await second.client.getState()).toEqual(state);
    await second.client.reset();
    expect([second.app.pins.size, second.app.terrain.get(1, 1)]).toEqual([1, 0]);
    expect(await second.client.play(recording, { speed: 100 })).toBe(true);
    expect(await second.client.getState()).toEqual(state);
    const slow = second.client.play({ ...recording, inputs: [{ kind: 'step', dt: 1, time: 100 }] });
    await second.client.stopPlaying();
    expect(await slow).toBe(false);
  });

  it('pauses, switches input off, takes a screenshot, and adds to the stream', async () => {
    const inputRoot = { inert: false };
    const { registry, client } = await launched({ inputRoot, screenshot: async () => 'data:,picture' });
    const events = [];
    await Promise.all([
      client.setPaused(true),
      client.setInputEnabled(false),
      client.onEvent((event) => events.push(event)),
    ]);
    expect([registry.paused.value, inputRoot.inert, await client.getScreenshot()]).toEqual([
      true,
      true,
      'data:,picture',
    ]);
    expect([await client.isPaused(), await client.isInputEnabled()]).toEqual([true, false]);
    await client.emitEvent({ id: 'quiz', name: 'answered', data: 3 });
    await client.startStateEvents({ interval: 60 });
    await client.stopStateEvents();
    expect(events).toMatchObject([{ origin: 'wrapper', id: 'quiz', data: 3 }, { name: 'state' }]);
    await expect((await launched()).client.getScreenshot()).rejects.toThrow('offers no screenshot');
  });

  it('states its API version, which the host adapts to or refuses', async () => {
    const adapt = (command) => (command.id === 'height' ? { ...command, id: 'model.height' } : undefined);
    const options = { adapt, oldestApiVersion: '1.2' };
    expect(await (await launched(options, { apiVersion: '1.5.0' })).client.invoke('height', 'getValue')).toBe(
      1,
    );
    await expect(launched(options, { apiVersion: '1.1.0' })).rejects.toThrow('serves none before 1.2');
    await expect(launched(options, { apiVersion: '2.1.0' })).rejects.toThrow('needs sample 2.1.0');
  });
});

describe('safety', () => {
  it('allows only declared methods, and not those that the application denies', async () => {
    const { client } = await launched({ deny: ['setState'] });
    await expect(client.invoke('@engine', 'constructor')).rejects.toThrow('no method "constructor"');
    await expect(client.invoke('model.height', '__proto__')).rejects.toThrow('no method');
    await expect(client.invoke('model.edits', 'reset')).rejects.toThrow('read-only');
    const state = await client.getState();
    await expect(client.setState(state)).rejects.toThrow('does not allow setState');
    await expect(client.invoke('@engine', 'replay', [{}])).rejects.toThrow('does not allow replay');
    await expect(client.customize({ state })).rejects.toThrow('does not allow setState');
  });

  it('refuses messages that are too large or too deep, and carries on', async () => {
    const { app, client } = await launched({ maxMessageLength: 5000 });
    await expect(client.setValues({ 'model.tags': ['x'.repeat(5000)] })).rejects.toThrow(LimitError);
    await expect(
      client.setValues({ 'model.tags': JSON.parse('['.repeat(200) + ']'.repeat(200)) }),
    ).rejects.toThrow('nest 128 deep');
    await client.setValues({ 'model.tags': [`\\"${'['.repeat(200)}\\`] });
    const errors = [];
    await client.onError((error) => errors.push(error.code));
    await client.subscribe('model.tags', () => {});
    app.tags.push('x'.repeat(5000));
    await expect(client.getState()).rejects.toThrow('past the limit of 5000');
    expect([await client.invoke('model.height', 'getValue'), errors]).toEqual([1, ['LIMIT', 'LIMIT']]);
  });

  it.each([
    [{}, 'either a port'],
    [{ window: {} }, 'name the origins'],
    [{ window: {}, origins: 'https://example.org' }, 'name the origins'],
    [{ window: {}, origins: ['example.org'] }, 'is no origin'],
    [{ window: {}, origins: ['localhost:3000'] }, 'is no origin'],
    [{ window: {}, origins: ['null'] }, 'is no origin'],
    [{ window: {}, origins: ['file://share'] }, 'is no origin'],
    [{ window: {}, origins: ['tauri://localhost/page'] }, 'is no origin'],
    [{ window: {}, origins: ['tauri://me@localhost'] }, 'is no origin'],
    [{ window: {}, origins: ['https://example.org/page'] }, 'is no origin'],
    [{ window: {}, origins: ['https://*.example.org'] }, 'is no origin'],
  ])('refuses the endpoint %j', (options, message) => {
    expect(() => new Client(options)).toThrow(message);
    expect(() => new Host(newRegistry(), options)).toThrow(message);
  });

  it('never hangs on a host that is absent, silent, disposed or dead', async () => {
    const { port1 } = new MessageChannel();
    cleanUps.push(() => port1.close());
    await expect(new Client({ port: port1, timeout: 0.02 }).getState()).rejects.toMatchObject({
      code: 'TIMEOUT',
    });

    const { client, host } = await launched({ screenshot: () => new Promise(() => {}) });
    await expect(client.invoke('@engine', 'getScreenshot', [], { timeout: 0.02 })).rejects.toThrow(
      'did not answer @engine getScreenshot',
    );
    const waiting = client.getScreenshot();
    host.dispose();
    await expect(waiting).rejects.toMatchObject({ code: 'CLOSED' });
    await expect(client.getState()).rejects.toThrow('the host was disposed');

    const worker = new Worker(new URL('data:text/javascript,'));
    await expect(new Client({ port: worker, timeout: 100 }).getState()).rejects.toMatchObject({
      code: 'CLOSED',
    });
  });

  it('serves the latest client, and tells the one before', async () => {
    const { client, port } = await launched();
    expect(await new Client({ port }).invoke('model.height', 'getValue')).toBe(1);
    await expect(client.getState()).rejects.toThrow('another client');
  });
});

// These messages are those of a released wrapper. Every later host must answer them alike: never edit them.
it('speaks version 1 of the protocol, and survives what is malformed', async () => {
  const { port, app } = setUp({}, null);
  const inbox = [];
  port.on('message', (message) => inbox.push(message));
  const head = { protocol: '@grid/remote', version: 1 };
  const next = async () => (
    await vi.waitFor(() => expect(inbox).not.toEqual([]), { interval: 1, timeout: 30_000 }),
    inbox.shift()
  );
  const send = (kind, serial, body) => port.postMessage({ ...head, kind, session: 's', serial, body });
  const expectNext = async (kind, serial, body) => {
    const message = await next();
    expect({ ...message, body: JSON.parse(message.body) }).toEqual({
      ...head,
      kind,
      session: 's',
      serial,
      body,
    });
  };
  expect(await next()).toEqual({ ...head, kind: 'announce', session: expect.any(String) });
  for (const noise of [null, 'text', { kind: 'hello' }, { ...head, kind: 'call', serial: 1, body: '[]' }])
    port.postMessage(noise);
  port.postMessage({ ...head, kind: 'knock' });
  expect((await next()).kind).toBe('announce');
  send('hello', undefined, '{"apiVersion":"2.0.0"}');
  await expectNext('welcome', undefined, { name: 'sample', version: '2.0.0', phase: 'engine' });
  send('call', 1, '[{"id":"@engine","method":"launch","args":[]}]');
  await expectNext('phase', undefined, 'starting');
  await expectNext('phase', undefined, 'ready');
  await expectNext('result', 1, [null]);
  send(
    'call',
    2,
    '[{"id":"model.doubled","method":"onChange","args":[null],"listeners":[[0,9]]},{"id":"model.height","method":"setValue","args":[3]}]',
  );
  await expectNext('notify', 9, [6, 2]);
  await expectNext('result', 2, [null, null]);
  for (const [body, name, code] of [
    ['{', 'FormatError', 'FORMAT'],
    [[], 'FormatError', 'FORMAT'],
    ['['.repeat(100_000), 'LimitError', 'LIMIT'],
    ['[{"id":1}]', 'ValidationError', 'VALIDATION'],
    [
      '[{"id":"model.height","method":"onChange","args":[],"listeners":[[1000000000,1]]}]',
      'ValidationError',
      'VALIDATION',
    ],
  ]) {
    send('call', 3, body);
    await expectNext('error', 3, { name, code, message: expect.any(String) });
  }
  send('call', 4, '[{"id":"@engine","method":"release","args":[9]}]');
  await expectNext('result', 4, [null]);
  expect(app.doubled.listenerCount).toBe(0);
});
