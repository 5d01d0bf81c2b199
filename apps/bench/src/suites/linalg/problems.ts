import { createRandom } from '@grid/core';
import { matmul, Matrix } from '@grid/linalg';

export type Operation = 'matmul' | 'solve' | 'cholesky' | 'qr' | 'svd' | 'eigh' | 'eig';

export interface Problem {
  readonly operation: Operation;
  readonly a: Matrix;
  /** The second factor; its first row is the right-hand side. */
  readonly b: Matrix;
  /** The imaginary parts of `a` and `b`, where they have any. */
  readonly imaginary?: readonly [Matrix, Matrix];
}

export function randomMatrix(n: number, seed: number, cols = n): Matrix {
  const random = createRandom({ seed });
  return Matrix.wrap({ rows: n, cols, data: new Float64Array(n * cols).map(() => 2 * random() - 1) });
}

/** Full-rank random input: symmetric positive definite where the operation needs that. */
export function makeProblem(operation: Operation, n: number): Problem {
  let a = randomMatrix(n, 1);
  if (operation === 'cholesky' || operation === 'eigh') {
    a = matmul(a, a, { transposeB: true });
    for (let i = 0; i < n; i++) a.setAt(i, i, a.at(i, i) + 1);
  }
  return { operation, a, b: randomMatrix(n, 2) };
}

/** Likewise with imaginary parts, and Hermitian where the real one is symmetric. */
export function makeComplexProblem(operation: Operation, n: number): Required<Problem> {
  const im = randomMatrix(n, 3);
  const skew = operation === 'eigh' ? im.subtract(im.transpose()) : im;
  return { ...makeProblem(operation, n), imaginary: [skew, randomMatrix(n, 4)] };
}
