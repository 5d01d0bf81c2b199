import { Emitter, NumberProperty, Property } from '@grid/observe';
import { compareApis, defineType, types } from '@grid/observe/state';
import { expect, it } from 'vitest';
import { buildApplication, newRegistry } from './support/application.js';
import { callsOf } from './support/helpers.js';

it('describes members by an example, the same whatever members there are, and leaves no trace', () => {
  const { registry, pins, dialog } = buildApplication();
  const api = registry.getApi();
  pins.create('a', null);
  dialog.create('b');
  const state = registry.getState();
  const added = callsOf((listener) => registry.onElementAdded(listener));
  expect(JSON.parse(JSON.stringify(registry.getApi()))).toStrictEqual(api);
  expect([registry.getState(), added]).toEqual([state, []]);
  expect(Object.keys(api.elements)).toEqual(
    expect.arrayContaining(['model.pins.*.notes.*.text', 'view.dialog.current.open']),
  );
  expect(api.types.Camera).toMatchObject({
    fields: { zoom: 'number' },
    events: ['focused'],
    methods: { zoomBy: { returns: 'number' } },
  });
  expect(compareApis(JSON.stringify(api), api)).toEqual({ breaking: [], other: [] });
});

const number =
  (options = {}, flags = {}, initial = 1) =>
  (r) =>
    r.property('a', new NumberProperty(initial, options), types.number, flags);
const choice =
  (...values) =>
  (r) =>
    r.property('a', new Property([]), types.array(types.enumeration(values)));
const object = (definition) => (r) => r.object('a', { x: 1, y: 1 }, defineType({ name: 'T', ...definition }));
const emitter =
  (...parameters) =>
  (r) =>
    r.emitter('a', new Emitter(), { parameters });
const x = { name: 'x', type: types.number };
const nothing = () => {};

function compare(...builds) {
  const [before, after] = builds.map((build) => {
    const registry = newRegistry();
    build(registry);
    return registry.getApi();
  });
  return compareApis(before, after);
}

it.each([
  ['the element is gone', number(), nothing],
  ['readOnly was false', number(), number({}, { readOnly: true })],
  ['saved was true', number(), number({}, { saved: false })],
  ['range was', number(), number({ range: { min: 0, max: 5 } })],
  ['integer was false', number(), number({ integer: true })],
  ['allowedValues was', number({ allowedValues: [1, 2] }), number({ allowedValues: [1] })],
  ['its type was', choice('p', 'q'), choice('p')],
  ['the method go is gone', object({ methods: { go: { run: nothing } } }), object({})],
  ['the event hit is gone', object({ events: ['hit'] }), object({})],
  ['its supertype was "Base"', object({ supertype: defineType({ name: 'Base' }) }), object({})],
])('finds that %s, and no break the other way round', (message, before, after) => {
  expect(
    compare(before, after)
      .breaking.map((change) => change.message)
      .join(),
  ).toMatch(message);
  expect(compare(after, before).breaking).toEqual([]);
});

it.each([
  ['it was a property', number(), emitter()],
  ['units was "m"', number({ units: 'm' }), number({ units: 'ft' })],
  [
    'its fields were',
    object({ fields: { x: types.number } }),
    object({ fields: { x: types.number, y: types.number } }),
  ],
  ['emit has other parameters', emitter(x), emitter({ ...x, type: types.string })],
  ['emit has other parameters', emitter(), emitter(x)],
])('finds that %s', (message, before, after) => {
  expect(
    compare(before, after)
      .breaking.map((change) => change.message)
      .join(),
  ).toMatch(message);
});

it('lists harmless changes apart', () => {
  expect(compare(number(), number({}, { featured: true }, 2))).toEqual({
    breaking: [],
    other: [
      { id: 'a', message: 'featured was false, and is true' },
      { id: 'a', message: 'initialState was 1, and is 2' },
    ],
  });
  expect(() => compareApis('{}', '{}')).toThrow('no @grid/api document');
});
