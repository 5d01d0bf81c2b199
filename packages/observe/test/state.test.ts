import { createRandom, FormatError, Grid, LimitError } from '@grid/core';
import { derived, effect, Property } from '@grid/observe';
import { defineType, diffStates, types } from '@grid/observe/state';
import { describe, expect, it, vi } from 'vitest';
import { actAtRandom, buildApplication, newRegistry } from './support/application.js';
import { callsOf, fail } from './support/helpers.js';

function afterRandomRun(seed, steps = 60) {
  const [app, random] = [buildApplication(newRegistry({ seed: 1 })), createRandom({ seed })];
  app.registry.markStartUp();
  for (let i = 0; i < steps; i++) actAtRandom(app, random);
  return app;
}

const withElements = (registry, elements) => ({ ...registry.getState(), elements });

it('restores a random run into a fresh or a used application, whatever the order of the file', () => {
  for (let seed = 0; seed < 60; seed++) {
    const source = afterRandomRun(seed);
    const state = source.registry.getState();
    const reversed = { ...state, elements: Object.fromEntries(Object.entries(state.elements).reverse()) };
    for (const [target, saved] of [
      [buildApplication(), state],
      [afterRandomRun(seed + 1000), reversed],
      [afterRandomRun(seed, 30), state],
      [afterRandomRun(seed, 0), source.registry.getChangedState()],
    ]) {
      target.registry.setState(JSON.stringify(saved));
      expect(target.registry.getState(), `seed ${seed}`).toEqual(state);
      expect(target.registry.ids.sort()).toEqual(source.registry.ids.sort());
      expect(target.terrain.grid).toEqual(source.terrain.grid);
      expect([target.luck.value, target.doubled.value]).toEqual([source.luck.value, source.doubled.value]);
    }
  }
});

it('changes nothing and tells nobody when any one entry is bad', () => {
  for (let seed = 0; seed < 6; seed++) {
    const app = afterRandomRun(seed);
    const { registry, pins, terrain } = app;
    const [before, members, history] = [registry.getState(), pins.members, terrain.historyBytes];
    const { ids } = registry;
    const heard = vi.fn();
    for (const source of [
      app.height,
      app.selected,
      app.tags,
      terrain,
      pins,
      app.dialog.current,
      registry.restoring,
    ])
      source.onChange(heard);
    for (const listen of ['onElementAdded', 'onElementRemoved']) registry[listen](heard);
    registry.events.on(heard);
    const { elements } = afterRandomRun(seed + 1000).registry.getState();
    const bad = [
      ...Object.keys(elements).map((id) => [id, { bad: 1 }]),
      ['model.height', 1e6],
      ['model.selected', 'model.pins.999'],
      ['nowhere', 1],
      ['view.tool', 'lower'],
    ];
    for (const [id, value] of bad) {
      expect(() => registry.setState({ ...before, elements: { ...elements, [id]: value } })).toThrow(
        `${id}: `,
      );
      expect([registry.getState(), registry.ids]).toEqual([before, ids]);
    }
    expect(heard).not.toHaveBeenCalled();
    expect(pins.members).toBe(members);
    expect([members.some((pin) => pin.isDisposed), terrain.historyBytes]).toEqual([false, history]);
  }
});

it('takes back an object that refuses its state midway', () => {
  const { registry, height, camera } = buildApplication();
  const applyState = (target, { a, b }) =>
    Object.assign(target, { a }, b < 0 ? fail((target.a = 'half')) : { b });
  const pair = registry.object(
    'pair',
    { a: 1, b: 2 },
    defineType({ name: 'Pair', toState: (value) => value, applyState }),
  );
  expect(() =>
    registry.setState(
      withElements(registry, { 'model.height': 5, 'view.camera': { zoom: 9 }, pair: { a: 3, b: -1 } }),
    ),
  ).toThrow('pair: half');
  expect([pair, camera.zoom, height.value]).toEqual([{ a: 1, b: 2 }, 1, 1]);
});

