import { DomainError } from '@grid/core';
import { dotFrom, matvec } from '../dense/products/products.js';
import type { VectorLike } from '../matrix/arguments.js';
import type { MatrixLike } from '../matrix/matrix.js';
import { type IterativeSolution, solveIteratively, type SolverOptions } from './linear-system.js';
import { finiteVector, squareMatrixOf } from './operator.js';
import { addMultiple, lengthOf } from './vectors.js';

/** Solves a·x = b by Jacobi's method, which converges where `a` is diagonally dominant. */
export function jacobi(a: MatrixLike, b: VectorLike, options: SolverOptions = {}): IterativeSolution {
  return relax('jacobi', a, b, undefined, options);
}

/** Solves a·x = b by Gauss–Seidel, which converges where `a` is diagonally dominant or positive definite. */
export function gaussSeidel(a: MatrixLike, b: VectorLike, options: SolverOptions = {}): IterativeSolution {
  return relax('gaussSeidel', a, b, 1, options);
}

/** Solves a·x = b by successive over-relaxation: Gauss–Seidel with each step stretched by `omega`. */
export function sor(
  a: MatrixLike,
  b: VectorLike,
  omega: number,
  options: SolverOptions = {},
): IterativeSolution {
  if (!(omega > 0 && omega < 2))
    throw new DomainError(`sor can converge only for omega between 0 and 2, not ${omega}`);
  return relax('sor', a, b, omega, options);
}

/** With `omega`, each unknown's step already uses the ones before it. */
function relax(
  name: string,
  input: MatrixLike,
  right: VectorLike,
  omega: number | undefined,
  options: SolverOptions,
): IterativeSolution {
  const rightHandSide = finiteVector('b', right),
    n = rightHandSide.length;
  const a = squareMatrixOf(name, input, n),
    diagonal = a.diagonal();
  if (diagonal.includes(0))
    throw new DomainError(`${name} divides by the diagonal, which has 0 in row ${diagonal.indexOf(0)}`);
  return solveIteratively(name, rightHandSide, options, ({ b, x, bLength, progress }) => {
    for (; ; progress.iterations++) {
      const excess = addMultiple(matvec(a, x), -1, b);
      if (progress.isDone(lengthOf(excess) / bLength)) return;
      for (let i = 0; i < n; i++) {
        x[i] -= (omega === undefined ? excess[i] : omega * (dotFrom(a.data, i * n, x) - b[i])) / diagonal[i];
      }
    }
  });
}
