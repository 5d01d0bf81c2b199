import type { LogDet, LongProduct } from '../../kernels/scalar/long-product.js';
import { type Entries, requireSquare } from '../../kernels/workspace/entries.js';
import { load } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf, rightHandSide, type VectorLike } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite, shapedLike, type Solution } from '../../matrix/results.js';
import { averageMirrored, isExactlySymmetric } from '../../matrix/symmetric.js';
import { determinantOf } from '../../routines/solve/determinant.js';
import { factorRegular, regularSolver } from '../../routines/solve/scaled-lu.js';
import { symmetricInverse } from '../../routines/solve/symmetric-inverse.js';
import { tinySolve } from '../tiny/solve.js';

/**
 * Solves a·x = b for a square `a`, by LU with partial pivoting. Where that lets the entries grow,
 * it pivots completely. A matrix that is merely badly scaled is solved.
 *
 * @throws {@link SingularMatrixError} where `a` is singular to working precision.
 * @example
 * solve([[2, 1], [1, 3]], [3, 5]); // Float64Array [0.8, 1.4]
 */
export function solve<B extends MatrixLike | VectorLike>(a: MatrixLike, b: B): Solution<B> {
  const system = requireSquare('solve', entriesOf(a));
  const n = system.rows;
  const right = rightHandSide(b, n);
  const tiny = tinySolve(system, right);
  if (tiny) return shapedLike(b, tiny);
  return withWorkspace(
    [
      [n, n],
      [n, n],
      [n, right.cols],
    ],
    (ws) => shapedLike(b, solveInto(load(ws, right), system)),
  );
}

/**
 * The inverse of a square matrix, exactly symmetric where the matrix is. To solve a system,
 * `solve` is faster and more accurate.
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
      [n, n],
    ],
    (ws) =>
      isExactlySymmetric(system)
        ? averageMirrored(copyOutFinite('solution', symmetricInverse(ws, system)))
        : solveInto(ws.identity(n), system),
  );
}

function solveInto(x: View, a: Entries): Matrix {
  regularSolver(a, factorRegular(x.ws, a))(x, false);
  return copyOutFinite('solution', x);
}

/** The determinant. It overflows or underflows only where its true value does; then use `logDet`. */
export function det(a: MatrixLike): number {
  return determinant(a).value;
}

/** The determinant's sign, and the logarithm of its size. */
export function logDet(a: MatrixLike): LogDet {
  return determinant(a).log;
}

export function determinant(a: MatrixLike): LongProduct {
  return determinantOf(requireSquare('a determinant', entriesOf(a)));
}
