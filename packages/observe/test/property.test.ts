import { ValidationError } from '@grid/core';
import { batch, derived, follow, link, NumberProperty, Property } from '@grid/observe';
import { describe, expect, it, vi } from 'vitest';
import { callsOf, fail } from './support/helpers.js';

const changesOf = (property) => callsOf((listener) => property.onChange(listener));

describe('Property', () => {
  it('calls subscribers at once and other listeners on a change', () => {
    const p = new Property(0);
    const [all, changes] = [callsOf(p.subscribe), changesOf(p)];
    p.value = 1;
    p.update((n) => n + 1);
    p.reset();
    expect(changes).toEqual([
      [1, 0],
      [2, 1],
      [0, 2],
    ]);
    expect(all).toEqual([[0, undefined], ...changes]);
  });

  it('compares with Object.is, or as it is told', () => {
    const p = new Property(NaN);
    const changes = changesOf(p);
    for (const value of [NaN, 0, -0]) p.value = value;
    expect(changes).toEqual([
      [0, NaN],
      [-0, 0],
    ]);

    const first = { x: 1 };
    const point = new Property(first, { equals: (a, b) => a.x === b.x });
    point.value = { x: 1 };
    expect(point.value).toBe(first);

    const list = new Property([], { equals: () => false });
    const lengths = changesOf(derived(() => list.value.length));
    list.value.push(1);
    list.set(list.value);
    expect(lengths).toEqual([[1, 0]]);
  });

  it('validates before it stores', () => {
    const p = new Property(1, { validate: (n) => (n < 0 ? 'negative' : n !== 5) });
    const changes = changesOf(p);
    expect(() => (p.value = -1)).toThrow(new ValidationError('-1 is refused: negative'));
    expect(() => (p.value = 5)).toThrow(ValidationError);
    expect(() => (p.initialValue = 5)).toThrow(ValidationError);
    expect([p.value, changes, p.validationError(-2), p.validationError(2)]).toEqual([
      1,
      [],
      'negative',
      undefined,
    ]);
    expect(() => new Property('c', { allowedValues: ['a', 'b'] })).toThrow('one of "a", "b"');
  });

  it('has a view that cannot write or dispose it', () => {
    const p = new Property(1);
    const view = p.asReadonly();
    const changes = changesOf(view);
    p.value = 2;
    expect(() => (view.value = 3)).toThrow(TypeError);
    view.dispose();
    p.value = 4;
    expect([changes, view.set, p.listenerCount]).toEqual([[[2, 1]], undefined, 0]);
  });

  it('keeps notifying after a listener threw', () => {
    const p = new Property(0);
    p.onChange((n) => n === 1 && fail('no'));
    const changes = changesOf(p);
    expect(() => (p.value = 1)).toThrow('no');
    p.value = 2;
    expect(changes).toEqual([
      [1, 0],
      [2, 1],
    ]);
    expect(() => p.subscribe(() => fail('at once'))).toThrow('at once');
    expect(p.listenerCount).toBe(2);
  });

  it('never calls a listener that was removed', () => {
    const p = new Property(0);
    const [controller, listener] = [new AbortController(), vi.fn()];
    p.onChange(() => controller.abort());
    p.onChange(listener, controller);
    p.value = 1;
    p.onChange(listener);
    p.off(listener);
    p.value = 2;
    expect(listener).not.toHaveBeenCalled();
  });

  it('keeps its value after disposal, and refuses writes', () => {
    const p = new Property(1);
    changesOf(p);
    p.dispose();
    expect(() => p.set(2)).toThrow('disposed');
    expect([p.value, p.listenerCount, p.isDisposed]).toEqual([1, 0, true]);
  });
});

describe('NumberProperty', () => {
  it.each([NaN, 11, -1, 1.5, '3'])('refuses %s', (value) => {
    const p = new NumberProperty(1, { range: { min: 0, max: 10 }, integer: true, units: 'm' });
    expect(() => (p.value = value)).toThrow(ValidationError);
    expect([p.value, p.units]).toEqual([1, 'm']);
  });

  it('refuses a range that is none', () => {
    expect(() => new NumberProperty(1, { range: { min: 2, max: 0 } })).toThrow('min ≤ max');
    expect(() => new NumberProperty(1, { range: [0, 2] })).toThrow('min ≤ max');
  });

  it('moves with its range in the same change, and stays there', () => {
    const most = new Property(10);
    const seen = [];
    most.onChange(() => seen.push(rank.value));
    const rank = new NumberProperty(8, {
      range: derived(() => ({ min: 1, max: most.value })),
      integer: true,
    });
    const changes = changesOf(rank);
    most.value = 5.5;
    most.value = 20;
    expect([seen, changes]).toEqual([[5, 5], [[5, 8]]]);
    rank.value = 20;
    rank.reset();
    expect(rank.value).toBe(8);
  });

  it('sets value and range as one, or neither', () => {
    const range = new Property({ min: 0, max: 1 });
    const p = new NumberProperty(0, { range });
    const changes = changesOf(p);
    expect(() => p.setValueAndRange(9, { min: 5, max: 6 })).toThrow('from 5 to 6');
    expect(p.range).toEqual({ min: 0, max: 1 });
    p.setValueAndRange(6, { min: 5, max: 7 });
    p.reset();
    range.reset();
    expect(changes).toEqual([
      [6, 0],
      [5, 6],
      [0, 5],
    ]);
  });
});

it('writes through a derived property as one change', () => {
  const [x, y] = [new Property(1), new Property(2)];
  const both = derived(() => `${x.value},${y.value}`, {
    set: (text) => ([x.value, y.value] = text.split(',').map(Number)),
  });
  const changes = changesOf(both);
  both.value = '3,4';
  expect(changes).toEqual([['3,4', '1,2']]);
});

it('links to several properties', () => {
  const [a, b, other] = [new Property(1), new Property('x'), new Property(0)];
  const calls = [];
  const off = link([a, b], (...values) => calls.push([...values, other.value]));
  const lazy = callsOf((listener) => link([a, b], listener, { immediate: false }));
  other.value = 1;
  batch(() => ([a.value, b.value] = [2, 'y']));
  off();
  a.value = 3;
  expect(calls).toEqual([
    [1, 'x', 0],
    [2, 'y', 1],
  ]);
  expect(lazy).toEqual([
    [2, 'y'],
    [3, 'y'],
  ]);
});

it('follows the selected property both ways', () => {
  const layers = [new Property('a'), new Property('b')];
  const index = new Property(0);
  const name = follow(() => layers[index.value], { fallback: 'none' });
  const changes = changesOf(name);
  layers[1].value = 'B';
  index.value = 1;
  layers[0].value = 'A';
  name.value = 'C';
  index.value = 2;
  expect(changes.map(([value]) => value)).toEqual(['B', 'C', 'none']);
  expect(layers.map((layer) => [layer.value, layer.listenerCount])).toEqual([
    ['A', 0],
    ['C', 0],
  ]);
  expect(() => name.set('D')).toThrow('nothing is selected');
  expect(follow(new Property(layers[0])).value).toBe('A');
});
