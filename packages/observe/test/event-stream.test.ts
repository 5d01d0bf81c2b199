import { createRandom } from '@grid/core';
import { batch, derived, effect, Emitter, Property } from '@grid/observe';
import { Animation } from '@grid/observe/animation';
import { formatEvent, types } from '@grid/observe/state';
import { describe, expect, it } from 'vitest';
import { actAtRandom, buildApplication, newRegistry } from './support/application.js';
import { callsOf, fail } from './support/helpers.js';

function eventsOf(registry, options = {}) {
  const events = [];
  registry.events.on((event) => events.push(event), options);
  return events;
}

const outline = ({ id, children }) =>
  children.length > 0 ? `${id}(${children.map(outline).join(' ')})` : id;
const numbers = (registry, ...ids) => ids.map((id) => registry.property(id, new Property(0), types.number));

describe('the stream', () => {
  it('gives each event its fields, and what it caused as children', () => {
    const { registry, height } = buildApplication();
    const events = eventsOf(registry);
    const start = Date.now();
    registry.events.as('user', () => height.set(3));
    expect(events[0]).toMatchObject({
      index: 0,
      origin: 'user',
      id: 'model.height',
      type: 'property<number>',
      name: 'changed',
    });
    expect(events[0].time).toBeGreaterThanOrEqual(start);
    expect(events.map(formatEvent)).toEqual([
      '0 user model.height changed {"value":3,"old":1}\n  1 model model.doubled changed {"value":6,"old":2}\n  2 model model.edits changed {"value":1,"old":0}',
    ]);
  });

  it('follows causes through queued listeners, batches, effects, emitters and actions', () => {
    const registry = newRegistry();
    const [a, b, c, d, e, f] = numbers(registry, ...'abcdef');
    const [ping, hidden] = [registry.emitter('ping', new Emitter()), new Property(0)];
    a.onChange(() => c.value++);
    b.onChange(() => hidden.value++);
    hidden.onChange(() => ping.emit());
    ping.on(() => d.value++);
    effect(() => e.set(c.value));
    const run = registry.action('run', () => (batch(() => [a.value++, b.value++]), f.value++), {
      origin: 'user',
    });
    const events = eventsOf(registry);
    run();
    f.value++;
    batch(() => [f.value++, f.value--]);
    expect(events.map(outline)).toEqual(['run(a(c(e)) b(ping(d)) f)', 'f']);
    expect(events.map(({ index, origin }) => [index, origin])).toEqual([
      [0, 'user'],
      [8, 'model'],
    ]);
  });

  it('reports collections and members, and keeps a private argument to itself', () => {
    const { registry, signedIn, brush, pins } = buildApplication();
    const events = eventsOf(registry);
    const calls = callsOf((listener) => registry.invoke('signedIn', 'on', [listener]));
    signedIn.emit('ada', 'secret');
    brush(2);
    pins.remove(pins.create('a', null));
    expect(
      events.map(({ name, data, children }) => [name, data, ...children.map((child) => child.data)]),
    ).toEqual([
      ['emitted', { label: 'ada' }, { changes: [{ index: 0, removedCount: 0, added: ['signed in 6'] }] }],
      ['executed', { x: 2 }, { regions: [{ x: 2, y: 1, width: 1, height: 1 }] }],
      ['created', { id: 'model.pins.1' }],
      ['removed', { id: 'model.pins.1' }],
    ]);
    expect(calls).toEqual([['ada', null]]);
  });

  it('leaves out high-frequency events unless asked, but not what they cause', () => {
    const { registry } = buildApplication();
    const pointer = registry.property('pointer', new Property(0), types.number, { highFrequency: true });
    const [some, all] = [eventsOf(registry), eventsOf(registry, { highFrequency: true })];
    pointer.value = 1;
    registry.step(1);
    expect([some.map(outline), all.map(outline)]).toEqual([
      ['model.luck'],
      ['pointer', '@engine(model.luck)'],
    ]);
    expect([some[0].index, all[0].data]).toEqual([0, { value: 1, old: 0 }]);
  });

  it('takes custom events', () => {
    const { registry, most } = buildApplication();
    const events = eventsOf(registry);
    registry.events.emit({ id: 'view.camera', name: 'focused' }, () => most.value++);
    registry.events.emit({ id: 'quiz\n', name: 'answered', data: [1] });
    expect([outline(events[0]), formatEvent(events[1])]).toEqual([
      'view.camera(model.most)',
      '2 model quiz\uFFFD answered [1]',
    ]);
    expect(() => registry.events.emit({ id: 'model.most', name: 'changed' })).toThrow(
      'declares no custom event',
    );
  });

  it('carries states, and then deltas when something differs', () => {
    const [registry, stepEmitter] = [newRegistry(), new Emitter()];
    const [a] = numbers(registry, 'a', 'b');
    const events = eventsOf(registry);
    const stop = registry.events.emitStates({ interval: 1, deltas: true, stepEmitter });
    a.value = 5;
    stepEmitter.emit(3);
    stop();
    expect(events).toMatchObject([
      { name: 'state', data: { elements: { a: 0, b: 0 } } },
      { id: 'a' },
      { name: 'stateDelta', data: [{ id: 'a', after: 5 }] },
    ]);
    expect(stepEmitter.listenerCount).toBe(0);
  });

  it('does not disturb the application, and leaves nothing behind', () => {
    const registry = newRegistry();
    const [p] = numbers(registry, 'p');
    const emitter = registry.emitter('e', new Emitter());
    registry.property(
      'fragile',
      derived(() => (p.value === 1 ? fail('no') : p.value)),
      types.number,
    );
    const controller = new AbortController();
    const events = eventsOf(registry, { signal: controller.signal });
    p.value = 1;
    p.value = 'text';
    expect(events[1].data).toEqual({ error: 'expected a number, not "text"' });
    expect(Object.hasOwn(emitter, 'emit')).toBe(false);
    controller.abort();
    expect([p.listenerCount, emitter.emitHook]).toEqual([0, undefined]);
  });

  it('flattens very long chains of causes, and names a listener that feeds the stream for ever', () => {
    const registry = newRegistry();
    const chain = numbers(registry, ...Array.from({ length: 10_000 }, (_, i) => `p${i}`));
    chain.slice(1).forEach((next, i) => chain[i].onChange((n) => next.set(n)));
    const events = eventsOf(registry);
    chain[0].value = 1;
    expect(formatEvent(events[0]).split('\n')).toHaveLength(10_000);
    registry.events.on(() => chain.at(-1).value++);
    expect(() => chain.at(-1).value++).toThrow('a cycle');
  });

  it('reports an emitter to each registry that has it, whichever stops listening first', () => {
    const [emitter, controller] = [new Emitter(), new AbortController()];
    const streams = [{ signal: controller.signal }, {}].map((options) => {
      const registry = newRegistry();
      registry.emitter('ping', emitter);
      return eventsOf(registry, options);
    });
    emitter.emit();
    controller.abort();
    emitter.emit();
    expect(streams.map(({ length }) => length)).toEqual([1, 2]);
  });

  it('keeps the events of two registries apart', () => {
    const [first, second] = [newRegistry(), newRegistry()];
    const [[a, c], [b]] = [numbers(first, 'a', 'c'), numbers(second, 'b')];
    a.onChange(() => b.value++);
    b.onChange(() => c.value++);
    const streams = [eventsOf(first), eventsOf(second)];
    a.value++;
    expect(streams.map((events) => events.map(outline))).toEqual([['a(c)'], ['b']]);
  });
});

