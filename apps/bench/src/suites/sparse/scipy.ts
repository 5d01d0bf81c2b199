import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { SparseMatrix } from '@grid/linalg/sparse';

export interface Answer {
  readonly time: number;
  /** The first ten numbers of the result. */
  readonly digest: number[];
}

export interface Scipy {
  /** Hands over a system, and gives the function that times an operation on it. */
  prepare(operation: string, a: SparseMatrix, b: Float64Array): () => Promise<Answer>;
  stop(): void;
}

/** Undefined where `python3` has no SciPy. */
export async function startScipy(): Promise<Scipy | undefined> {
  if (spawnSync('python3', ['-c', 'import scipy']).status !== 0) return undefined;
  const script = fileURLToPath(new URL('../../../scipy_sparse.py', import.meta.url));
  const child = spawn('python3', [script], { stdio: ['pipe', 'pipe', 'inherit'] }),
    lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  await lines.next();
  const folder = mkdtempSync(join(tmpdir(), 'grid-sparse-'));
  let files = 0;
  return {
    prepare(operation, a, b) {
      const file = join(folder, String(files++));
      for (const part of [a.rowStarts, a.colIndices, a.values, b]) writeFileSync(file, part, { flag: 'a' });
      return async () => {
        child.stdin.write(`${JSON.stringify({ operation, file, n: a.rows })}\n`);
        return JSON.parse((await lines.next()).value as string) as Answer;
      };
    },
    stop() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
