// Runs one peer on one problem, once for each message.
import { parentPort, workerData } from 'node:worker_threads';
import { PEERS } from './libraries.js';
import { makeComplexProblem, makeProblem, type Operation } from './problems.js';

const { name, operation, n, isComplex } = workerData as {
  name: string;
  operation: Operation;
  n: number;
  isComplex: boolean;
};
const job = await Promise.resolve(
  PEERS[name]((isComplex ? makeComplexProblem : makeProblem)(operation, n)),
).then(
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
