import { Grid, ValidationError } from '@grid/core';
import { derived, derivedGrid, Emitter, Property, Resource } from '@grid/observe';
import { types } from '@grid/observe/state';
import { describe, expect, it } from 'vitest';
import { buildApplication, newRegistry } from './support/application.js';
import { callsOf, fail, survivors } from './support/helpers.js';

describe('ids', () => {
  it.each(['', 'a..b', '.a', 'a.', 'a b', '@engine', 'a.*', 'x'.repeat(513), 7, undefined])(
    'refuses a malformed one (%#)',
    (id) => {
      expect(() => newRegistry().property(id, new Property(0), types.number)).toThrow('is no id');
    },
  );

  it('refuses a duplicate id or target, a misfit value, and ids that belong to a group', () => {
    const { registry, model, height } = buildApplication();
    const { ids } = registry;
    expect(() => registry.property('model.height', new Property(0), types.number)).toThrow(
      'model.height: the id is taken',
    );
    expect(() => model.property('again', height, types.number)).toThrow('as model.height already');
    expect(() => model.property('text', new Property(0), types.string)).toThrow(
      'model.text: expected a string',
    );
    expect(() => model.property('typeless', new Property(0))).toThrow('expected a type');
    expect(() =>
      model.property(
        'sum',
        derived(() => 1),
        types.number,
        { saved: true },
      ),
    ).toThrow('cannot be saved');
    expect(() => model.object('pins.7', {})).toThrow('for its members');
    expect(() => registry.group('view', () => ({}))).toThrow('view.tool is registered');
    expect(registry.ids).toEqual(ids);
  });

  it('takes __proto__ as any other text', () => {
    const registry = newRegistry();
    const p = registry.property('__proto__', new Property({}), types.json);
    registry.setValues(JSON.parse('{"__proto__": {"__proto__": {"polluted": 1}}}'));
    const text = JSON.stringify(registry.getState());
    p.reset();
    registry.setState(text);
    expect(JSON.stringify(p.value)).toBe('{"__proto__":{"polluted":1}}');
    expect({}.polluted).toBeUndefined();
    expect(Object.keys(registry.getApi().elements)).toEqual(['__proto__']);
    expect(() => registry.invoke('constructor', 'getValue')).toThrow('no element constructor');
    expect(() => registry.invoke('__proto__', 'constructor')).toThrow('no method "constructor"');
  });
});

it('lets elements leave with their target, their scope, or the element they link to', () => {
  const registry = newRegistry();
  const removed = callsOf((listener) => registry.onElementRemoved(listener));
  const scope = registry.scope('a').scope('b.c');
  const targets = [
    scope.property('p', new Property(0), types.number),
    scope.emitter('e', new Emitter()),
    scope.object('o', new Resource()),
  ];
  const run = scope.action('run', () => 7);
  registry.object('plain', {});
  registry.link('alias', 'a.b.c.p');
  for (const target of targets) target.dispose();
  registry.remove('plain');
  scope.dispose();
  expect(removed.flat()).toEqual(['a.b.c.p', 'alias', 'a.b.c.e', 'a.b.c.o', 'plain', 'a.b.c.run']);
  expect([registry.ids, run()]).toEqual([[], 7]);
  expect(() => scope.object('late', {})).toThrow('disposed');
});

it('describes an element well enough to make a control for it', () => {
  const { registry } = buildApplication();
  const flags = { featured: true, readOnly: false, saved: true, highFrequency: false, dynamic: false };
  expect(registry.describe('model.height')).toMatchObject({
    kind: 'property',
    type: 'number',
    documentation: 'Of the peak',
    range: { min: 0, max: 10 },
    units: 'm',
    ...flags,
  });
  expect(registry.describe('view.tool')).toMatchObject({ allowedValues: ['raise', 'lower'], saved: false });
  expect(registry.describe('view.slider')).toMatchObject({
    kind: 'link',
    target: 'model.height',
    range: { max: 10 },
  });
  expect(Object.keys(registry.describe('model.doubled').methods)).toEqual([
    'getValue',
    'subscribe',
    'onChange',
  ]);
  expect(registry.describe('model.brush').methods.execute.parameters).toEqual([
    { name: 'x', type: 'number' },
  ]);
});

