import { requireChoice } from '@grid/core/kernel';
import { type Entries, requireSquare } from '../kernels/workspace/entries.js';
import { entriesOf } from './arguments.js';
import type { Matrix, MatrixLike } from './matrix.js';

export interface SymmetricOptions {
  /** Reads this triangle only, and takes the other as its mirror image. Without it, the two must agree. */
  readonly triangle?: 'lower' | 'upper';
}

export const SYMMETRIC_OPTIONS = ['triangle'];

/** A symmetric argument: as it is, or with one triangle copied over the other. */
export function symmetricEntriesOf(input: MatrixLike, { triangle }: SymmetricOptions): Entries {
  const a = entriesOf(input);
  if (triangle === undefined) return a;
  const readsLower = requireChoice('triangle', triangle, ['lower', 'upper']) === 'lower';
  const n = requireSquare('{ triangle }', a).rows,
    data = new Float64Array(a.data);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) data[i * n + j] = data[j * n + i] = data[readsLower ? i * n + j : j * n + i];
  }
  return { rows: n, cols: n, data };
}

export function isExactlySymmetric({ rows: n, cols, data }: Entries): boolean {
  if (n !== cols) return false;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < i; j++) if (data[i * n + j] !== data[j * n + i]) return false;
  return true;
}

/** Averages the mirrored entries of a square matrix, in place. */
export function averageMirrored(result: Matrix): Matrix {
  const { rows: n, data } = result;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const lower = data[i * n + j];
      data[i * n + j] = data[j * n + i] = lower + (data[j * n + i] - lower) / 2;
    }
  }
  return result;
}

/** A function of a symmetric matrix is symmetric. This makes it exactly so, whatever rounding did. */
export function symmetricLike(a: Entries, result: Matrix): Matrix {
  return isExactlySymmetric(a) ? averageMirrored(result) : result;
}