it('shows listeners only the final values, which they cannot overwrite', () => {
  const source = buildApplication();
  source.most.value = 50;
  source.height.value = 40;
  source.pins.create('a', null).height.value = 7;
  source.edits.value = 99;
  const { registry, most, height, edits, pins } = buildApplication();
  const seen = [];
  effect(() => seen.push([most.value, height.value]));
  pins.onChange(({ added }) => seen.push([added[0].height.value, registry.restoring.value]));
  registry.onElementAdded((id) => id === 'model.pins.1' && seen.push(registry.get(id).height.value));
  registry.setState(source.registry.getState());
  expect(seen).toHaveLength(4);
  expect(seen).toEqual(expect.arrayContaining([[10, 1], [50, 40], [7, true], 7]));
  expect([edits.value, registry.restoring.value]).toEqual([99, false]);
  height.value = 1;
  expect(edits.value).toBe(100);
});

it('keeps its members and tells nobody when it gets the state it has', () => {
  const { registry, pins } = afterRandomRun(3);
  const { members } = pins;
  const events = callsOf((listener) => registry.events.on(listener));
  registry.setState(registry.getState());
  expect(members.length).toBeGreaterThan(1);
  expect(pins.members).toBe(members);
  expect(events).toMatchObject([[{ name: 'stateSet', children: [] }]]);
});

it('resolves a long chain of arguments that point forward, and names a ring', () => {
  const { registry, pins } = buildApplication();
  const length = 8000;
  const chain = (size, last) => ({
    'model.pins': {
      next: size + 1,
      members: Array.from({ length: size }, (_, i) => ({
        index: i + 1,
        args: ['', i + 1 < size ? `model.pins.${i + 2}` : last],
      })),
    },
  });
  expect(() => registry.setState(withElements(registry, chain(3, 'model.pins.1')))).toThrow('needs it first');
  registry.setState(withElements(registry, chain(length, null)));
  expect(pins.members.every((pin, i, all) => pin.after === (all[i + 1] ?? null))).toBe(true);
  expect(pins.size).toBe(length);
});

it('names what cannot be saved', () => {
  const { registry, pins, selected, luck } = buildApplication();
  selected.value = pins.create('a', null);
  pins.clear();
  expect(() => registry.getState()).toThrow('model.selected: it refers to something that is not registered');
  luck.value = 'much';
  expect(() => registry.getState()).toThrow('model.luck: expected a number');
});

it.each([
  ['{"format": ', 'not JSON'],
  [null, 'names no format'],
  [{ format: '@grid/recording' }, 'its format is "@grid/recording"'],
  [{ format: '@grid/state', formatVersion: 2 }, 'of format 1, not 2'],
  [{ format: '@grid/state', formatVersion: 1, name: 'sample', version: '1' }, 'no elements'],
])('refuses %j as no state', (state, message) => {
  expect(() => newRegistry().setState(state)).toThrow(FormatError);
  expect(() => newRegistry().setState(state)).toThrow(message);
});

describe('versions', () => {
  const migrations = {
    '1.10.0': ({ size }) => ({ metres: size / 100 }),
    '1.9': (elements) => void (elements.size = 10 * elements.old),
  };
  const open = (version, elements, name = 'sample') => {
    const registry = newRegistry({ migrations });
    const metres = registry.property('metres', new Property(0), types.number);
    registry.setState({ ...registry.getState(), name, version, elements: Object.freeze(elements) });
    return metres.value;
  };

  it('run the migrations that are due, in order', () => {
    expect([
      open('1.2.0', { old: 30 }),
      open('1.9.0', { size: 300 }),
      open('1.10.0-beta.2', { size: 300 }),
      open('1.10.1', { metres: 3 }),
    ]).toEqual([3, 3, 3, 3]);
  });

  it('refuse a later version or another application', () => {
    expect(() => open('10.0.0', {})).toThrow('later than 2.0.0');
    expect(() => open('2.0.0', {}, 'other')).toThrow('saved by "other"');
    expect(() => newRegistry({ version: 1, migrations })).toThrow('this is version 1');
  });
});

