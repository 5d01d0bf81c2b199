import { permutationSign } from '../blas/permute.js';
import { luSolver } from '../lu/factor.js';
import {
  entriesOf,
  type MatrixLike,
  requireSquare,
  rightHandSide,
  shapedLike,
  type Solution,
  type VectorLike,
} from '../matrix/arguments.js';
import type { Matrix } from '../matrix/matrix.js';
import { type LogDet, LongProduct } from '../scalar/long-product.js';
import { copyOut, load } from '../workspace/transfer.js';
import type { View } from '../workspace/view.js';
import { withWorkspace } from '../workspace/workspace.js';
import { unscaledSolver } from './equilibrate.js';
import { factorRegular, factorScaled, type ScaledLu } from './scaled-lu.js';

/**
 * Solves a·x = b for a square `a`, by LU with partial pivoting. A matrix that is merely badly scaled is solved.
 *
 * @throws {@link SingularMatrixError} where `a` is singular to working precision.
 * @example
 * solve([[2, 1], [1, 3]], [3, 5]); // Float64Array [0.8, 1.4]
 */
export function solve<B extends MatrixLike | VectorLike>(a: MatrixLike, b: B): Solution<B> {
  const system = requireSquare('solve', entriesOf(a));
  const n = system.rows;
  const right = rightHandSide(b, n);
  return withWorkspace(
    [
      [n, n],
      [n, n],
      [n, right.cols],
    ],
    (ws) => shapedLike(b, solveWith(factorRegular(ws, system), load(ws, right))),
  );
}

/**
 * The inverse of a square matrix. To solve a system, `solve` is faster and more accurate.
 *
 * @throws {@link SingularMatrixError} where `a` is singular to working precision.
 */
export function inverse(a: MatrixLike): Matrix {
  const system = requireSquare('inverse', entriesOf(a));
  const n = system.rows;
  return withWorkspace(
    [
      [n, n],
      [n, n],
    ],
    (ws) => solveWith(factorRegular(ws, system), ws.identity(n)),
  );
}

function solveWith({ lu, permutation, scaling }: ScaledLu, x: View): Matrix {
  unscaledSolver(luSolver(lu, permutation), scaling)(x, false);
  return copyOut(x);
}

/** The determinant. It overflows or underflows only where its true value does; then use `logDet`. */
export function det(a: MatrixLike): number {
  return determinant(a).value;
}

/** The determinant's sign, and the logarithm of its size. */
export function logDet(a: MatrixLike): LogDet {
  return determinant(a).log;
}

function determinant(a: MatrixLike): LongProduct {
  const system = requireSquare('a determinant', entriesOf(a));
  return withWorkspace([[system.rows, system.cols]], (ws) => {
    const { lu, permutation, scaling } = factorScaled(ws, system);
    const product = new LongProduct().times(permutationSign(permutation));
    for (let i = 0; i < lu.rows; i++)
      product.times(lu.get(i, i), scaling ? scaling.rows[i] + scaling.cols[i] : 0);
    return product;
  });
}
