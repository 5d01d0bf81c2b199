import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { largestOf, pNorm } from '../../kernels/scalar/vector-norm.js';
import type { Compressed } from './compressed.js';
import { type SparseMatrixLike, sparseOf } from './sparse-matrix.js';

/** 1 is the largest column sum, and `Infinity` the largest row sum. */
export type SparseNormKind = number | 'frobenius' | 'max';

/** A norm of a sparse matrix. The 2-norm is the first value of `truncatedSvd`. */
export function norm(input: SparseMatrixLike, kind: SparseNormKind = 'frobenius'): number {
  const a = sparseOf(input);
  if (kind === 'frobenius') return pNorm(a.values, 2);
  if (kind === 'max') return largestOf(a.values);
  if (kind === 1 || kind === Infinity) return largestOf(absoluteSums(a, kind === 1 ? 'column' : 'row'));
  throw new ValidationError(
    `a sparse norm is 1, Infinity, frobenius or max, not ${describeValue(kind)}; truncatedSvd(a, 1).s[0] is the 2-norm`,
  );
}

export function absoluteSums(
  { rows, cols, rowStarts, colIndices, values }: Compressed,
  per: 'row' | 'column',
): Float64Array {
  const ofRows = per === 'row',
    sums = new Float64Array(ofRows ? rows : cols);
  for (let i = 0; i < rows; i++)
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++)
      sums[ofRows ? i : colIndices[p]] += Math.abs(values[p]);
  return sums;
}
