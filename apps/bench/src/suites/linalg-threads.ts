// npm run bench -- linalg-threads [--size 1000], with GRID_BASELINE for the last three columns
import { parseArgs } from 'node:util';
import { configureThreads, threadCount } from '@grid/core';
import * as linalg from '@grid/linalg';
import { importBaseline } from '../harness/baseline.js';
import { type Contender, timeRounds } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { buildOf } from './linalg/libraries.js';
import { makeProblem, type Operation, randomMatrix } from './linalg/problems.js';

type Work = (grid: typeof linalg) => () => unknown;

const OPERATIONS: Operation[] = ['matmul', 'solve', 'cholesky', 'qr', 'svd', 'eigh', 'eig'];
const TURNS = 3;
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

interface Timing {
  /** The best times. */
  ours: number;
  baseline: number;
  /** The baseline's time over ours, in each round that both ran. */
  gains: number[];
}

/** On one thread and on all. A change of count ends the workers, so the counts take few, long turns. */
async function timeBoth(work: Work): Promise<Timing[]> {
  const contenders: Record<string, Contender> = {
    ours: work(linalg),
    ...(baseline && { baseline: work(baseline) }),
  };
  const timings = [1, cores].map((): Timing => ({
    ours: Infinity,
    baseline: baseline ? Infinity : NaN,
    gains: [],
  }));
  for (let turn = 0; turn < 2 * TURNS; turn++) {
    configureThreads({ count: turn % 2 ? cores : 1 });
    const timing = timings[turn % 2];
    const { ours, baseline: theirs = [] } = await timeRounds(contenders, {
      rounds: 30,
      budget: 2500,
    });
    timing.ours = Math.min(timing.ours, ...ours);
    timing.baseline = Math.min(timing.baseline, ...theirs);
    timing.gains.push(...theirs.slice(0, ours.length).map((time, round) => time / ours[round]));
  }
  return timings;
}

const median = (numbers: number[]): number => numbers.sort((a, b) => a - b)[(numbers.length - 1) >> 1] ?? NaN;

for (const n of values.size.map(Number)) {
  const columns = ['one thread', `${cores} threads`, 'serial share', 'predicted on 8'];
  const printRow = startTable(`n = ${n}`, [
    '',
    ...columns,
    'baseline ÷ one',
    `baseline ÷ ${cores}`,
    'median of rounds',
  ]);
  const products = [1, 1, 1];
  for (const [name, work] of Object.entries(workOf(n))) {
    const [alone, shared] = await timeBoth(work);
    // Karp and Flatt: the share that explains the measured gain by Amdahl's law, all overheads included.
    const serial = Math.min(1, Math.max(0, ((cores * shared.ours) / alone.ours - 1) / (cores - 1)));
    const gains = [alone, shared].map((timing) => timing.baseline / timing.ours);
    gains.push(median(shared.gains));
    if (OPERATIONS.includes(name as Operation)) gains.forEach((gain, i) => (products[i] *= gain));
    printRow([
      name,
      formatTime(alone.ours),
      formatTime(shared.ours),
      `${Math.round(100 * serial)}%`,
      formatRatio(1 / (serial + (1 - serial) / 8)),
      ...gains.map((gain) => formatRatio(gain)),
    ]);
  }
  const means = products.map((product) => formatRatio(product ** (1 / OPERATIONS.length)));
  printRow(['geometric mean of the first seven', ...columns.map(() => ''), ...means]);
}
