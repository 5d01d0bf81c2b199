import { DomainError, type RandomOptions, ShapeError, ValidationError } from '@grid/core';
import { requireSize, standardNormal } from '@grid/core/kernel';
import { isSymmetric } from '../dense/measures/patterns.js';
import { matvec } from '../dense/products/products.js';
import { repeatableRandom } from '../kernels/scalar/repeatable-random.js';
import { requireFinite, requireSquare, sizeOf } from '../kernels/workspace/entries.js';
import { entriesOf, type VectorLike, vectorOf } from '../matrix/arguments.js';
import { viewOf } from '../matrix/convert.js';
import type { Matrix, MatrixLike } from '../matrix/matrix.js';
import type { IterationOptions } from './progress.js';
import { divideBy, lengthOf } from './vectors.js';

/** A square matrix, or a function that multiplies a vector by one and leaves that vector as it is. */
export type LinearOperator = MatrixLike | ((x: Float64Array) => VectorLike);

/** Without `seed` or `random` the seed is 0, so that results repeat. */
export interface EigenIterationOptions extends IterationOptions, RandomOptions {
  /** The length of the vectors. A function needs this, or `start`. */
  readonly size?: number;
  /** The first vector. @defaultValue a random one */
  readonly start?: VectorLike;
}

export interface Operator {
  readonly n: number;
  /** Gives a vector of its own each time. */
  readonly apply: (x: Float64Array) => Float64Array;
}

export function squareMatrixOf(name: string, a: MatrixLike, size?: number): Matrix {
  const matrix = viewOf(requireFinite(requireSquare(name, entriesOf(a))));
  if (size === undefined || size === matrix.rows) return matrix;
  throw new ShapeError(`the matrix is ${sizeOf(matrix)}, but the vectors have ${size} entries`);
}

/** Only a matrix can be checked for being `symmetric`; a function is trusted. */
export function operatorOf(
  name: string,
  a: LinearOperator,
  size: number | undefined,
  symmetric = false,
): Operator {
  if (typeof a === 'function') {
    if (size === undefined) throw new ValidationError(`${name} needs { size } to work with a function`);
    return { n: requireSize('size', size), apply: (x) => finiteVector("the function's result", a(x), size) };
  }
  const matrix = squareMatrixOf(name, a, size);
  if (symmetric && !isSymmetric(matrix)) throw new DomainError(`${name} needs a symmetric matrix`);
  return { n: matrix.rows, apply: (x) => matvec(matrix, x) };
}

/** A checked copy. */
export function finiteVector(name: string, input: VectorLike, length?: number): Float64Array {
  const data = vectorOf(name, input, length).slice();
  requireFinite({ rows: data.length, cols: 1, data }, name);
  return data;
}

/** Gives unit vectors to start from: the caller's first, if there is one, and then random ones. */
export function startVectors(n: number, options: EigenIterationOptions): () => Float64Array {
  const random = repeatableRandom(options);
  let given = options.start && finiteVector('start', options.start, n);
  if (given && lengthOf(given) === 0) throw new DomainError('start must not be all zeros');
  return () => {
    const x = given ?? new Float64Array(n).map(() => standardNormal(random));
    given = undefined;
    return divideBy(x, lengthOf(x));
  };
}

export function requireCount(k: number, n: number): number {
  if (requireSize('k', k, 1) <= n) return k;
  throw new ShapeError(`a ${n}×${n} matrix has ${n} eigenvalues, not ${k}`);
}
