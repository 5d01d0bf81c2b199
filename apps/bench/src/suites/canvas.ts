// npm run bench -- canvas [--side 2048]
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { type Sample, samples } from './canvas/files.js';
import { PEERS } from './canvas/peers.js';
import { read } from './canvas/read.js';

const { values: options } = parseArgs({ options: { side: { type: 'string', default: '2048' } } });
const folder = mkdtempSync(join(tmpdir(), 'grid-bench-'));

/** The mean difference in the first channel, which is all that the peers' layouts have in common. */
function distance(ours: ArrayLike<number>, theirs: ArrayLike<number>, cells: number): number {
  let sum = 0;
  for (let i = 0; i < cells; i++)
    sum += Math.abs(ours[(i * ours.length) / cells] - theirs[(i * theirs.length) / cells]);
  return sum / cells;
}

async function compare({ name, bytes, reader, peer }: Sample): Promise<string[]> {
  const ours = (): ReturnType<typeof read> => read(reader, bytes);
  if (peer === undefined) return [formatTime((await race({ ours }, { rounds: 2 })).ours), '–', '–'];
  const theirs = (): Promise<ArrayLike<number>> | ArrayLike<number> => PEERS[peer](bytes);
  const { width, height, data } = await ours();
  // JPEG decoders differ in how they round, and in how they enlarge colour.
  assert(
    distance(data, await theirs(), width * height) <= (peer === 'jpeg-js' ? 2 : 0),
    `${name} differs from ${peer}'s`,
  );
  const times = await race({ ours, theirs }, { rounds: 5, budget: 1000 });
  return [
    formatTime(times.ours),
    `${peer} ${formatTime(times.theirs)}`,
    formatRatio(times.theirs / times.ours, { atLeast: 1 }),
  ];
}

function peakMemory({ bytes, reader }: Sample): string {
  const path = join(folder, 'sample');
  writeFileSync(path, bytes);
  const script = fileURLToPath(new URL('canvas/peak-memory.js', import.meta.url));
  return formatRatio(Number(execFileSync(process.execPath, [script, reader, path], { encoding: 'utf8' })), {
    atMost: 3,
  });
}

try {
  const printRow = startTable(`Reading ${options.side}×${options.side} cells`, [
    'file'.padEnd(32),
    '@grid',
    'peer'.padEnd(16),
    'peer ÷ ours',
    'peak memory ÷ grid',
  ]);
  for await (const sample of samples(Number(options.side)))
    printRow([sample.name, ...(await compare(sample)), peakMemory(sample)]);
} finally {
  rmSync(folder, { recursive: true });
}
