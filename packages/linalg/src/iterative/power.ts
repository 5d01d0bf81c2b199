import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { dotFrom, matvec } from '../dense/products/products.js';
import { EPSILON } from '../kernels/scalar/float.js';
import { largestOf, pNorm } from '../kernels/scalar/vector-norm.js';
import { copyIn, norm1 } from '../kernels/workspace/transfer.js';
import type { View } from '../kernels/workspace/view.js';
import { withWorkspace } from '../kernels/workspace/workspace.js';
import type { Matrix, MatrixLike } from '../matrix/matrix.js';
import { copyOut } from '../matrix/results.js';
import { addToDiagonal } from '../routines/blas/combine.js';
import { scaleToUnit } from '../routines/blas/scaling.js';
import { factorLuCompletely, hasGrown, pivotedSolver, type Pivoting } from '../routines/lu/complete.js';
import { factorLu } from '../routines/lu/factor.js';
import type { Solver } from '../routines/solve/condition.js';
import {
  EIGEN_OPTIONS,
  type EigenIterationOptions,
  type LinearOperator,
  operatorOf,
  requireCount,
  squareMatrixOf,
  startVectors,
  withProduct,
} from './operator.js';
import { type IterationReport, Progress } from './progress.js';
import { residualJudge, roundingOf } from './residual.js';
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

/**
 * The eigenvalue of largest size, which must be real and alone at that size; `arnoldi` has no such need.
 * `residual` is ‖a·x − λ·x‖ / |λ|.
 */
export function powerIteration(a: LinearOperator, options: EigenIterationOptions = {}): Eigenpair {
  requireOptions(options, EIGEN_OPTIONS);
  const name = 'powerIteration',
    operator = operatorOf(name, a, options.size ?? options.start?.length);
  return withProduct(operator, (apply) =>
    iterate(
      { name, n: operator.n, apply, advance: (_x, image) => image, merit: Math.abs, noiseAt: () => 0 },
      options,
    ),
  );
}

/**
 * The real eigenvalue nearest to a shift, at the cost of one LU. `residual` is ‖a·x − λ·x‖ / |λ|, without
 * what rounding leaves.
 */
export function inverseIteration(input: MatrixLike, options: InverseIterationOptions = {}): Eigenpair {
  requireOptions(options, [...EIGEN_OPTIONS, 'shift']);
  const a = squareMatrixOf('inverseIteration', input, options.size),
    n = a.rows;
  const shift = requireFiniteNumber('shift', options.shift ?? 0);
  return withWorkspace([[n, n]], (ws) => {
    const solve = shiftedSolver(ws.matrix(n, n), a, shift),
      column = ws.matrix(n, 1);
    const advance = (data: Float64Array): Float64Array => {
      solve(copyIn(column, { rows: n, cols: 1, data }), false);
      return copyOut(column).data;
    };
    const merit = (value: number): number => -Math.abs(value - shift),
      noiseAt = roundingNear(a, shift);
    return iterate(
      { name: 'inverseIteration', n, apply: (x) => matvec(a, x), advance, merit, noiseAt },
      options,
    );
  });
}

/** The rounding of an LU is relative to each column, so a huge one counts only as far as x holds some of it. */
function roundingNear(a: Matrix, shift: number): (x: Float64Array) => number {
  const sizes = new Float64Array(a.cols).map((_, j) => pNorm(a.column(j), 1) + Math.abs(shift)),
    least = sizes.reduce((low, size) => Math.min(low, size || low), largestOf(sizes));
  return (x) => roundingOf(a.rows, least + lengthOf(x.map((entry, j) => entry * sizes[j])));
}

/** Solves with a multiple of a − shift·I, which it factors in `lu`. */
function shiftedSolver(lu: View, a: Matrix, shift: number): Solver {
  const reset = (): void => void scaleToUnit(addToDiagonal(copyIn(lu, a), -shift));
  reset();
  const size = norm1(lu),
    columnSizes = Array.from({ length: a.rows }, (_, j) => norm1(lu.columns(j, 1)));
  let pivoting: Pivoting = { permutation: factorLu(lu) };
  if (hasGrown(lu, size)) {
    reset();
    pivoting = factorLuCompletely(lu);
  }
  // A shift that is an eigenvalue makes the matrix singular, and is the best case: one step finds the vector.
  const least = EPSILON * columnSizes.reduce((low, next) => Math.min(low, next || 1), 1);
  for (let i = 0; i < a.rows; i++) if (Math.abs(lu.get(i, i)) < least) lu.set(i, i, least);
  return pivotedSolver(lu, pivoting);
}

interface VectorIteration {
  readonly name: string;
  readonly n: number;
  readonly apply: (x: Float64Array) => Float64Array;
  readonly advance: (x: Float64Array, image: Float64Array) => Float64Array;
  /** The value that is sought has the most. */
  readonly merit: (value: number) => number;
  /** The residual that rounding may leave of this vector. */
  readonly noiseAt: (x: Float64Array) => number;
}

function iterate(method: VectorIteration, options: EigenIterationOptions): Eigenpair {
  const { name, n, merit, noiseAt } = method;
  requireCount(1, n);
  const fresh = startVectors(n, options),
    progress = new Progress(name, options);
  const first = follow(method, fresh(), progress);
  if (!options.start || !first.converged) return first;

  // The caller's start may hold nothing of the vector that is sought.
  const second = follow(
    method,
    fresh(),
    new Progress(name, { tolerance: progress.tolerance, partial: true }),
  );
  const doubt =
    noiseAt(second.vector) +
    4 * Math.max(progress.tolerance, second.residual, EPSILON) * Math.abs(second.value);
  if (!(merit(second.value) > merit(first.value) + doubt)) return first;
  progress.iterations += second.iterations;
  return follow(method, second.vector, progress);
}

function follow(
  { apply, advance, noiseAt }: VectorIteration,
  vector: Float64Array,
  progress: Progress,
): Eigenpair {
  for (const judge = residualJudge(); ; progress.iterations++) {
    const image = apply(vector),
      value = dotFrom(vector, 0, image);
    const error = lengthOf(addMultiple(image.slice(), -value, vector));
    if (progress.isDone(judge(error, value, noiseAt(vector)))) return { value, vector, ...progress.report };
    const next = advance(vector, image);
    vector = divideBy(next, lengthOf(next));
  }
}
