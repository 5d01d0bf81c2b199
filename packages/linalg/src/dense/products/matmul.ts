import { requireOptions } from '@grid/core/kernel';
import { entriesOf } from '../../matrix/arguments.js';
import { type Matrix, type MatrixLike, zeros } from '../../matrix/matrix.js';
import { multiplyEntries } from '../../routines/blas/product.js';

export interface MatmulOptions {
  /** Multiplies by aᵀ in place of a, without forming it. */
  readonly transposeA?: boolean;
  /** Multiplies by bᵀ in place of b, without forming it. */
  readonly transposeB?: boolean;
  /** Receives the product. It may be one of the factors. */
  readonly out?: Matrix;
}

/**
 * The matrix product a·b.
 *
 * @example
 * matmul([[1, 2], [3, 4]], [[1], [1]]).toRows(); // [[3], [7]]
 */
export function matmul(a: MatrixLike, b: MatrixLike, options: MatmulOptions = {}): Matrix {
  requireOptions(options, ['transposeA', 'transposeB', 'out']);
  return multiplyEntries(entriesOf(a), entriesOf(b), options, zeros);
}
