// mathjs runs in a worker, which can be stopped.
import { parentPort, workerData } from 'node:worker_threads';
import type { Compressed } from '@grid/linalg/sparse';
import * as math from 'mathjs';

const { operation, columns, b } = workerData as { operation: string; columns: Compressed; b: Float64Array };
const stored = {
  mathjs: 'SparseMatrix',
  values: [...columns.values],
  index: [...columns.colIndices],
  ptr: [...columns.rowStarts],
  size: [columns.cols, columns.rows],
};
// Its declared type is that of a function that gives the reviver.
const revive = math.reviver as unknown as (key: string, value: object) => math.Matrix;
const a = revive('', stored),
  vector = math.matrix([...b]);
parentPort?.postMessage('ready');

let best = Infinity;
for (let round = 0, spent = 0; round < 5 && spent < 500; round++) {
  const start = performance.now();
  if (operation === 'matvec') math.multiply(a, vector);
  else math.lusolve(a, vector, operation === 'solve' ? 1 : 2, 0.1);
  const time = performance.now() - start;
  best = Math.min(best, time);
  spent += time;
}
parentPort?.postMessage(best);
