import { configureThreads, threadCount } from '@grid/core';
import { matmul, Matrix } from '@grid/linalg';

const n = 200;
const a = Matrix.wrap({ rows: n, cols: n, data: new Float64Array(n * n).map((_, i) => Math.sin(i)) });
export const square = () => matmul(a, a).data;

/** Watches the workers from outside: only a worker that has started is sent an arena. */
export function watchWorkers(Worker) {
  const { postMessage } = Worker.prototype;
  const seen = { made: new Set(), working: new Set() };
  Worker.prototype.postMessage = function (message) {
    seen.made.add(this);
    if (message.memory) seen.working.add(this);
    postMessage.call(this, message);
  };
  return seen;
}

/** Works with `count` threads until all are in use, or turn out to be unavailable. */
export async function workWith(count, seen) {
  configureThreads({ count: 1 });
  const expected = square();
  configureThreads({ count });
  seen.working.clear();
  let isSame = true;
  for (let more = 5; more > 0; more -= seen.working.size >= threadCount() - 1) {
    const result = square();
    isSame &&= result.buffer instanceof ArrayBuffer && result.every((value, i) => value === expected[i]);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  return { threads: threadCount(), working: seen.working.size, isSame };
}

export async function workWithEach(Worker) {
  const seen = watchWorkers(Worker),
    results = [];
  for (const count of [1, 2, 5]) results.push(await workWith(count, seen));
  return results;
}
