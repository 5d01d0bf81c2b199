import { createRandom } from '@grid/core';
import { batch, derived, effect, Property } from '@grid/observe';
import { expect, it } from 'vitest';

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
    batch: inBatch,
    set: (i, value) => inBatch(() => (sources[i] = value)),
    listen(index, call) {
      const listener = { index, call, last: valueOf(index) };
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

function realGraph(formulas) {
  const nodes = Array.from({ length: SOURCES }, () => new Property(0));
  const valueOf = (i) => nodes[i].value;
  for (const formula of formulas) nodes.push(derived(() => formula(valueOf)));
  return {
    valueOf,
    batch,
    set: (i, value) => nodes[i].set(value),
    listen: (i, call) => nodes[i].onChange(call),
  };
}

/** Runs a seeded script, and gives what each listener heard and each read saw. */
function play(seed, build) {
  const random = createRandom({ seed });
  const pick = (n) => Math.floor(random() * n);
  const formulas = randomFormulas(pick);
  const graph = build(formulas);
  const anyNode = () => pick(SOURCES + formulas.length);
  const [logs, reads, offs] = [[], [], []];
  // One listener writes, twice. The order among listeners of different properties is not promised.
  graph.listen(0, (value) => [value, 3 - value].forEach((next) => graph.set(1, next)));
  const act = (depth) => {
    const kind = pick(10);
    if (kind < 5) graph.set(pick(SOURCES), pick(3));
    else if (kind < 6) reads.push(graph.valueOf(anyNode()));
    else if (kind < 7) offs[pick(offs.length)]?.();
    else if (kind < 8) {
      const log = [];
      logs.push(log);
      offs.push(graph.listen(anyNode(), (...change) => log.push(change)));
    } else if (depth < 2) graph.batch(() => Array.from({ length: pick(6) }, () => act(depth + 1)));
  };
  for (let i = 0; i < 60; i++) act(0);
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
      const now = watched.map(model.valueOf).join();
      if (now !== expected.at(-1)) expected.push(now);
      expect(Math.max(...counts)).toBeLessThanOrEqual(1);
    }
    expect(runs, `seed ${seed}`).toEqual(expected);
  }
});
