// npm run bench -- sparse [--only text] [--timeout seconds for mathjs, 0 to leave it out]
import assert from 'node:assert';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import * as sparse from '@grid/linalg/sparse';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { startScipy } from './sparse/scipy.js';

const { values: options } = parseArgs({
  options: { only: { type: 'string', default: '' }, timeout: { type: 'string', default: '2' } },
});
const timeout = Number(options.timeout);
const corpus =
  process.env.GRID_CORPUS ?? fileURLToPath(new URL('../../../../../shared/corpus', import.meta.url));

type Work = (a: sparse.SparseMatrix, b: Float64Array) => Float64Array;

/** Each with the most times SciPy's time that it should take. */
const OPERATIONS = {
  solve: [(a, b) => sparse.solve(a, b), 1],
  lu: [(a, b) => sparse.lu(a).solve(b), 2],
  matvec: [(a, b) => sparse.matvec(a, b), 1.3],
  conjugateGradient: [(a, b) => sparse.conjugateGradient(a, b).x, 1.3],
  modes: [(a) => sparse.lanczos(a, 10, { shift: 0 }).values, 1.5],
} satisfies Record<string, [Work, number]>;
type Operation = keyof typeof OPERATIONS;

async function timeMathjs(operation: Operation, a: sparse.SparseMatrix, b: Float64Array): Promise<string> {
  if (timeout === 0 || operation === 'conjugateGradient' || operation === 'modes') return '–';
  const worker = new Worker(new URL('sparse/mathjs.worker.js', import.meta.url), {
    workerData: { operation, columns: a.transpose(), b },
  });
  try {
    await once(worker, 'message');
    const [time] = (await once(worker, 'message', {
      signal: AbortSignal.timeout(1000 * timeout),
    })) as number[];
    return formatTime(time);
  } catch (error) {
    return error instanceof Error && error.name === 'AbortError' ? `> ${timeout} s` : 'throws';
  } finally {
    await worker.terminate();
  }
}

const scipy = await startScipy();
const printRow = startTable('Sparse matrices', [
  'operation and matrix          ',
  'first call',
  'ours',
  'SciPy',
  'mathjs',
  'ours ÷ SciPy',
]);

async function compare(operation: Operation, name: string, make: () => sparse.SparseMatrix): Promise<void> {
  const label = `${operation}, ${name}`;
  if (!label.includes(options.only)) return;
  const [work, atMost] = OPERATIONS[operation] as [Work, number],
    a = make(),
    b = new Float64Array(a.rows).map((_, i) => 1 + Math.cos(i));
  const start = performance.now(),
    result = work(a, b),
    first = performance.now() - start;
  peakBytes ??= a.rows === 1e6 ? 1024 * process.resourceUsage().maxRSS : undefined;
  const askScipy = scipy?.prepare(operation, a, b);
  const time = async (): Promise<number> => {
    const answer = await askScipy?.();
    // The corpus's matrices are too ill-conditioned for two solutions to agree.
    if (operation !== 'lu')
      answer?.digest.forEach((value, i) =>
        assert(Math.abs(result[i] - value) <= 1e-6 * Math.abs(value), label),
      );
    return answer?.time ?? NaN;
  };
  const times = await race({ ours: () => work(a, b), scipy: { time } }, { rounds: 15, budget: 2500 });
  printRow([
    label,
    formatTime(first),
    formatTime(times.ours),
    formatTime(scipy && times.scipy),
    await timeMathjs(operation, a, b),
    formatRatio(times.ours / times.scipy, { atMost }),
  ]);
}

let peakBytes: number | undefined;
const poisson = (side: number) => () => sparse.gridLaplacian({ width: side, height: side });
try {
  await compare('solve', '1000×1000', poisson(1000));
  await compare('solve', '400×400', poisson(400));
  for (const name of ['adder_dcop_05', 'bayer10', 'cryg2500', 'rajat19', 'watt_2']) {
    const file = join(corpus, 'sparse', `${name}.mtx`);
    if (existsSync(file)) await compare('lu', name, () => sparse.parseMatrixMarket(readFileSync(file)));
    else console.log(`Skipped ${name}: set GRID_CORPUS`);
  }
  await compare('matvec', '400×400', poisson(400));
  await compare('matvec', '1000×1000', poisson(1000));
  await compare('conjugateGradient', '400×400', poisson(400));
  await compare('modes', '400×400', poisson(400));
  if (peakBytes)
    console.log(
      `\nPeak memory after the first call on a million unknowns: ${(peakBytes / 1e9).toFixed(2)} GB`,
    );
} finally {
  scipy?.stop();
}
