import { LimitError } from '@grid/core';
import { batch, derived, effect, Emitter, NumberProperty, Property, untracked } from '@grid/observe';
import { describe, expect, it, vi } from 'vitest';
import { callsOf, fail, survivors } from './support/helpers.js';

const changesOf = (property) => callsOf((listener) => property.onChange(listener));

describe('notification', () => {
  it('has no glitches', () => {
    const a = new Property(1);
    const [b, c] = [derived(() => 2 * a.value), derived(() => 3 * a.value)];
    const d = derived(() => b.value + c.value);
    let seen;
    a.onChange(() => (seen = d.value));
    const changes = changesOf(d);
    a.value = 2;
    expect([changes, seen]).toEqual([[[10, 5]], 10]);
  });

  it('brings writes from a listener to every listener in order', () => {
    const p = new Property(0);
    const before = changesOf(p);
    p.onChange((n) => n === 1 && [2, 3].forEach((next) => p.set(next)));
    const [after, doubled] = [changesOf(p), changesOf(derived(() => 2 * p.value))];
    p.value = 1;
    expect(before).toEqual([
      [1, 0],
      [2, 1],
      [3, 2],
    ]);
    expect(after).toEqual(before);
    expect(doubled).toEqual([
      [2, 0],
      [4, 2],
      [6, 4],
    ]);
  });

  it('tells nobody of a batch that ends where it began, even after reads in the middle', () => {
    const equals = (a, b) => a.x === b.x;
    const [n, point] = [new Property(0), new Property({ x: 0 }, { equals })];
    const sum = derived(() => ({ x: n.value + point.value.x }), { equals });
    const work = vi.fn(() => [n.value, point.value, sum.value]);
    effect(work);
    const changes = [n, point].map(changesOf);
    let late;
    batch(() => {
      batch(() => ([n.value, point.value] = [1, { x: 2 }]));
      expect(sum.value.x).toBe(3);
      late = callsOf(n.subscribe);
      [n.value, point.value] = [0, { x: 0 }];
    });
    expect([changes, work.mock.calls.length, sum.value.x]).toEqual([[[], []], 1, 0]);
    expect(late).toEqual([
      [1, undefined],
      [0, 1],
    ]);
    n.value = 5;
    expect(work).toHaveLastReturnedWith([5, { x: 0 }, { x: 5 }]);
  });

  it('reports the writes of a batch that threw', () => {
    const p = new Property(0);
    const changes = changesOf(p);
    expect(() => batch(() => (p.set(1), fail('midway')))).toThrow('midway');
    expect(changes).toEqual([[1, 0]]);
  });
});

describe('derived', () => {
  it('computes only when needed, from what it last read', () => {
    const [useA, a, b, ignored] = [true, 1, 2, 0].map((value) => new Property(value));
    const compute = vi.fn(() => (useA.value ? a.value : b.value) + untracked(ignored.get));
    const d = derived(compute);
    expect(compute).not.toHaveBeenCalled();
    changesOf(d);
    b.value = 3;
    ignored.value = 10;
    useA.value = false;
    a.value = 7;
    expect([d.value, compute.mock.calls.length]).toEqual([13, 2]);
  });

  it('throws its error to readers and to the writer, and recovers', () => {
    const p = new Property(1);
    const d = derived(() => (p.value < 0 ? fail('negative') : p.value));
    const changes = changesOf(d);
    changesOf(d);
    expect(() => (p.value = -1)).toThrow('negative');
    expect(d.get).toThrow('negative');
    p.value = 2;
    expect(changes).toEqual([[2, 1]]);
  });

  it('may not write', () => {
    const p = new Property(0);
    expect(derived(() => p.set(1)).get).toThrow('may only read');
    expect(p.value).toBe(0);
  });

  it('stops following when it is disposed', () => {
    const p = new Property(1);
    const d = derived(() => 2 * p.value);
    const outer = changesOf(derived(() => d.value + p.value));
    d.dispose();
    p.value = 5;
    expect([d.value, outer]).toEqual([2, [[7, 3]]]);
  });
});

