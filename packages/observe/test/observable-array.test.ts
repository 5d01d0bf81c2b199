import { BoundsError } from '@grid/core';
import { batch, derived, effect, ObservableArray } from '@grid/observe';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { callsOf, survivors } from './support/helpers.js';

const changesOf = (array) => callsOf((listener) => array.onChange(listener));

it('reports what was added and removed, and where', () => {
  const list = new ObservableArray('abc');
  const changes = changesOf(list);
  list.set(1, 'B');
  list.push('d', 'e');
  list.remove('a');
  list.replace('BXde');
  list.reset();
  expect(changes.flat().slice(0, 4)).toEqual([
    { index: 1, removed: ['b'], added: ['B'] },
    { index: 3, removed: [], added: ['d', 'e'] },
    { index: 0, removed: ['a'], added: [] },
    { index: 1, removed: ['c'], added: ['X'] },
  ]);
  expect([[...list], list.at(-1), list.indexOf('b'), list.includes('X')]).toEqual([
    ['a', 'b', 'c'],
    'c',
    1,
    false,
  ]);
  expect(() => list.set(3, 'x')).toThrow(BoundsError);
});

it('behaves as an array, and its reports keep a copy in step', () => {
  const small = fc.integer({ min: -4, max: 4 });
  const call = fc.oneof(
    fc.tuple(fc.constantFrom('push', 'unshift'), fc.array(small, { maxLength: 3 })),
    fc.tuple(fc.constantFrom('pop', 'shift', 'sort', 'reverse'), fc.constant([])),
    fc.tuple(fc.constant('splice'), fc.array(small, { minLength: 1, maxLength: 4 })),
  );
  fc.assert(
    fc.property(fc.array(fc.array(call, { maxLength: 4 })), (batches) => {
      const [list, plain, copy] = [new ObservableArray([1, 2]), [1, 2], [1, 2]];
      const length = derived(() => list.length);
      list.onChange(({ index, removed, added }) =>
        expect(copy.splice(index, removed.length, ...added)).toEqual(removed),
      );
      for (const calls of batches) {
        batch(() => {
          for (const [name, args] of calls) {
            const [result, expected] = [list[name](...args), plain[name](...args)];
            if (expected !== plain) expect(result).toEqual(expected);
          }
        });
        expect([list.value, copy, length.value]).toEqual([plain, plain, plain.length]);
      }
    }),
  );
});

it('tells nobody of a batch that ends where it began', () => {
  const list = new ObservableArray([1]);
  const [changes, work, { value }] = [changesOf(list), vi.fn(() => list.length), list];
  effect(work);
  let late;
  batch(() => {
    list.push(2);
    late = changesOf(list);
    list.pop();
  });
  expect([changes, work.mock.calls.length]).toEqual([[], 1]);
  expect(late).toEqual([[{ index: 1, removed: [2], added: [] }]]);
  expect(list.value).toBe(value);
});

it('reports changes made by a listener in order, and takes very long lists', () => {
  const list = new ObservableArray();
  list.onChange(({ added }) => added[0] === 'a' && list.unshift('b'));
  const changes = changesOf(list);
  list.push('a');
  expect(changes.map(([{ added }]) => added)).toEqual([['a'], ['b']]);
  list.replace(Array.from({ length: 300_000 }, (_, i) => i));
  expect([list.length, list.at(123_456)]).toEqual([300_000, 123_456]);
});

it('does not keep what was removed, even for a reader that lags', async () => {
  const list = new ObservableArray();
  const length = derived(() => list.length);
  expect(length.value).toBe(0);
  list.push({});
  const references = [new WeakRef(list.pop())];
  expect(await survivors(references)).toBe(0);
  expect(length.value).toBe(0);
});
