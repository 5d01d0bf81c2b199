import { Grid, ValidationError } from '@grid/core';
import { Property } from '@grid/observe';
import { defineType, types } from '@grid/observe/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newRegistry } from './support/application.js';

const throughText = (type, value) => type.fromState(JSON.parse(JSON.stringify(type.toState(value))));

it('keeps every number, and every key, through JSON text', () => {
  const type = types.record(types.array(types.nullable(types.number)));
  const keys = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor'));
  const numbers = fc.oneof(fc.double(), fc.constantFrom(NaN, -0, Infinity, -Infinity, null));
  fc.assert(
    fc.property(
      fc.dictionary(keys, fc.array(numbers)),
      (value) => void expect(Object.entries(throughText(type, value))).toEqual(Object.entries(value)),
    ),
  );
});

it.each([
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
])('keeps the bytes of a grid over %o, as base64', (Data) => {
  for (const width of [0, 1, 2, 3, 7]) {
    const bytes = Uint8Array.from(
      { length: 8 + 2 * width * Data.BYTES_PER_ELEMENT },
      (_, i) => 255 - 37 * (i % 5) * i,
    );
    const grid = Grid.wrap({ width, height: 1, channels: 2, data: new Data(bytes.buffer, 8) });
    expect(types.grid.toState(grid).data).toBe(Buffer.from(bytes.subarray(8)).toString('base64'));
    const copy = throughText(types.grid, grid);
    expect([copy.width, copy.channels, copy.dtype, new Uint8Array(copy.data.buffer)]).toEqual([
      width,
      2,
      grid.dtype,
      bytes.subarray(8),
    ]);
  }
});

const point = types.record({ x: types.number, y: types.number });
const cell = { width: 1, height: 1, channels: 1, dtype: 'uint8', encoding: 'base64', data: 'AA==' };

it.each([
  [types.number, '12', 'expected a number, not "12"'],
  [types.string, null, 'expected a string, not null'],
  [types.enumeration(['a', 'b']), 'c', 'one of "a", "b"'],
  [types.enumeration({ a: 1 }), 'toString', 'one of "a"'],
  [types.array(point), [{ x: 1, y: 'up' }], 'item 0: y: expected a number'],
  [point, { x: 1 }, 'the field y is missing'],
  [point, { x: 1, y: 1, z: 1 }, 'no field "z"'],
  [types.json, { when: new Date() }, 'plain JSON'],
  [types.grid, { ...cell, data: 'A!==' }, 'not the base64 of 1 bytes'],
  [types.grid, { ...cell, width: 40_000, height: 40_000 }, 'not the base64 of 1600000000 bytes'],
  [types.grid, { ...cell, dtype: 'constructor' }, 'dtype'],
])('refuses a state that does not fit, and says where (%#)', (type, state, message) => {
  expect(() => type.fromState(state)).toThrow(ValidationError);
  expect(() => type.fromState(state)).toThrow(message);
});

it('refuses JSON that contains itself', () => {
  const loop = [];
  loop.push(loop);
  expect(types.json.validationError(loop)).toMatch('nest 64 deep');
});

it('inherits checks, fields, methods and events from a supertype', () => {
  const shape = defineType({
    name: 'Shape',
    validate: ({ size }) => size > 0 || 'it is empty',
    fields: { size: types.number },
    methods: { grow: { run: (target) => target.size++ } },
    events: ['hit'],
  });
  const named = defineType({
    name: 'Named',
    supertype: shape,
    fields: { name: types.string },
    events: ['renamed'],
  });
  expect(throughText(named, { size: 1, name: 'a', cache: 5 })).toEqual({ size: 1, name: 'a' });
  expect([Object.keys(named.methods), named.events]).toEqual([['grow'], ['hit', 'renamed']]);
  expect(() => named.fromState({ size: 0, name: 'a' })).toThrow('it is empty');
  const even = defineType({ name: 'Even', supertype: types.number, validate: (n) => n % 2 === 0 });
  expect([throughText(even, 4), even.validationError(3)]).toEqual([4, 'it fails validation']);
});

it('takes the state methods of a class, inherited ones too: values are rebuilt, objects updated in place', () => {
  class Base {
    size = 0;
    static fromState(size) {
      return Object.assign(new this(), { size });
    }
    toState() {
      return this.size;
    }
    applyState(size) {
      this.size = size;
    }
  }
  class Leaf extends Base {}
  const type = types.fromClass('Leaf', Leaf);
  const registry = newRegistry();
  const [object, first] = [registry.object('object', new Leaf(), type), new Leaf()];
  const value = registry.property('value', new Property(first), type);
  registry.setState({ ...registry.getState(), elements: { object: 1, value: 2 } });
  expect([object.size, first.size, value.value]).toStrictEqual([1, 0, Leaf.fromState(2)]);
  expect(type.validationError(new Base())).toMatch('another class');
  expect(() => types.fromClass('Map', Map)).toThrow('no method toState');
});
