import { DomainError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { largestOf, pNorm } from '../../kernels/scalar/vector-norm.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { columnsOf, entriesOf, type VectorLike } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { singularValuesOf } from '../../routines/svd/decompose.js';
import { eigenvalues } from '../decompositions/eig.js';

/**
 * 1, 2 and `Infinity` are the induced norms: the largest column sum, singular value and row sum. `entrywise`
 * is the p-norm of the entries and `schatten` that of the singular values, for any p > 0.
 */
export type NormKind =
  number | 'frobenius' | 'max' | 'nuclear' | { readonly entrywise: number } | { readonly schatten: number };

/**
 * A norm of a matrix, or of a vector, which counts as one column. It overflows only where its value does.
 *
 * @example
 * norm([3, 4]); // 5
 * norm([[1, -2], [3, 4]], Infinity); // 7
 */
export function norm(input: MatrixLike | VectorLike, kind: NormKind = 'frobenius'): number {
  const a = viewOf(columnsOf(input));
  if (kind === 'frobenius') return pNorm(a.data, 2);
  if (kind === 'max') return largestOf(a.data);
  if (kind === 1 || kind === Infinity) return largestOf(absoluteSums(a, kind === 1));
  if (kind === 2) return schatten(a, Infinity);
  if (kind === 'nuclear') return schatten(a, 1);
  if (typeof kind === 'object' && kind !== null) {
    if ('entrywise' in kind) return pNorm(a.data, requireOrder(kind.entrywise));
    if ('schatten' in kind) return schatten(a, requireOrder(kind.schatten));
  }
  throw new ValidationError(
    `a norm is 1, 2, Infinity, frobenius, max, nuclear, { entrywise: p } or { schatten: p }, not ${describeValue(kind)}`,
  );
}

function requireOrder(p: number): number {
  if (typeof p === 'number' && p > 0) return p;
  throw new DomainError(`the p of a norm must be above 0, not ${describeValue(p)}`);
}

function absoluteSums({ rows, cols, data }: Matrix, ofColumns: boolean): Float64Array {
  const sums = new Float64Array(ofColumns ? cols : rows);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < cols; j++) sums[ofColumns ? j : i] += Math.abs(data[i * cols + j]);
  return sums;
}

function schatten(a: Matrix, p: number): number {
  return Math.min(a.rows, a.cols) <= 1 ? pNorm(a.data, 2) : pNorm(singularValuesOf(a), p);
}

/** The sum of the diagonal of a square matrix. */
export function trace(input: MatrixLike): number {
  const { rows, data } = requireSquare('trace', entriesOf(input));
  let sum = 0;
  for (let i = 0; i < rows; i++) sum += data[i * (rows + 1)];
  return sum;
}

/** The largest modulus of an eigenvalue. */
export function spectralRadius(a: MatrixLike): number {
  const { re, im } = eigenvalues(a);
  return largestOf(re.map((value, i) => Math.hypot(value, im[i])));
}
