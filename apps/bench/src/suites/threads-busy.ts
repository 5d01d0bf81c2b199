// What threads cost where other programs keep every core busy. Mean times, since the stalls are the point.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { configureThreads } from '@grid/core';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { ours } from './linalg/libraries.js';
import { makeProblem } from './linalg/problems.js';

const [ROUNDS, TURN] = [3, 800];
const COUNTS = [1, 2, 5];
// Each ends by itself, should this process be killed.
const SPIN = 'for (const end = Date.now() + 120000; Date.now() < end; );';
const rivals = Array.from({ length: availableParallelism() }, () =>
  spawn(process.execPath, ['--eval', SPIN]),
);

const printRow = startTable('On busy cores', ['', 'one thread', '2 ÷ one', '5 ÷ one']);
try {
  for (const [operation, n] of [
    ['matmul', 200],
    ['matmul', 700],
    ['solve', 700],
    ['svd', 500],
  ] as const) {
    const work = ours(makeProblem(operation, n))[operation]!;
    const lanes = COUNTS.map((count) => ({ count, time: 0, calls: 0 }));
    work();
    for (let round = 0; round < ROUNDS; round++) {
      for (const lane of lanes) {
        configureThreads({ count: lane.count });
        // The workers' start is not what is measured.
        for (const end = performance.now() + TURN / 3; performance.now() < end;) work();
        const start = performance.now();
        for (; performance.now() < start + TURN; lane.calls++) work();
        lane.time += performance.now() - start;
      }
    }
    const [alone, ...others] = lanes.map(({ time, calls }) => time / calls);
    printRow([
      `${operation}, n = ${n}`,
      formatTime(alone),
      ...others.map((time) => formatRatio(time / alone, { atMost: 1.2 })),
    ]);
  }
} finally {
  for (const rival of rivals) rival.kill();
}
