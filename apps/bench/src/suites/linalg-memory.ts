import { setTimeout } from 'node:timers/promises';
import { svd } from '@grid/linalg';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { randomMatrix } from './linalg/problems.js';

const n = 2000;

async function settledBytes(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    globalThis.gc?.();
    await setTimeout(50);
  }
  return process.memoryUsage.rss();
}

// The compiler's own memory is not the decomposition's.
svd(randomMatrix(200, 1));
const a = randomMatrix(n, 1);
const before = await settledBytes();
const start = performance.now();
svd(a);
const time = performance.now() - start;
const peak = 1024 * process.resourceUsage().maxRSS - before;
const kept = (await settledBytes()) - before;

startTable(`Resident memory of svd at n = ${n}, over the input's size`, [
  'time',
  'peak, with the result',
  'kept afterwards',
])([
  formatTime(time),
  formatRatio(peak / a.data.byteLength, { atMost: 10 }),
  formatRatio(Math.max(0, kept) / a.data.byteLength),
]);
