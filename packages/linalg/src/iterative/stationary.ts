import { DomainError, ShapeError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { dotFrom, matvec } from '../dense/products/products.js';
import { requireFinite, sizeOf } from '../kernels/workspace/entries.js';
import { columnsOf, type VectorLike } from '../matrix/arguments.js';
import { viewOf } from '../matrix/convert.js';
import { Matrix, type MatrixLike } from '../matrix/matrix.js';
import { shapedLike, type Solution } from '../matrix/results.js';
import { type IterativeSolution, type LinearSystem, solveIteratively } from './linear-system.js';
import { squareMatrixOf } from './operator.js';
import type { IterationOptions } from './progress.js';
import { addMultiple, lengthOf } from './vectors.js';

export interface StationaryOptions extends IterationOptions {
  /** The first guess, as large as `b`. @defaultValue zeros */
  readonly start?: MatrixLike | VectorLike;
}

const STATIONARY_OPTIONS = ['start', 'tolerance', 'maxIterations', 'partial'];

/** Solves a·x = b by Jacobi's method, which converges where `a` is diagonally dominant. */
export function jacobi<B extends MatrixLike | VectorLike = VectorLike>(
  a: MatrixLike,
  b: B,
  options: StationaryOptions = {},
): IterativeSolution<Solution<B>> {
  requireOptions(options, STATIONARY_OPTIONS);
  return relax('jacobi', a, b, undefined, options);
}

/** Solves a·x = b by Gauss–Seidel, which converges where `a` is diagonally dominant or positive definite. */
export function gaussSeidel<B extends MatrixLike | VectorLike = VectorLike>(
  a: MatrixLike,
  b: B,
  options: StationaryOptions = {},
): IterativeSolution<Solution<B>> {
  requireOptions(options, STATIONARY_OPTIONS);
  return relax('gaussSeidel', a, b, 1, options);
}

/** Solves a·x = b by successive over-relaxation: Gauss–Seidel with each step stretched by `omega`. */
export function sor<B extends MatrixLike | VectorLike = VectorLike>(
  a: MatrixLike,
  b: B,
  omega: number,
  options: StationaryOptions = {},
): IterativeSolution<Solution<B>> {
  requireOptions(options, STATIONARY_OPTIONS);
  if (!(omega > 0 && omega < 2))
    throw new DomainError(`sor can converge only for omega between 0 and 2, not ${omega}`);
  return relax('sor', a, b, omega, options);
}

/** With `omega`, each unknown's step already uses the ones before it. */
function relax<B extends MatrixLike | VectorLike = VectorLike>(
  name: string,
  input: MatrixLike,
  right: B,
  omega: number | undefined,
  options: StationaryOptions,
): IterativeSolution<Solution<B>> {
  const a = squareMatrixOf(name, input, columnsOf(right).rows),
    n = a.rows,
    diagonal = a.diagonal();
  if (diagonal.includes(0))
    throw new DomainError(`${name} divides by the diagonal, which has 0 in row ${diagonal.indexOf(0)}`);
  return solveEachColumn(name, right, options, ({ b, x, bLength, progress }) => {
    for (; ; progress.iterations++) {
      const excess = addMultiple(matvec(a, x), -1, b);
      if (progress.isDone(lengthOf(excess) / bLength)) return;
      for (let i = 0; i < n; i++) {
        x[i] -= (omega === undefined ? excess[i] : omega * (dotFrom(a.data, i * n, x) - b[i])) / diagonal[i];
      }
    }
  });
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
