import { DomainError, ShapeError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { dotFrom } from '../dense/products/products.js';
import { requireFinite, sizeOf } from '../kernels/workspace/entries.js';
import { columnsOf, type VectorLike } from '../matrix/arguments.js';
import { viewOf } from '../matrix/convert.js';
import { Matrix, type MatrixLike } from '../matrix/matrix.js';
import { shapedLike, type Solution } from '../matrix/results.js';
import { type IterativeSolution, type LinearSystem, solveIteratively } from './linear-system.js';
import { isKernelOperator, type KernelOperator, operatorOf, squareMatrixOf } from './operator.js';
import { ITERATION_OPTIONS, type IterationOptions } from './progress.js';
import { lengthOf } from './vectors.js';

export interface StationaryOptions extends IterationOptions {
  /** The first guess, as large as `b`. @defaultValue zeros */
  readonly start?: MatrixLike | VectorLike;
}

/** What these methods read of a `SparseMatrix`. */
export interface CompressedRows extends KernelOperator {
  readonly rowStarts: Int32Array;
  readonly colIndices: Int32Array;
  readonly values: Float64Array;
  diagonal(): Float64Array;
}

/** Solves a·x = b by Jacobi's method, which converges where `a` is diagonally dominant. */
export function jacobi<B extends MatrixLike | VectorLike = VectorLike>(
  a: MatrixLike | CompressedRows,
  b: B,
  options: StationaryOptions = {},
): IterativeSolution<Solution<B>> {
  return relax('jacobi', a, b, undefined, options);
}

/** Solves a·x = b by Gauss–Seidel, which converges where `a` is diagonally dominant or positive definite. */
export function gaussSeidel<B extends MatrixLike | VectorLike = VectorLike>(
  a: MatrixLike | CompressedRows,
  b: B,
  options: StationaryOptions = {},
): IterativeSolution<Solution<B>> {
  return relax('gaussSeidel', a, b, 1, options);
}

/** Solves a·x = b by successive over-relaxation: Gauss–Seidel with each step stretched by `omega`. */
export function sor<B extends MatrixLike | VectorLike = VectorLike>(
  a: MatrixLike | CompressedRows,
  b: B,
  omega: number,
  options: StationaryOptions = {},
): IterativeSolution<Solution<B>> {
  if (!(omega > 0 && omega < 2))
    throw new DomainError(`sor can converge only for omega between 0 and 2, not ${omega}`);
  return relax('sor', a, b, omega, options);
}

/** With `omega`, each unknown's step already uses the ones before it. */
function relax<B extends MatrixLike | VectorLike = VectorLike>(
  name: string,
  input: MatrixLike | CompressedRows,
  right: B,
  omega: number | undefined,
  options: StationaryOptions,
): IterativeSolution<Solution<B>> {
  requireOptions(options, [...ITERATION_OPTIONS, 'start']);
  const n = columnsOf(right).rows,
    { diagonal, rowTimes } = rowsOf(name, input, n);
  if (diagonal.includes(0))
    throw new DomainError(`${name} divides by the diagonal, which has 0 in row ${diagonal.indexOf(0)}`);
  return solveEachColumn(name, right, options, ({ b, x, bLength, progress }) => {
    for (const excess = new Float64Array(n); ; progress.iterations++) {
      for (let i = 0; i < n; i++) excess[i] = rowTimes(i, x) - b[i];
      if (progress.isDone(lengthOf(excess) / bLength)) return;
      for (let i = 0; i < n; i++) {
        x[i] -= (omega === undefined ? excess[i] : omega * (rowTimes(i, x) - b[i])) / diagonal[i];
      }
    }
  });
}

function rowsOf(
  name: string,
  input: MatrixLike | CompressedRows,
  n: number,
): { diagonal: Float64Array; rowTimes: (i: number, x: Float64Array) => number } {
  if (!isKernelOperator(input)) {
    const a = squareMatrixOf(name, input, n);
    return { diagonal: a.diagonal(), rowTimes: (i, x) => dotFrom(a.data, i * n, x) };
  }
  // For its checks alone.
  operatorOf(name, input, n);
  const { rowStarts, colIndices, values } = input;
  return {
    diagonal: input.diagonal(),
    rowTimes(i, x) {
      let sum = 0;
      for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) sum += values[p] * x[colIndices[p]];
      return sum;
    },
  };
}

/** Solves for a vector, or for each column of a matrix, and then reports the worst of the columns. */
function solveEachColumn<B extends MatrixLike | VectorLike>(
  name: string,
  right: B,
  options: StationaryOptions,
  iterate: (system: LinearSystem) => void,
): IterativeSolution<Solution<B>> {
  const b = viewOf(requireFinite(columnsOf(right), 'b')),
    start = options.start && viewOf(requireFinite(columnsOf(options.start), 'start'));
  if (start && start.cols !== b.cols)
    throw new ShapeError(`start is ${sizeOf(start)}, but b is ${sizeOf(b)}`);
  const x = Matrix.zeros(b.rows, b.cols),
    worst = { iterations: 0, residual: 0, converged: true };
  for (let j = 0; j < b.cols; j++) {
    const column = solveIteratively(name, b.column(j), { ...options, start: start?.column(j) }, iterate);
    x.setColumn(j, column.x);
    worst.iterations = Math.max(worst.iterations, column.iterations);
    worst.residual = Math.max(worst.residual, column.residual);
    worst.converged &&= column.converged;
  }
  return { x: shapedLike(right, x), ...worst };
}
