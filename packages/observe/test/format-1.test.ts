// The files in fixtures/ stand for what users have stored. They must open in every later release: never edit them.
import { readFileSync } from 'node:fs';
import { Grid } from '@grid/core';
import { ObservableArray, ObservableGrid, Property } from '@grid/observe';
import { compareApis, defineType, Registry, types } from '@grid/observe/state';
import { expect, it } from 'vitest';
import { fail } from './support/helpers.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const newRegistry = () => new Registry({ name: 'format-sample', version: '1.0.0', stepEmitter: null });

function sample() {
  const registry = newRegistry();
  const add = (id, value, type, scope = registry) => scope.property(id, new Property(value), type);
  const pin = types.nullable(types.reference());
  const name = { name: 'name', type: types.string };
  registry.array('numbers', new ObservableArray(), types.number);
  add('text', '', types.string);
  add('flag', false, types.boolean);
  add('tool', 'raise', types.enumeration(['raise', 'lower']));
  add('quality', 1, types.enumeration({ coarse: 1, fine: 8 }));
  add('nothing', 1, types.nullable(types.number));
  add('point', { x: 0, y: 0 }, types.record({ x: types.number, y: types.number }));
  add('byName', {}, types.record(types.number));
  add('free', null, types.json);
  registry.grid('heights', new ObservableGrid(Grid.from([[0]])));
  add('picture', Grid.from([[0]]), types.grid);
  add('labels', Grid.wrap({ width: 1, height: 1, data: [''] }), types.gridOf(types.string));
  registry.object('camera', { zoom: 1 }, defineType({ name: 'Camera', fields: { zoom: types.number } }));
  add('selected', null, pin);
  const parameters = [name, { name: 'after', type: pin }];
  registry.group(
    'pins',
    (scope, name, after) => ({ name, after, height: add('height', 0, types.number, scope) }),
    { parameters },
  );
  registry.holder('note', (scope, name) => ({ name, open: add('open', false, types.boolean, scope) }), {
    parameters: [name],
  });
  registry.holder('empty', () => ({})).create();
  return registry;
}

it('opens a state of format 1 whole', () => {
  const registry = sample();
  registry.setState(fixture('state-format-1.json'));
  const value = (id) => registry.get(id).value;
  expect(value('numbers')).toEqual([1.5, NaN, Infinity, -Infinity, -0, Number.MIN_VALUE]);
  expect(['text', 'flag', 'tool', 'quality', 'nothing'].map(value)).toEqual([
    'Grüße "😀"\n',
    true,
    'lower',
    8,
    null,
  ]);
  expect([value('point'), value('free')]).toEqual([{ x: 3, y: -4 }, { deep: [1, { ok: null }] }]);
  expect(Object.entries(value('byName'))).toEqual([
    ['__proto__', 1],
    ['a.b', 2],
  ]);
  expect(registry.get('heights').grid).toEqual(
    Grid.from(
      [
        [1.5, NaN, -0],
        [Infinity, 1024, -7.25],
      ],
      { dtype: 'float32' },
    ),
  );
  expect(value('picture')).toEqual(
    Grid.wrap({ width: 2, height: 1, channels: 2, data: Int16Array.of(-32768, 258, 0, 32767) }),
  );
  expect([value('labels').data, registry.get('camera').zoom]).toEqual([['sea', 'land'], 2]);
  const [summit, hut] = registry.get('pins');
  expect([summit.name, summit.height.value, hut.name, hut.height.value]).toEqual([
    'summit',
    4808,
    'hut',
    3167,
  ]);
  expect(summit.after).toBe(hut);
  expect(value('selected')).toBe(summit);
  expect([
    registry.get('note.current').name,
    value('note.current.open'),
    registry.has('empty.current'),
  ]).toEqual(['hello', true, false]);
  expect(registry.idOf(registry.get('pins').create('next', null))).toBe('pins.6');
});

it('writes format 1 as the file has it', () => {
  const registry = sample();
  registry.setState(fixture('state-format-1.json'));
  expect(JSON.parse(JSON.stringify(registry.getState()))).toEqual(JSON.parse(fixture('state-format-1.json')));
});

it('reads an API description of format 1, and writes it as the file has it', () => {
  const [stored, registry] = [JSON.parse(fixture('api-format-1.json')), sample()];
  expect(compareApis(stored, registry.getApi())).toEqual({ breaking: [], other: [] });
  expect(registry.getApi()).toEqual(stored);
  registry.remove('flag');
  expect(compareApis(stored, registry.getApi()).breaking).toMatchObject([{ id: 'flag' }]);
});

it('replays a recording of format 1 that has a digest and an undo', () => {
  const registry = newRegistry();
  const cells = registry.grid('cells', new ObservableGrid(Grid.from([[5]])));
  const point = registry.property('point', new Property({ y: 0, x: 0 }), types.json);
  registry.action('undo', () => cells.undo());
  registry.replay(fixture('recording-format-1-digest.json'));
  expect([cells.grid.toRows(), point.value]).toEqual([[[0, 9]], { x: 1, y: 'é' }]);
});

it('replays a recording of format 1', () => {
  const registry = newRegistry();
  const count = registry.property('count', new Property(0), types.number);
  const stride = registry.property('stride', new Property(0), types.number, { saved: false });
  const cells = registry.grid('cells', new ObservableGrid(Grid.from([[5]])));
  const add = (n) => (n < 0 ? fail('negative') : (count.value += n * stride.value));
  registry.action('add', add, { parameters: [{ name: 'n', type: types.number }] });
  registry.clock.on(add);
  const counts = [];
  count.onChange((value) => counts.push(value));
  registry.replay(fixture('recording-format-1.json'));
  expect([counts, cells.grid.toRows(), registry.seed]).toEqual([[1, 21, 26, 1000, 1300], [[0, 9]], 8]);
});
