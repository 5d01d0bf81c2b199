import type { VectorKernels } from './vector.js';

/** A is m×n throughout. */
export interface MatrixVectorKernels {
  /** y += alpha·A·x */
  addColumns(
    m: number,
    n: number,
    alpha: number,
    a: number,
    ld: number,
    x: number,
    xStep: number,
    y: number,
  ): void;
  /** y = alpha·Aᵀ·x */
  dotColumns(m: number, n: number, alpha: number, a: number, ld: number, x: number, y: number): void;
  /** y = A·x, from the lower triangle of a symmetric n×n A. */
  symmetricTimes(n: number, a: number, ld: number, x: number, y: number): void;
  /** A = (I − tau·v·vᵀ)·A, where v is 1 followed by `tail`. */
  reflectColumns(m: number, n: number, tau: number, tail: number, a: number, ld: number): void;
}

export function plainMatrixVector(h: Float64Array, vector: VectorKernels): MatrixVectorKernels {
  return {
    addColumns(m, n, alpha, a, ld, x, xStep, y) {
      for (let j = 0; j < n; j++) vector.addScaled(m, alpha * h[x + j * xStep], a + j * ld, y);
    },
    dotColumns(m, n, alpha, a, ld, x, y) {
      for (let j = 0; j < n; j++) h[y + j] = alpha * vector.dot(m, a + j * ld, x);
    },
    symmetricTimes(n, a, ld, x, y) {
      h.fill(0, y, y + n);
      for (let j = 0; j < n; j++, a += ld + 1) {
        vector.addScaled(n - j - 1, h[x + j], a + 1, y + j + 1);
        h[y + j] += vector.dot(n - j, a, x + j);
      }
    },
    reflectColumns(m, n, tau, tail, a, ld) {
      for (; n > 0; n--, a += ld) {
        const amount = tau * (h[a] + vector.dot(m - 1, tail, a + 1));
        h[a] -= amount;
        vector.addScaled(m - 1, -amount, tail, a + 1);
      }
    },
  };
}
