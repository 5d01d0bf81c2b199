import { setTimeout as sleep } from 'node:timers/promises';
import threads from 'node:worker_threads';
import { configureThreads, threadCount, ValidationError } from '@grid/core';
import { kernelPath, runTasks, withSharedArena } from '@grid/core/kernel';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { filterKernels } from '../src/filters/kernels.js';
import { Pacer } from '../src/threads/pacer.js';
import { timing } from '../src/threads/pool.js';
import { runningPool, startPool } from '../src/threads/threads.js';

const defaults = { ...timing };
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  Object.assign(timing, defaults);
  configureThreads({});
});

/** Task i adds i + 1 to its line `steps` times, so a task that is lost or run twice shows. */
function count({ tasks = 16, steps = 20, length = 2048, spare = 0, meanwhile, badTask = () => -1 } = {}) {
  return withSharedArena(tasks * (16 * length + 256) + 8 * length + spare, (arena) => {
    const ones = arena.array(Float64Array, length).fill(1);
    const lines = Array.from({ length: tasks }, (_, i) => {
      const [values, other] = [0, 1].map(() => arena.array(Float64Array, length).fill(0));
      const adding = (from, to) => {
        const [sources, weights] = [arena.array(Uint32Array, 2), arena.array(Float64Array, 2)];
        sources.set([from.byteOffset, ones.byteOffset]);
        weights.set([1, i + 1]);
        return [to.byteOffset, sources.byteOffset, weights.byteOffset, 2, length];
      };
      return { values, turns: [adding(values, other), adding(other, values)] };
    });
    const bad = badTask();
    const task = (kernels, i) => {
      for (let step = 0; step < steps; step++) kernels.weightedSum(...lines[i].turns[step & 1]);
      if (i === bad) kernels.weightedSum(-4096, ...lines[i].turns[0].slice(1));
    };
    runTasks(arena, filterKernels, tasks, task, meanwhile);
    return lines.map(({ values }) => (values.every((v) => v === values[0]) ? values[0] / steps : NaN));
  });
}
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

/** Workers that are up, and that the caller never rests from, however busy this machine is. */
async function start(threadsWanted) {
  vi.spyOn(Pacer.prototype, 'isResting').mockReturnValue(false);
  configureThreads({ count: threadsWanted });
  startPool();
  const pool = runningPool();
  while (pool && !pool.canHelp()) await sleep(5);
  return pool;
}

/** Keeps the caller from the tasks until a worker has taken one. */
function awaitClaim(pool, tasks) {
  while (((Atomics.load(pool.board.flags, 0) >> 10) & 1023) === tasks);
}

it('gives right results on any path, with no pool before a large job', () => {
  configureThreads({ count: 2 });
  expect(runningPool()).toBeUndefined();
  expect(count()).toEqual(upTo(16));
  expect(threadCount()).toBe(kernelPath() === 'simd' ? 2 : 1);
});

it.each([0, 1.5, -1, '2', NaN, 1e6, null])('refuses a count of %s', (bad) => {
  expect(() => configureThreads({ count: bad })).toThrow(ValidationError);
});

describe.runIf(kernelPath() === 'simd')('the pool', () => {
  it('takes its default from GRID_THREADS', () => {
    vi.stubEnv('GRID_THREADS', '3');
    expect(threadCount()).toBe(3);
    configureThreads({});
    vi.stubEnv('GRID_THREADS', 'many');
    expect(threadCount).toThrow('GRID_THREADS must be a whole number from 1 to 256, not "many"');
  });

  it.each([1, 2, 5])('runs every task once on %d threads', async (n) => {
    const pool = await start(n);
    for (let round = 0; round < 30; round++) {
      const tasks = 1 + ((round * 7) % 23);
      expect(count({ tasks, spare: round % 10 === 9 ? 4e7 : 0 })).toEqual(upTo(tasks));
    }
    expect(count({ tasks: 1100, steps: 4 })).toEqual(upTo(1100));
    // More calls than the board holds, in all and in one task.
    for (const steps of [40_000, 70_000]) expect(count({ tasks: 2, steps, length: 8 })).toEqual([1, 2]);
    if (n === 1) return expect(pool).toBeUndefined();
    // Workers that have parked come back.
    await sleep(120);
    const before = pool.helped;
    expect(count({ meanwhile: () => awaitClaim(pool, 16) })).toEqual(upTo(16));
    expect(pool.helped).toBeGreaterThan(before);
  });

  it('runs nested tasks on the caller, and passes an error of `meanwhile` on', async () => {
    const pool = await start(2);
    let inner;
    expect(count({ meanwhile: () => (inner = count({ tasks: 3 })) })).toEqual(upTo(16));
    expect(inner).toEqual(upTo(3));
    expect(() => count({ meanwhile: () => expect.unreachable('midway') })).toThrow('midway');
    expect(runningPool()).toBe(pool);
  });

  describe.each([2, 5])('of %d threads', (n) => {
    it('starts the job again on the caller when a worker traps', async () => {
      const pool = await start(n);
      let runs = 0;
      const badTask = () => (runs++ === 0 ? 15 : -1);
      expect(count({ badTask, meanwhile: () => runs === 1 && awaitClaim(pool, 16) })).toEqual(upTo(16));
      expect(runs).toBe(2);
    });

    it('throws a trap that also happens on the caller, and works afterwards', async () => {
      await start(n);
      expect(() => count({ badTask: () => 15 })).toThrow(WebAssembly.RuntimeError);
      expect(count()).toEqual(upTo(16));
    });

    it('is right when a worker dies in the middle of a task', async () => {
      const pool = await start(n);
      timing.patience = -Infinity;
      let runs = 0;
      const kill = () => {
        if (runs++ > 0) return;
        awaitClaim(pool, 2);
        pool.close();
      };
      expect(count({ tasks: 2, steps: 2000, meanwhile: kill })).toEqual(upTo(2));
    });

    it.each([
      ['stay silent', { postMessage() {}, terminate() {}, on() {}, unref() {} }, n],
      ['cannot be made', undefined, 1],
    ])('works alone where workers %s', (_, worker, countAfter) => {
      vi.spyOn(threads, 'Worker').mockImplementation(function () {
        return worker ?? expect.unreachable();
      });
      configureThreads({ count: n });
      startPool();
      expect(count()).toEqual(upTo(16));
      expect(threadCount()).toBe(countAfter);
    });
  });
});

describe('Pacer', () => {
  /** The time for 20,000 batches of 0.2 ms, where every `period`th shared one stalls for 3 ms. */
  function simulate(period) {
    const pacer = new Pacer();
    let now = 1000;
    for (let batch = 0, shared = 0; batch < 20_000; batch++) {
      if (pacer.isResting(now)) now += 0.2;
      else {
        const waited = ++shared % period === 0 ? 3 : 0.005;
        pacer.record((now += 0.1 + waited), 0.1, waited);
      }
    }
    return (now - 1000) / (20_000 * 0.2);
  }

  it.each([1, 2, 10, 30])('loses under a tenth where one batch in %d stalls', (period) => {
    expect(simulate(period)).toBeLessThan(1.1);
  });

  it('keeps the gain where stalls are rare', () => {
    expect(simulate(1000)).toBeLessThan(0.56);
  });
});
