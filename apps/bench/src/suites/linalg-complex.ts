// npm run bench -- linalg-complex [--size 512] [--timeout seconds]
import assert from 'node:assert';
import { parseArgs } from 'node:util';
import * as complex from '@grid/linalg/complex';
import { type Contender, race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { agree } from './linalg/agreement.js';
import { ours } from './linalg/libraries.js';
import { startNumpy } from './linalg/numpy.js';
import { startPeer } from './linalg/peer.js';
import { makeComplexProblem, makeProblem, type Problem } from './linalg/problems.js';

const { values: options } = parseArgs({
  options: { size: { type: 'string', default: '512' }, timeout: { type: 'string', default: '8' } },
});
const [n, timeout] = [Number(options.size), Number(options.timeout)];

type Work = (a: complex.ComplexMatrix, b: complex.ComplexMatrix) => ArrayLike<number>;

/** Each gives the numbers by which it is compared with NumPy. */
const WORK = {
  matmul: (a, b) => complex.matmul(a, b).re.row(0),
  solve: (a, b) => complex.solve(a, { re: b.re.row(0), im: b.im.row(0) }).re,
  qr: (a) => {
    const { q, r } = complex.qr(a);
    return Array.from({ length: q.re.cols }, (_, i) => Math.abs(r.re.at(i, i)));
  },
  svd: (a) => complex.svd(a).s,
  eigh: (a) => complex.eigh(a).values,
  eig: (a) => complex.eig(a).values.re.sort(),
} satisfies Record<string, Work>;

/** Its time, a lower bound where it was stopped, and NaN where it lacks the operation. */
async function timeMathjs(problem: Problem): Promise<{ time: number; label: string }> {
  const peer = await startPeer('mathjs', problem, timeout);
  if (!peer) return { time: NaN, label: '–' };
  try {
    const { time } = await peer.run();
    return { time, label: formatTime(time) };
  } catch (error) {
    const isStopped = error instanceof Error && error.name === 'AbortError';
    return isStopped ? { time: 1000 * timeout, label: `> ${timeout} s` } : { time: NaN, label: 'throws' };
  } finally {
    await peer.stop();
  }
}

const numpy = startNumpy('all');
const columns = ['complex', 'real', 'mathjs', 'NumPy, as installed', 'complex ÷ real', 'mathjs ÷ ours'];
const printRow = startTable(`Complex matrices, n = ${n}`, ['', ...columns]);
try {
  for (const operation of Object.keys(WORK) as (keyof typeof WORK)[]) {
    const problem = makeComplexProblem(operation, n);
    const [a, b] = [problem.a, problem.b].map((re, k) => ({ re, im: problem.imaginary[k] }));
    const work: Work = WORK[operation];
    const lanes: Record<string, Contender> = {
      complex: () => work(a, b),
      real: ours(makeProblem(operation, n))[operation]!,
    };
    const times = await race(lanes, { rounds: 25, budget: 3000 });
    const run = numpy?.prepare(problem);
    assert(!run || agree(work(a, b), (await run()).digest), `our ${operation} differs from NumPy's`);
    const native =
      run && (await race({ numpy: { time: async () => (await run()).time } }, { rounds: 3 })).numpy;
    const mathjs = await timeMathjs(problem);
    printRow([
      operation,
      formatTime(times.complex),
      formatTime(times.real),
      mathjs.label,
      formatTime(native),
      formatRatio(times.complex / times.real, { atMost: operation === 'matmul' ? 4.3 : 4 }),
      formatRatio(mathjs.time / times.complex, { atLeast: 10 }),
    ]);
  }
} finally {
  numpy?.stop();
}
