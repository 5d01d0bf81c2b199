// npm run bench -- linalg-threads [--size 1000], with GRID_BASELINE for the last column
import { parseArgs } from 'node:util';
import { configureThreads, threadCount } from '@grid/core';
import * as linalg from '@grid/linalg';
import { importBaseline } from '../harness/baseline.js';
import { type Contender, race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { buildOf } from './linalg/libraries.js';
import { makeProblem, type Operation, randomMatrix } from './linalg/problems.js';

type Work = (grid: typeof linalg) => () => unknown;

const OPERATIONS: Operation[] = ['matmul', 'solve', 'cholesky', 'qr', 'svd', 'eigh', 'eig'];
const { values } = parseArgs({ options: { size: { type: 'string', multiple: true, default: ['1000'] } } });
const baseline = await importBaseline<typeof linalg>('linalg');
const cores = threadCount();

function workOf(n: number): Record<string, Work> {
  const symmetric = makeProblem('eigh', n).a,
    table = randomMatrix(100_000, 1, 50),
    count = Math.min(n, 10);
  const on =
    (input: linalg.Matrix, call: (grid: typeof linalg, a: linalg.Matrix) => unknown): Work =>
    (grid) =>
    () =>
      call(grid, grid.Matrix.wrap(input));
  const standard = OPERATIONS.map((name): [string, Work] => [
    name,
    (grid) => buildOf(grid)(makeProblem(name, n))[name]!,
  ]);
  return {
    ...Object.fromEntries(standard),
    'ten largest of eigh': on(symmetric, (grid, a) => grid.eigh(a, { indices: { first: -count, count } })),
    expm: on(randomMatrix(n, 1), (grid, a) => grid.expm(a)),
    'covariance, 100,000×50': on(table, (grid, a) => grid.covariance(a)),
  };
}

for (const n of values.size.map(Number)) {
  const columns = ['one thread', `${cores} threads`, 'serial share', 'predicted on 8', 'baseline ÷ ours'];
  const printRow = startTable(`n = ${n}`, ['', ...columns]);
  let product = 1;
  for (const [name, work] of Object.entries(workOf(n))) {
    const ours = work(linalg),
      earlier: Record<string, Contender> = baseline ? { baseline: work(baseline) } : {};
    // A change of count ends the workers, so one thread takes its turns first.
    configureThreads({ count: 1 });
    const alone = await race({ ours }, { rounds: 15, budget: 2500 });
    configureThreads({ count: cores });
    const times: Record<string, number> = await race({ ours, ...earlier }, { rounds: 25 });
    // Karp and Flatt: the share that explains the measured gain by Amdahl's law, all overheads included.
    const serial = Math.min(1, Math.max(0, ((cores * times.ours) / alone.ours - 1) / (cores - 1)));
    if (OPERATIONS.includes(name as Operation)) product *= times.baseline / times.ours;
    printRow([
      name,
      formatTime(alone.ours),
      formatTime(times.ours),
      `${Math.round(100 * serial)}%`,
      formatRatio(1 / (serial + (1 - serial) / 8)),
      formatRatio(times.baseline / times.ours),
    ]);
  }
  printRow([
    'geometric mean of the first seven',
    '',
    '',
    '',
    '',
    formatRatio(product ** (1 / OPERATIONS.length)),
  ]);
}
