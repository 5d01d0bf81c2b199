import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { norm } from '../dense/measures/norm.js';
import { dotFrom, matvec } from '../dense/products/products.js';
import { EPSILON } from '../kernels/scalar/float.js';
import { copyIn, load } from '../kernels/workspace/transfer.js';
import { withWorkspace } from '../kernels/workspace/workspace.js';
import type { MatrixLike } from '../matrix/matrix.js';
import { copyOut } from '../matrix/results.js';
import { addToDiagonal } from '../routines/blas/combine.js';
import { scaleToUnit } from '../routines/blas/scaling.js';
import { factorLu, luSolver } from '../routines/lu/factor.js';
import {
  type EigenIterationOptions,
  type LinearOperator,
  operatorOf,
  requireCount,
  squareMatrixOf,
  startVectors,
} from './operator.js';
import { type IterationReport, Progress } from './progress.js';
import { addMultiple, divideBy, lengthOf } from './vectors.js';

export interface Eigenpair extends IterationReport {
  readonly value: number;
  /** Of length 1. */
  readonly vector: Float64Array;
}

export interface InverseIterationOptions extends EigenIterationOptions {
  /** @defaultValue 0 */
  readonly shift?: number;
}

const INVERSE_ITERATION_OPTIONS = [
  'shift',
  'size',
  'start',
  'tolerance',
  'maxIterations',
  'partial',
  'seed',
  'random',
];

/**
 * The eigenvalue of largest size, which must be real and alone at that size; `arnoldi` has no such need.
 * `residual` is ‖a·x − λ·x‖ / ‖a·x‖.
 */
export function powerIteration(a: LinearOperator, options: EigenIterationOptions = {}): Eigenpair {
  requireOptions(options, ['size', 'start', 'tolerance', 'maxIterations', 'partial', 'seed', 'random']);
  const { n, apply } = operatorOf('powerIteration', a, options.size ?? options.start?.length);
  return iterate('powerIteration', n, options, apply, (_x, image) => image, lengthOf);
}

/** The real eigenvalue nearest to a shift, at the cost of one LU. `residual` is ‖a·x − λ·x‖ / ‖a‖₁. */
export function inverseIteration(input: MatrixLike, options: InverseIterationOptions = {}): Eigenpair {
  requireOptions(options, INVERSE_ITERATION_OPTIONS);
  const a = squareMatrixOf('inverseIteration', input, options.size),
    n = a.rows;
  const shift = requireFiniteNumber('shift', options.shift ?? 0),
    scale = norm(a, 1);
  return withWorkspace([[n, n]], (ws) => {
    const lu = addToDiagonal(load(ws, a), -shift),
      column = ws.matrix(n, 1);
    scaleToUnit(lu);
    const solve = luSolver(lu, factorLu(lu));
    // A shift that is an eigenvalue makes the matrix singular, and is the best case: one step finds the vector.
    for (let i = 0; i < n; i++) if (Math.abs(lu.get(i, i)) < EPSILON) lu.set(i, i, EPSILON);
    const advance = (data: Float64Array): Float64Array => {
      solve(copyIn(column, { rows: n, cols: 1, data }), false);
      return copyOut(column).data;
    };
    return iterate(
      'inverseIteration',
      n,
      options,
      (x) => matvec(a, x),
      advance,
      () => scale,
    );
  });
}

function iterate(
  name: string,
  n: number,
  options: EigenIterationOptions,
  apply: (x: Float64Array) => Float64Array,
  advance: (x: Float64Array, image: Float64Array) => Float64Array,
  scaleOf: (image: Float64Array) => number,
): Eigenpair {
  requireCount(1, n);
  const progress = new Progress(name, options);
  for (let vector = startVectors(n, options)(); ; progress.iterations++) {
    const image = apply(vector),
      value = dotFrom(vector, 0, image);
    const error = lengthOf(addMultiple(image.slice(), -value, vector));
    if (progress.isDone(error === 0 ? 0 : error / scaleOf(image)))
      return { value, vector, ...progress.report };
    const next = advance(vector, image);
    vector = divideBy(next, lengthOf(next));
  }
}
