import { createRandom } from '@grid/core';
import { batch, derived, effect, Property } from '@grid/observe';
import { expect, it } from 'vitest';
import { checkGraph } from './support/invariants.js';

const SOURCES = 4;

/** Each node picks its inputs by the value of an earlier one, so that the graph rewires itself. */
function randomFormulas(pick) {
  return Array.from({ length: 3 + pick(12) }, (_, i) => {
    const [selector, a, b, c] = [0, 0, 0, 0].map(() => pick(SOURCES + i));
    return (read) => (read(selector) % 2 ? read(a) + read(b) : read(c) + 1) % 4;
  });
}

/** The rules, with nothing cached: after each change, every listener whose value differs hears of it, in turn. */
function naiveModel(formulas) {
  const sources = new Array(SOURCES).fill(0);
  const valueOf = (i) => (i < SOURCES ? sources[i] : formulas[i - SOURCES](valueOf));
  const listeners = new Set();
  const queue = [];
  let depth = 0;
  let flushing = false;
  const inBatch = (work) => {
    depth++;
    work();
    if (--depth > 0) return;
    for (const listener of listeners) {
      const [value, old] = [valueOf(listener.index), listener.last];
      if (value !== old) queue.push(() => listener.call(value, old));
      listener.last = value;
    }
    if (flushing) return;
    for (flushing = true; queue.length > 0;) queue.shift()();
    flushing = false;
  };
  return {
    valueOf,
    check() {},
    batch: inBatch,
    set: (i, value) => inBatch(() => (sources[i] = value)),
    listen(index, call) {
      const listener = { index, call, last: valueOf(index) };
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    watch: () => () => {},
  };
}

function realGraph(formulas) {
  const nodes = Array.from({ length: SOURCES }, () => new Property(0));
  const valueOf = (i) => nodes[i].value;
  for (const [i, formula] of formulas.entries()) {
    const node = derived(() => formula(valueOf), i % 3 === 1 ? { equals: (a, b) => a === b } : {});
    nodes.push(i % 4 === 3 ? node.asReadonly() : node);
  }
  const watchers = new Set();
  return {
    valueOf,
    batch,
    set: (i, value) => nodes[i].set(value),
    listen: (i, call) => nodes[i].onChange(call),
    watch(index) {
      const watcher = { index };
      const stop = effect(() => void (watcher.seen = valueOf(index)));
      watchers.add(watcher);
      return () => (watchers.delete(watcher), stop());
    },
    check(settled) {
      checkGraph(nodes, { settled });
      for (const { index, seen } of settled ? watchers : [])
        if (seen !== valueOf(index)) throw new Error(`an effect is behind on node ${index}`);
    },
  };
}

/** Runs a seeded script, and gives what each listener heard and each read saw. */
function play(seed, build) {
  const random = createRandom({ seed });
  const pick = (n) => Math.floor(random() * n);
  const formulas = randomFormulas(pick);
  const graph = build(formulas);
  const anyNode = () => pick(SOURCES + formulas.length);
  const [logs, reads, watchers] = [[], [], []];
  // One listener writes, twice. The order among listeners of different properties is not promised.
  graph.listen(0, (value) => [value, 3 - value].forEach((next) => graph.set(1, next)));
  const listen = (index) => {
    const log = [];
    logs.push(log);
    return graph.listen(index, (...change) => log.push(change));
  };
  const act = (depth) => {
    const kind = pick(13);
    if (kind < 5) graph.set(pick(SOURCES), pick(3));
    else if (kind < 6) reads.push(graph.valueOf(anyNode()));
    else if (kind < 8) watchers.splice(pick(watchers.length), 1)[0]?.off();
    else if (kind < 10) {
      const [index, add] = [anyNode(), pick(3) ? listen : graph.watch];
      watchers.push({ add: () => add(index), off: add(index) });
    } else if (kind < 12) {
      // As a component does when it is mounted again.
      const watcher = watchers[pick(watchers.length)];
      watcher?.off();
      if (watcher) watcher.off = watcher.add();
    } else if (depth < 2) graph.batch(() => Array.from({ length: pick(6) }, () => act(depth + 1)));
    graph.check(depth === 0);
  };
  for (let i = 0; i < 90; i++) act(0);
  return { logs, reads };
}

it('tells listeners what a naive model would, on random graphs', () => {
  let heard = 0;
  for (let seed = 0; seed < 400; seed++) {
    const expected = play(seed, naiveModel);
    expect(play(seed, realGraph), `seed ${seed}`).toEqual(expected);
    heard += expected.logs.flat().length;
  }
  expect(heard).toBeGreaterThan(5000);
});

it('runs an effect exactly when what it read differs, and a computation at most once a change', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = createRandom({ seed });
    const pick = (n) => Math.floor(random() * n);
    const formulas = randomFormulas(pick);
    const counts = formulas.map(() => 0);
    const model = naiveModel(formulas);
    const graph = realGraph(formulas.map((formula, i) => (read) => (counts[i]++, formula(read))));
    const watched = [0, 0, 0].map(() => pick(SOURCES + formulas.length));
    const runs = [];
    const expected = [watched.map(model.valueOf).join()];
    effect(() => runs.push(watched.map(graph.valueOf).join()));
    for (let step = 0; step < 30; step++) {
      const writes = Array.from({ length: 1 + pick(3) }, () => [pick(SOURCES), pick(3)]);
      counts.fill(0);
      for (const each of [model, graph]) each.batch(() => writes.forEach((write) => each.set(...write)));
      graph.check(true);
      const now = watched.map(model.valueOf).join();
      if (now !== expected.at(-1)) expected.push(now);
      expect(Math.max(...counts)).toBeLessThanOrEqual(1);
    }
    expect(runs, `seed ${seed}`).toEqual(expected);
  }
});

it.each([
  ['a listener', (sum, seen) => sum.subscribe((value) => seen.push(value))],
  ['an effect', (sum, seen) => effect(() => seen.push(sum.value))],
  ['a read-only view', (sum, seen) => sum.asReadonly().subscribe((value) => seen.push(value))],
])('keeps a derived value fresh for %s that leaves and comes back', (_, watch) => {
  const [a, b, seen] = [new Property(0), new Property(0), []];
  const inner = derived(() => a.value);
  const sum = derived(() => inner.value + b.value);
  const off = watch(sum, seen);
  b.value = 1;
  off();
  watch(sum, seen);
  a.value = 10;
  expect([sum.value, seen]).toEqual([11, [0, 1, 1, 11]]);
});
