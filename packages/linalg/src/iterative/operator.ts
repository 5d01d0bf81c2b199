import { DomainError, type RandomOptions, ShapeError, ValidationError } from '@grid/core';
import { requireSize, standardNormal } from '@grid/core/kernel';
import { isSymmetric } from '../dense/measures/patterns.js';
import { repeatableRandom } from '../kernels/scalar/repeatable-random.js';
import { type MatrixSize, requireFinite, requireSquare, sizeOf } from '../kernels/workspace/entries.js';
import type { Workspace } from '../kernels/workspace/workspace.js';
import { entriesOf, type VectorLike, vectorOf } from '../matrix/arguments.js';
import { viewOf } from '../matrix/convert.js';
import type { Matrix, MatrixLike } from '../matrix/matrix.js';
import { ITERATION_OPTIONS, type IterationOptions } from './progress.js';
import { divideBy, lengthOf, roomFor, Space, vectorFrom, withEntries } from './vectors.js';

export const AS_OPERATOR = '@grid/linalg/operator';

/** A sparse matrix, factor or preconditioner. It brings its own product, so this entry needs none of that code. */
export interface KernelOperator {
  readonly rows: number;
  readonly cols: number;
  /** For the iterative methods alone. */
  [AS_OPERATOR](name: string, symmetric: boolean): Operator;
}

/** A square matrix, dense or sparse, or a function that multiplies a vector by one and leaves that vector as it is. */
export type LinearOperator = MatrixLike | KernelOperator | ((x: Float64Array) => VectorLike);

/** Without `seed` or `random` the seed is 0, so that results repeat. */
export interface EigenIterationOptions extends IterationOptions, RandomOptions {
  /** The length of the vectors. A function needs this, or `start`. */
  readonly size?: number;
  /** The first vector. @defaultValue a random one */
  readonly start?: VectorLike;
}

export const EIGEN_OPTIONS = /* @__PURE__ */ ITERATION_OPTIONS.concat('size', 'start', 'seed', 'random');

/** y = A·x, for two different vectors in a workspace. */
export type Apply = (x: number, y: number) => void;

/** A checked square matrix, ready to be put in a workspace. */
export interface Operator {
  readonly n: number;
  /** The float64 entries that `bind` takes. */
  readonly room: number;
  bind(ws: Workspace): Apply;
}

export function requireFit<A extends MatrixSize>(a: A, size: number | undefined): A {
  if (size === undefined || size === a.rows) return a;
  throw new ShapeError(`the matrix is ${sizeOf(a)}, but the vectors have ${size} entries`);
}

export function squareMatrixOf(name: string, a: MatrixLike, size?: number): Matrix {
  if (isKernelOperator(a)) throw new ValidationError(`${name} needs a dense matrix; toDense() gives one`);
  return requireFit(viewOf(requireFinite(requireSquare(name, entriesOf(a)))), size);
}

export function isKernelOperator(a: unknown): a is KernelOperator {
  return typeof a === 'object' && a !== null && AS_OPERATOR in a;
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
    return functionOperator(requireSize('size', size), (x) =>
      finiteVector("the function's result", a(x), size),
    );
  }
  if (isKernelOperator(a)) return requireFit(requireSquare(name, a), size)[AS_OPERATOR](name, symmetric);
  const matrix = squareMatrixOf(name, a, size),
    n = matrix.rows;
  if (symmetric && !isSymmetric(matrix)) throw new DomainError(`${name} needs a symmetric matrix`);
  return {
    n,
    room: n * n,
    bind(ws) {
      const rows = vectorFrom(ws, matrix.data);
      return (x, y) => ws.kernels.dotColumns(n, n, 1, rows, n, x, y);
    },
  };
}

/** The function gets a vector of its own, which it may keep or change. */
function functionOperator(n: number, apply: (x: Float64Array) => Float64Array): Operator {
  return {
    n,
    room: 0,
    bind:
      ({ h }) =>
      (x, y) =>
        h.set(apply(h.slice(x, x + n)), y),
  };
}

/** Gives `job` the product as a function of ordinary vectors. */
export function withProduct<T>(a: Operator, job: (apply: (x: Float64Array) => Float64Array) => T): T {
  return withEntries(a.room + roomFor(a.n, 2), (ws) => job(productOn(new Space(ws, a.n), a.bind(ws))));
}

/** A product as a function of ordinary vectors. It takes two vectors of the workspace. */
export function productOn(space: Space, apply: Apply): (x: Float64Array) => Float64Array {
  const [from, to] = [space.zeros(), space.zeros()];
  return (x) => {
    space.ws.h.set(x, from);
    apply(from, to);
    return space.entries(to).slice();
  };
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
    // Skip a number, or the vectors would be the rows of `randomNormal` with this seed, and may lie in the matrix's range.
    random();
    return divideBy(x, lengthOf(x));
  };
}

export function requireCount(k: number, n: number): number {
  if (requireSize('k', k, 1) <= n) return k;
  throw new ShapeError(`a ${n}×${n} matrix has ${n} eigenvalues, not ${k}`);
}