describe('invoke', () => {
  it('reaches each kind of element, and through a link', async () => {
    const { registry, height, terrain, tags } = buildApplication();
    const cells = types.grid.toState(Grid.from([[7]], { dtype: 'float32' }));
    registry.invoke('view.slider', 'setValue', [4]);
    registry.invoke('model.tags', 'setValue', [['a']]);
    registry.invoke('signedIn', 'emit', ['ada', 'xy']);
    registry.invoke('model.terrain', 'write', [cells, 4, 2]);
    expect([height.value, tags.value, terrain.get(4, 2)]).toEqual([4, ['a', 'signed in 2'], 7]);
    expect(registry.invoke('model.terrain', 'getRegion', [{ x: 4, y: 2, width: 1, height: 1 }])).toEqual(
      cells,
    );
    expect([registry.invoke('model.terrain', 'undo'), terrain.get(4, 2)]).toEqual([true, 0]);
    expect(registry.invoke('model.height', 'validationError', [11])).toBe('it must be from 0 to 10');
    expect([
      registry.invoke('model.brush', 'execute', [2]),
      registry.invoke('view.camera', 'zoomBy', [3]),
    ]).toEqual([2, 3]);
    expect(await registry.invoke('view.camera', 'getZoom')).toBe(3);
    expect(registry.invoke('model.pins', 'create', ['a', null])).toBe('model.pins.1');
    expect(registry.invoke('model.pins', 'getMembers')).toEqual(['model.pins.1']);
    registry.invoke('model.pins', 'remove', ['model.pins.1']);
    expect(registry.has('model.pins.1.height')).toBe(false);
  });

  it.each([
    ['model.edits', 'setValue', [1], 'model.edits setValue: it is read-only'],
    ['model.doubled', 'setValue', [1], 'read-only'],
    ['shade', 'undo', [], 'read-only'],
    ['locked', 'setValue', [1], 'read-only'],
    ['model.height', 'dispose', [], 'no method "dispose"'],
    ['model.height', 'setValue', ['1'], 'value: expected a number'],
    ['model.height', 'setValue', [], 'it takes (value), but got 0'],
    ['model.height', 'setValue', [11], 'model.height setValue: 11 is refused'],
    ['model.height', 'onChange', ['alert(1)'], 'expected a function'],
    ['model.pins', 'remove', ['model.height'], 'not one of its members'],
  ])('refuses %s %s %j', (id, method, args, message) => {
    const { registry, terrain } = buildApplication();
    registry.link('locked', 'model.height', { readOnly: true });
    registry.grid(
      'shade',
      derivedGrid(terrain, (grid) => grid, { radius: 0 }),
    );
    const state = registry.getState();
    expect(() => registry.invoke(id, method, args)).toThrow(ValidationError);
    expect(() => registry.invoke(id, method, args)).toThrow(message);
    expect(registry.getState()).toEqual(state);
  });

  it('sets values together in any order, or not at all', () => {
    const { registry } = buildApplication();
    registry.setValues({ 'model.height': 40, 'model.most': 50 });
    expect(() => registry.setValues({ 'model.most': 5, 'model.height': 6 })).toThrow(
      'model.height: 6 is refused',
    );
    expect(() => registry.setValues({ 'model.most': 5, 'model.edits': 6 })).toThrow(
      'model.edits: it is read-only',
    );
    expect(registry.getValues(['view.slider', 'model.doubled', 'model.edits'])).toEqual({
      'view.slider': 40,
      'model.doubled': 80,
      'model.edits': 1,
    });
  });
});

describe('groups and holders', () => {
  it('number members from 1, and reuse no number until a reset', () => {
    const { registry, pins } = buildApplication();
    const changes = callsOf((listener) => pins.onChange(listener));
    const [a, b] = [pins.create('a', null), pins.create('b', null)];
    b.dispose();
    expect([registry.idOf(pins.create('c', a)), registry.idOf(b), pins.size]).toEqual([
      'model.pins.3',
      undefined,
      2,
    ]);
    expect(changes[2]).toEqual([{ index: 1, removed: [b], added: [] }]);
    pins.reset();
    expect([a.isDisposed, registry.idOf(pins.create('d', null))]).toEqual([true, 'model.pins.1']);
    expect(() => pins.create(5, null)).toThrow('label: expected a string');
  });

  it('leave no trace of a factory that fails, and keep what they held', () => {
    const registry = newRegistry();
    const factory = (scope, ok) => (scope.object('part', {}), ok ? {} : fail('no'));
    const options = { parameters: [{ name: 'ok', type: types.boolean }] };
    const [group, holder] = [
      registry.group('group', factory, options),
      registry.holder('holder', factory, options),
    ];
    const held = holder.getOrCreate(true);
    const state = registry.getState();
    const heard = [
      callsOf((listener) => registry.onElementAdded(listener)),
      callsOf((listener) => registry.events.on(listener)),
    ];
    expect(() => group.create(false)).toThrow('no');
    expect(() => holder.create(false)).toThrow('no');
    expect([heard, registry.getState(), registry.has('holder.current.part')]).toEqual([
      [[], []],
      state,
      true,
    ]);
    expect(holder.getOrCreate(true)).toBe(held);
    expect(holder.create(true)).toBe(holder.current.value);
    holder.clear();
    expect([holder.current.value, registry.ids]).toEqual([null, ['group', 'holder']]);
  });

  it('keep all that is inside a transient one out of the state', () => {
    const registry = newRegistry();
    registry
      .group('views', (scope) => ({ p: scope.property('p', new Property(0), types.number) }), {
        saved: false,
      })
      .create('anything');
    expect(registry.getState().elements).toEqual({});
  });

  it('leak nothing over 10,000 members, with the stream running', async () => {
    const { registry, pins } = buildApplication();
    const { ids } = registry;
    const empty = registry.getState();
    let events = 0;
    registry.events.on(() => events++);
    const references = [];
    const churn = () => {
      for (let i = 0; i < 10_000; i++) {
        const pin = pins.create('a', null);
        pin.height.value = 1;
        references.push(new WeakRef(pin), new WeakRef(pin.height));
        if (i % 3 === 0) pins.remove(pin);
        if (i % 3 === 1) pin.dispose();
        if (i === 5000) pins.clear();
      }
      registry.setState(empty);
    };
    churn();
    expect([await survivors(references), registry.ids]).toEqual([0, ids]);
    expect(events).toBeGreaterThan(25_000);
  });
});