it('gives what changed since start-up, and the differences between states', () => {
  const { registry, most, terrain, dialog } = buildApplication();
  expect(Object.keys(registry.getChangedState().elements)).toEqual(['model.terrain', 'view.camera']);
  registry.markStartUp();
  const first = registry.getState();
  most.value = 20;
  terrain.set(0, 0, 1);
  terrain.undo();
  expect(registry.getChangedState().elements).toEqual({ 'model.most': 20 });
  dialog.create('a');
  expect(diffStates(registry.getState(), first)).toEqual([
    { id: 'model.most', before: 20, after: 10 },
    { id: 'view.dialog', before: { args: ['a'] }, after: null },
    { id: 'view.dialog.current.open', before: true },
  ]);
  registry.remove('model.tags');
  registry.reset();
  expect([most.value, dialog.current.value]).toEqual([10, null]);
});

it('can take a restored state as the one that reset returns to', () => {
  const { registry, height, tags, terrain } = buildApplication();
  const cells = types.grid.toState(Grid.from([[3]]));
  registry.setState(
    withElements(registry, {
      'model.most': 50,
      'model.height': 40,
      'model.tags': ['a'],
      'model.terrain': cells,
    }),
    { asInitial: true },
  );
  const both = derived(() => [height.value, ...tags]);
  height.value = 2;
  tags.clear();
  terrain.fill(0);
  [height, tags].forEach((each) => each.reset());
  expect(both.value).toEqual([40, 'a']);
  registry.reset();
  expect(terrain.grid.toRows()).toEqual([[3]]);
});

it('keeps a value that was set back to its default from the listener that would overwrite it', () => {
  const build = () => {
    const registry = newRegistry();
    const [a, b] = ['a', 'b'].map((id) => registry.property(id, new Property(0), types.number));
    a.onChange((value) => (b.value = 2 * value));
    registry.markStartUp();
    return { registry, a, b };
  };
  const [source, fresh, replayed] = [build(), build(), build()];
  source.a.value = 1;
  source.b.value = 0;
  fresh.registry.startRecording();
  fresh.registry.setState(JSON.stringify(source.registry.getChangedState()));
  replayed.registry.replay(fresh.registry.stopRecording());
  expect([fresh.a.value, fresh.b.value, replayed.b.value]).toEqual([1, 0, 0]);
  // A part of a state that is written by hand still lets listeners fill in the rest.
  fresh.registry.setState(withElements(fresh.registry, { a: 3 }));
  expect(fresh.b.value).toBe(6);
});

it.each([
  ['a refused restore', (registry, state) => expect(() => registry.setState(state)).toThrow('nowhere')],
  ['a refused member', (registry) => expect(() => registry.get('outer').create(-1)).toThrow('negative')],
  ['describing the API', (registry) => registry.getApi()],
])('has no event, no draw and no new order of ids from %s', (_, disturb) => {
  const build = (...sizes) => {
    const registry = newRegistry({ seed: 3 });
    const factory = (scope, size) => {
      scope.group('inner', () => ({})).create();
      for (let i = 0; i < 700; i++) registry.random();
      return size < 0 ? fail('negative') : {};
    };
    const outer = registry.group('outer', factory, {
      parameters: [{ name: 'size', type: types.number }],
      example: [0],
    });
    sizes.forEach((size) => outer.create(size));
    registry.property('last', new Property(0), types.number);
    return registry;
  };
  const [registry, twin] = [build(1), build(1)];
  const events = callsOf((listener) => registry.events.on(listener));
  disturb(registry, withElements(registry, { ...build(2, 3).getState().elements, nowhere: 1 }));
  const draws = (each) => Array.from({ length: 2000 }, each.random);
  expect([events, registry.ids, draws(registry)]).toEqual([[], twin.ids, draws(twin)]);
});

it('draws what createRandom does', () => {
  const draws = (random) => Array.from({ length: 2500 }, () => random());
  expect(draws(newRegistry({ seed: 3 }).random)).toEqual(draws(createRandom({ seed: 3 })));
});

it('refuses a state that nests too deeply, before a migration or a comparison', () => {
  const registry = newRegistry({ migrations: { 2: () => {} } });
  const deep = () => ({
    ...withElements(registry, { a: JSON.parse('['.repeat(1e5) + ']'.repeat(1e5)) }),
    version: '1',
  });
  expect(() => registry.setState(deep())).toThrow(LimitError);
  expect(() => diffStates(deep(), deep())).toThrow(LimitError);
});
