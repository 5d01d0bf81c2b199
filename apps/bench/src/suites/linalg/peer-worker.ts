// Runs one peer on one problem, once for each message.
import { parentPort, workerData } from 'node:worker_threads';
import { PEERS } from './libraries.js';
import { makeProblem, type Operation } from './problems.js';

const { name, operation, n } = workerData as { name: string; operation: Operation; n: number };
const job = await Promise.resolve(PEERS[name](makeProblem(operation, n))).then(
  (jobs) => jobs[operation],
  () => undefined,
);
// Some peers warn on every call.
console.warn = () => {};

parentPort?.on('message', () => {
  const start = performance.now();
  const digest = job?.();
  parentPort?.postMessage({ time: performance.now() - start, digest: Array.from(digest?.() ?? []) });
});
parentPort?.postMessage(job !== undefined);
