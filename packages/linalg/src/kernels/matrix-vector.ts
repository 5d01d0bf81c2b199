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
  /**
   * The terms of y += A·x that come from the first `cols` columns of the lower triangle of a symmetric n×n A,
   * and from their mirror image. n − cols is a multiple of 4.
   */
  addSymmetric(n: number, cols: number, a: number, ld: number, x: number, y: number): void;
  /** y = tau·(Aᵀ·v + z), then u += A's first row − y, and then x += A's other rows·u, in one pass over A. */
  reflectRow(
    m: number,
    n: number,
    tau: number,
    a: number,
    ld: number,
    v: number,
    z: number,
    y: number,
    u: number,
    x: number,
  ): void;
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
    addSymmetric(n, cols, a, ld, x, y) {
      for (let j = 0; j < cols; j++, a += ld + 1) {
        vector.addScaled(n - j - 1, h[x + j], a + 1, y + j + 1);
        h[y + j] += vector.dot(n - j, a, x + j);
      }
    },
    reflectRow(m, n, tau, a, ld, v, z, y, u, x) {
      for (let j = 0; j < n; j++, a += ld) {
        h[y + j] = tau * (vector.dot(m, a, v) + h[z + j]);
        vector.addScaled(m - 1, (h[u + j] += h[a] - h[y + j]), a + 1, x);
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
