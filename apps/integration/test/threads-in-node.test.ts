import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const PRELUDE = `
  import threads from 'node:worker_threads';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { threadCount } from '@grid/core';
  import { kernelPath } from '@grid/core/kernel';
  import { Matrix, matmul } from '@grid/linalg';
  import { square, watchWorkers, workWith } from './threads/job.js';
  const seen = watchWorkers(threads.Worker), print = (value) => console.log(JSON.stringify(value));`;

/** What a program prints. That it returns at all shows that no worker kept it alive. */
function run(program, { limit = ':' } = {}) {
  const args = [process.execPath, '--expose-gc', '--input-type=module', '--eval', PRELUDE + program];
  const env = { ...process.env, GRID_THREADS: '' };
  const [command, ...rest] = limit === ':' ? args : ['bash', '-c', `${limit}; exec "$@"`, 'bash', ...args];
  return JSON.parse(execFileSync(command, rest, { cwd, env, encoding: 'utf8', timeout: 100_000 }));
}

it('starts no worker at import or for a small job, and keeps to one thread in a worker or a cluster', () => {
  const program = `
    matmul(Matrix.ones(40, 40), Matrix.ones(40, 40));
    const made = seen.made.size, count = 'require("@grid/core").threadCount()';
    const worker = new threads.Worker('require("node:worker_threads").parentPort.postMessage(' + count + ')', { eval: true, execArgv: [] });
    const inWorker = await new Promise((resolve) => worker.once('message', resolve));
    const cluster = (await import('node:cluster')).default;
    cluster.setupPrimary({ exec: 'threads/member.js', execArgv: [], args: [] });
    const inCluster = await new Promise((resolve) => cluster.fork().once('message', resolve));
    print([made, threadCount(), inWorker, inCluster]);`;
  expect(run(program)).toEqual([0, Math.min(8, availableParallelism()), 1, 1]);
});

it.each([1, 2, 5])('with %d threads, idles without CPU and gives memory back', (count) => {
  const program = `
    const outcome = await workWith(${count}, seen);
    const settled = async () => (gc(), await sleep(50), gc(), process.memoryUsage.rss() / 1e6);
    const [tall, wide] = [Matrix.ones(4000, 2), Matrix.ones(2, 4000)], before = await settled();
    matmul(tall, wide);
    let kept = Infinity, busy = Infinity;
    for (let tries = 0; tries < 100 && kept > 64; tries++) kept = (await settled()) - before;
    for (let tries = 0; tries < 50 && busy > 5; tries++) {
      const start = process.cpuUsage();
      await sleep(100);
      busy = (process.cpuUsage(start).user + process.cpuUsage(start).system) / 1000;
    }
    print({ outcome, kept, busy });`;
  const { outcome, kept, busy } = run(program);
  expect(outcome).toEqual({ threads: count, working: count - 1, isSame: true });
  // The arena and the result take 128 MB each.
  expect(kept).toBeLessThanOrEqual(64);
  expect(busy).toBeLessThanOrEqual(5);
});

it.runIf(process.platform === 'linux')(
  'takes the plain kernels where WebAssembly memory cannot be had',
  () => {
    const program =
      'print([matmul(Matrix.ones(200, 200), Matrix.ones(200, 200)).at(3, 4), kernelPath(), threadCount()])';
    // Under a limit Node 24 turns to checked bounds, and so still has memory for the SIMD kernels.
    const limit = 'ulimit -v 8000000';
    const hasMemory = run('try { print(!!new WebAssembly.Memory({ initial: 1 })) } catch { print(false) }', {
      limit,
    });
    expect(run(program, { limit })).toEqual([200, hasMemory ? 'simd' : 'plain', 1]);
  },
);

it.runIf(process.platform === 'linux')('starts no worker where one memory leaves it no addresses', () => {
  const program = `
    (await import('@grid/core')).configureThreads({ count: 5 });
    const corner = matmul(Matrix.ones(400, 400), Matrix.ones(400, 400)).at(3, 4);
    print([corner, threadCount(), seen.made.size]);`;
  expect(run(program, { limit: 'ulimit -v 12000000' })).toEqual([400, 1, 0]);
});

it('survives bundling and minifying', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'grid-bundle-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const lib = { entry: join(cwd, 'threads/job.js'), formats: ['cjs'], fileName: () => 'job.cjs' };
  await build({ configFile: false, logLevel: 'error', build: { outDir, lib, minify: true } });
  const program = `
    const bundle = (await import(${JSON.stringify(pathToFileURL(join(outDir, 'job.cjs')))})).default;
    print(await bundle.workWith(2, seen));`;
  expect(run(program)).toEqual({ threads: 2, working: 1, isSame: true });
});
