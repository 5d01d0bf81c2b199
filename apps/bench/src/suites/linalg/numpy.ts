import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Problem } from './problems.js';

export interface Numpy {
  /** Hands over a problem, and gives the function that runs it once. */
  prepare(problem: Problem): () => Promise<{ time: number; digest: number[] }>;
  stop(): void;
}

/** NumPy in a child process, where `python3` has it: on one thread, or as it is installed. */
export function startNumpy(threads: 'one' | 'all'): Numpy | undefined {
  if (spawnSync('python3', ['-c', 'import numpy']).status !== 0) return undefined;
  // A pinned core type would hold OpenBLAS back, and flatter us.
  const unpinned = { OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const child = spawn('python3', [fileURLToPath(new URL('../../../numpy_server.py', import.meta.url))], {
    env: {
      ...process.env,
      ...unpinned,
      ...(threads === 'one' && {
        OPENBLAS_NUM_THREADS: '1',
        OMP_NUM_THREADS: '1',
        VECLIB_MAXIMUM_THREADS: '1',
      }),
    },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  const folder = mkdtempSync(join(tmpdir(), 'grid-bench-'));
  const file = join(folder, 'matrices');
  return {
    prepare({ operation, a, b, imaginary = [] }) {
      writeFileSync(file, Buffer.concat([a, b, ...imaginary].map(({ data }) => new Uint8Array(data.buffer))));
      return async () => {
        child.stdin.write(`${JSON.stringify({ operation, n: a.rows, file })}\n`);
        const answer = (await answers.next()).value as string;
        // OpenBLAS's threads spin for a while after a call, and would take a core from the next contender.
        if (threads === 'all') await setTimeout(200);
        return JSON.parse(answer) as { time: number; digest: number[] };
      };
    },
    stop() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