it('runs its clock only while something listens and it is not paused', () => {
  const stepEmitter = new Emitter();
  const registry = newRegistry({ stepEmitter });
  const [property] = numbers(registry, 'p');
  expect(stepEmitter.listenerCount).toBe(0);
  new Animation({ property, to: 8, duration: 8, easing: 'linear', stepEmitter: registry.clock }).start();
  stepEmitter.emit(1);
  registry.paused.value = true;
  stepEmitter.emit(1);
  registry.step(2);
  expect([property.value, stepEmitter.listenerCount]).toEqual([3, 0]);
  registry.paused.value = false;
  stepEmitter.emit(9);
  expect([property.value, stepEmitter.listenerCount]).toEqual([8, 0]);
});

describe('a recording', () => {
  function record(seed) {
    const [app, random] = [buildApplication(), createRandom({ seed })];
    const { registry } = app;
    const act = (count) => Array.from({ length: count }, () => actAtRandom(app, random));
    act(20);
    const earlier = registry.getState();
    registry.startRecording();
    act(40);
    expect(() => app.brush(99)).toThrow('not a cell');
    expect(() => registry.setState({ ...earlier, elements: { nowhere: 1 } })).toThrow('nowhere');
    if (seed % 3 === 0) registry.setState(earlier);
    if (seed % 4 === 0) registry.seed = 5;
    registry.random();
    act(20);
    return { recording: JSON.stringify(registry.stopRecording()), state: registry.getState(), registry };
  }

  it('replays to an identical state, in a fresh application or the same one', () => {
    for (let seed = 0; seed < 60; seed++) {
      const { recording, state, registry } = record(seed);
      for (const target of [buildApplication().registry, registry]) {
        target.replay(recording);
        expect(target.getState(), `seed ${seed}`).toEqual(state);
      }
      expect(recording).not.toMatch(/ecret|cret"/);
    }
  });

  it('plays at its own pace, with the live clock held, and can be stopped', async () => {
    const source = buildApplication();
    source.registry.startRecording();
    for (const most of [20, 30]) source.most.value = most;
    const recorded = source.registry.stopRecording();
    const recording = {
      ...recorded,
      inputs: recorded.inputs.map((input, i) => ({ ...input, time: 2 * (i + 1) })),
    };
    const stepEmitter = new Emitter();
    const { registry, most, luck } = buildApplication(newRegistry({ stepEmitter }));
    const played = registry.play(recording, { speed: 2, stepEmitter });
    expect([0.5, 0.5, 1].map((dt) => (stepEmitter.emit(dt), most.value))).toEqual([10, 20, 30]);
    expect([await played, luck.value]).toEqual([true, source.luck.value]);
    const controller = new AbortController();
    const stopped = registry.play(recording, { stepEmitter, signal: controller.signal });
    controller.abort();
    expect([await stopped, most.value]).toEqual([false, 10]);
  });

  it('is refused whole if it is malformed, of another version, or calls what a wrapper may not', () => {
    const recording = JSON.parse(record(1).recording);
    const { registry } = buildApplication();
    const state = registry.getState();
    const endingIn = (input) => ({ ...recording, inputs: [...recording.inputs, { time: 9, ...input }] });
    expect(() => registry.replay(endingIn({ kind: 'toString' }))).toThrow('is malformed');
    expect(() => registry.replay({ ...recording, version: '1.0.0' })).toThrow('recorded by version 1.0.0');
    expect(() =>
      registry.replay(endingIn({ kind: 'call', id: 'model.edits', method: 'setValue', args: [1] })),
    ).toThrow('read-only');
    expect(registry.getState()).toEqual(state);
  });
});
