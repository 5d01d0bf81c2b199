// npm run bench -- linalg [operation…] [--size 512] [--timeout seconds] [--peer name]… [--no-peers]
import assert from 'node:assert';
import { parseArgs } from 'node:util';
import { type Contender, race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { agree } from './linalg/agreement.js';
import { ours, PEERS } from './linalg/libraries.js';
import { startNumpy } from './linalg/numpy.js';
import { type Peer, startPeer } from './linalg/peer.js';
import { makeProblem, type Operation, type Problem } from './linalg/problems.js';

/** At least this many times as fast as the best peer, in at most this many times NumPy's time. */
const TARGETS: Record<Operation, readonly [number, number]> = {
  matmul: [1.3, 3],
  solve: [1.5, 2],
  cholesky: [1.5, 1.2],
  qr: [20, 2],
  svd: [15, 2],
  eigh: [15, 2],
  eig: [6, 2],
};

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', multiple: true, default: ['512', '1000'] },
    timeout: { type: 'string', default: '20' },
    peer: { type: 'string', multiple: true, default: Object.keys(PEERS) },
    'no-peers': { type: 'boolean' },
  },
});
const peerNames = options['no-peers'] ? [] : options.peer;
const timeout = Number(options.timeout);
const numpys = { numpy: startNumpy('one'), installed: startNumpy('all') };

async function measure(problem: Problem, [speedup, slowdown]: readonly [number, number]): Promise<string[]> {
  const job = ours(problem)[problem.operation];
  assert(job);
  const expected = job()();
  const contenders: Record<string, Contender> = { ours: job };
  const remarks: Partial<Record<string, string>> = {};
  const firstTimes: Partial<Record<string, number>> = {};
  const running: Peer[] = [];

  for (const [name, numpy] of Object.entries(numpys)) {
    if (!numpy) continue;
    const run = numpy.prepare(problem);
    assert(agree(expected, (await run()).digest), `our ${problem.operation} differs from NumPy's`);
    contenders[name] = { time: async () => (await run()).time };
  }
  for (const name of peerNames) {
    const peer = await startPeer(name, problem, timeout);
    if (peer === undefined) continue;
    running.push(peer);
    try {
      const { time, digest } = await peer.run();
      if (!agree(expected, digest)) remarks[name] = 'wrong result';
      else if (time > 5000) firstTimes[name] = time;
      else contenders[name] = { time: async () => (await peer.run()).time };
    } catch (error) {
      const timedOut = error instanceof Error && error.name === 'AbortError';
      remarks[name] = timedOut ? `> ${timeout} s` : 'throws';
      if (timedOut) firstTimes[name] = 1000 * timeout;
      await peer.stop();
    }
  }

  const raced = await race(contenders, { rounds: 15 });
  await Promise.all(running.map((peer) => peer.stop()));
  const times = { ...firstTimes, ...raced };
  const bestPeer = Math.min(...peerNames.map((name) => times[name] ?? Infinity));
  return [
    problem.operation,
    ...['ours', ...peerNames, 'numpy', 'installed'].map((name) => remarks[name] ?? formatTime(times[name])),
    formatRatio(bestPeer / raced.ours, { atLeast: speedup }),
    formatRatio(raced.ours / raced.numpy, { atMost: slowdown }),
    formatRatio(raced.ours / raced.installed),
  ];
}

try {
  for (const n of options.size.map(Number)) {
    const printRow = startTable(`n = ${n}`, [
      '',
      '@grid',
      ...peerNames,
      'NumPy, one thread',
      'NumPy, as installed',
      'best peer ÷ ours',
      'ours ÷ one thread',
      'ours ÷ installed',
    ]);
    for (const [operation, targets] of Object.entries(TARGETS)) {
      if (positionals.length > 0 && !positionals.includes(operation)) continue;
      printRow(await measure(makeProblem(operation as Operation, n), targets));
    }
  }
} finally {
  for (const numpy of Object.values(numpys)) numpy?.stop();
}
