import { getEventListeners } from 'node:events';
import { LimitError, ValidationError } from '@grid/core';
import { Emitter } from '@grid/observe';
import { expect, it, vi } from 'vitest';
import { callsOf, fail, thrownBy } from './support/helpers.js';

it('passes its arguments, and counts and removes listeners', () => {
  const emitter = new Emitter();
  const listener = vi.fn();
  const off = emitter.on(listener);
  emitter.on(listener);
  emitter.emit(1, 'a');
  off();
  off();
  expect([emitter.listenerCount, emitter.has(listener)]).toEqual([1, true]);
  emitter.off(listener);
  emitter.emit(2);
  expect(listener.mock.calls).toEqual([
    [1, 'a'],
    [1, 'a'],
  ]);
  expect(() => emitter.on(undefined)).toThrow(ValidationError);
});

it.each(['depth-first', 'queued'])(
  'calls exactly those that were there when the emit began (%s)',
  (order) => {
    const emitter = new Emitter({ order });
    const log = [];
    emitter.once(() => {
      emitter.on(() => log.push('added'));
      offSecond();
    });
    const offSecond = emitter.on(() => log.push('removed'));
    emitter.emit();
    expect(log).toEqual(['removed']);
    emitter.emit();
    expect(log).toEqual(['removed', 'added']);
  },
);

it.each([
  ['depth-first', 'A1 A2 B2 B1'],
  ['queued', 'A1 B1 A2 B2'],
])('orders nested emits: %s', (order, expected) => {
  const emitter = new Emitter({ order });
  const log = [];
  emitter.on((n) => {
    log.push(`A${n}`);
    if (n === 1) emitter.emit(2);
  });
  emitter.on((n) => log.push(`B${n}`));
  emitter.emit(1);
  expect(log.join(' ')).toBe(expected);
});

it('calls a once listener once, even from a nested emit', () => {
  const emitter = new Emitter();
  emitter.on((n) => n === 1 && emitter.emit(2));
  const calls = callsOf((listener) => emitter.once(listener));
  emitter.emit(1);
  expect(calls).toEqual([[2]]);
});

it.each(['depth-first', 'queued'])('throws only after every listener has run (%s)', (order) => {
  const emitter = new Emitter({ order });
  emitter.on(() => fail('first'));
  const calls = callsOf((listener) => emitter.on(listener));
  expect(() => emitter.emit()).toThrow('first');
  emitter.on(() => fail('second'));
  expect(thrownBy(() => emitter.emit()).errors.map(({ message }) => message)).toEqual(['first', 'second']);
  expect(calls).toHaveLength(2);
});

it('stops a queue that feeds itself', () => {
  const emitter = new Emitter({ order: 'queued' });
  emitter.on(() => emitter.emit());
  expect(() => emitter.emit()).toThrow(LimitError);
});

it('removes by signal, and lets go of the signal', () => {
  const emitter = new Emitter();
  const controller = new AbortController();
  const { signal } = controller;
  emitter.on(() => {}, { signal })();
  emitter.once(() => {}, { signal });
  emitter.emit();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  emitter.on(() => {}, { signal });
  controller.abort();
  emitter.on(() => {}, { signal });
  expect(emitter.listenerCount).toBe(0);
});

it('iterates without losing emits, until a break, an abort or disposal', async () => {
  const emitter = new Emitter();
  const controller = new AbortController();
  const collect = async (source, most = Infinity) => {
    const seen = [];
    for await (const [n] of source) if (seen.push(n) === most) break;
    return seen;
  };
  const results = [collect(emitter, 1), collect(emitter.events(controller)), collect(emitter)];
  emitter.emit(1);
  emitter.emit(2);
  controller.abort();
  emitter.emit(3);
  await results[0];
  expect(emitter.listenerCount).toBe(1);
  emitter.dispose();
  expect(await Promise.all(results)).toEqual([[1], [1, 2], [1, 2, 3]]);
  expect(await collect(emitter)).toEqual([]);
});

it('validates arguments before any listener hears them', () => {
  const emitter = new Emitter({ validate: (n) => n > 0 || 'it must be positive' });
  const calls = callsOf((listener) => emitter.on(listener));
  expect(() => emitter.emit(0)).toThrow('it must be positive');
  emitter.emit(1);
  expect(calls).toEqual([[1]]);
});

it('is active only while something listens', () => {
  const log = [];
  const emitter = new Emitter({ activate: () => (log.push('on'), () => log.push('off')) });
  const offs = [emitter.on(() => {}), emitter.on(() => {})];
  offs.forEach((off) => off());
  emitter.on(() => {});
  emitter.dispose();
  emitter.on(() => {});
  expect(log).toEqual(['on', 'off', 'on', 'off']);
});