describe('effect', () => {
  it('cleans up before each run and at the end', () => {
    const p = new Property(0);
    const log = [];
    const stop = effect(() => {
      const n = p.value;
      log.push(`run ${n}`);
      return () => log.push(`clean ${n}`);
    });
    p.value = 1;
    stop();
    stop();
    p.value = 2;
    expect(log).toEqual(['run 0', 'clean 0', 'run 1', 'clean 1']);
  });

  it('may dispose itself, and settle a value that it reads', () => {
    const p = new Property(0);
    const cleanUp = vi.fn();
    const stop = effect(() => {
      if (p.value === 50) stop();
      return cleanUp;
    });
    effect(() => p.value < 50 && p.value++);
    expect([p.value, p.listenerCount]).toEqual([50, 1]);
    expect(cleanUp).toHaveBeenCalledTimes(51);
  });

  it('does not depend on what the listeners of its emits read', () => {
    const [p, count, emitter] = [new Property(0), new Property(0), new Emitter()];
    emitter.on(() => count.value++);
    effect(() => emitter.emit(p.value));
    p.value = 1;
    expect([count.value, count.listenerCount]).toEqual([2, 0]);
  });

  it('is disposed if its first run throws, and by a signal', () => {
    const p = new Property(0);
    const controller = new AbortController();
    expect(() => effect(() => fail(`at ${p.value}`))).toThrow('at 0');
    effect(p.get, controller);
    controller.abort();
    expect(p.listenerCount).toBe(0);
  });
});

describe('cycles', () => {
  it.each([1, 2, 1000])('names a ring of %i derived properties, which recovers when it is opened', (size) => {
    const closed = new Property(true);
    const ring = Array.from({ length: size }, (_, i) =>
      derived(() => (i > 0 || closed.value ? ring.at(i - 1).value + 1 : 0)),
    );
    expect(ring[0].get).toThrow('a cycle');
    const changes = changesOf(ring.at(-1));
    closed.value = false;
    expect(changes).toEqual([[size - 1, undefined]]);
    expect(() => (closed.value = true)).toThrow('a cycle');
  });

  it('stops effects and listeners that never settle, and goes on working', () => {
    const [a, b] = [new Property(0), new Property(0)];
    expect(() => effect(() => a.value++)).toThrow(LimitError);
    const off = a.onChange(() => b.value++);
    b.onChange(() => a.value++);
    const seen = changesOf(a);
    expect(() => a.value++).toThrow('a cycle');
    expect(seen.at(-1)[0]).toBe(a.value);
    off();
    b.value = -1;
    expect(seen.at(-1)[0]).toBe(a.value);
  });

  it('stops a cycle that doubles each round', () => {
    const p = new Property(0);
    p.onChange(() => [p.value++, p.value++]);
    expect(() => p.value++).toThrow('a cycle');
  });
});

describe('long chains', () => {
  const length = 50_000;
  const steps = {
    plain: (previous) => () => previous.value + 1,
    'each also reading the head': (previous, head) => () => 0 * head.value + previous.value + 1,
    'each catching errors': (previous) => () => {
      try {
        return previous.value + 1;
      } catch {
        return NaN;
      }
    },
  };

  it.each(Object.keys(steps))('of derived properties do not overflow: %s', (kind) => {
    const head = new Property(0);
    let tail = head;
    for (let i = 0; i < length; i++) tail = derived(steps[kind](tail, head));
    expect(tail.value).toBe(length);
    const changes = changesOf(tail);
    head.value = 1;
    tail.off();
    head.value = 2;
    expect([changes, tail.value, head.listenerCount]).toEqual([[[length + 1, length]], length + 2, 0]);
  });

  it('of listeners are no cycle', () => {
    const chain = Array.from({ length }, () => new Property(0));
    chain.slice(1).forEach((next, i) => chain[i].onChange((n) => next.set(n)));
    chain[0].value = 7;
    expect(chain.at(-1).value).toBe(7);
  });

  it('that a computation makes for itself come to an end', () => {
    const depth = (n) => derived(() => (n === 0 ? 0 : depth(n - 1).value + 1));
    expect(depth(400).value).toBe(400);
  });
});

it('lets go of what is disposed or unobserved while its sources live', async () => {
  const source = new Property(0);
  const range = new Property({ min: 0, max: 9 });
  const emitter = new Emitter();
  const { signal } = new AbortController();
  const holding = (use) => {
    const payload = {};
    use(() => [source.value, payload]);
    source.value++;
    return new WeakRef(payload);
  };
  const references = [
    holding((read) => derived(read).value),
    holding((read) => derived(derived(read).get).subscribe(() => {})()),
    holding((read) => {
      const d = derived(read);
      d.onChange(() => {});
      source.value++;
      d.dispose();
    }),
    holding((read) => effect(read, { signal })()),
    holding((read) => source.onChange(read, { signal })()),
    holding((read) => emitter.on(read, { signal })()),
    holding((read) => new NumberProperty(1, { range, validate: () => !!read() })),
  ];
  const watched = holding((read) => effect(read));
  expect(await survivors(references)).toBe(0);
  expect(await survivors([watched])).toBe(1);
  range.value = { min: 0, max: 1 };
  expect([source.listenerCount, range.listenerCount, emitter.listenerCount]).toEqual([1, 0, 0]);
});
