export interface VectorKernels {
  dot(n: number, x: number, y: number): number;
  /** y += alpha·x */
  addScaled(n: number, alpha: number, x: number, y: number): void;
  /** x *= alpha */
  scale(n: number, alpha: number, x: number): void;
  /** x /= divisor, which is safe where the reciprocal would overflow. */
  divide(n: number, divisor: number, x: number): void;
  /** (x, y) = (c·x + s·y, c·y − s·x) */
  rotate(n: number, x: number, y: number, c: number, s: number): void;
  /** Skips NaN. */
  maxAbs(n: number, x: number): number;
  /** The first among equals. */
  indexOfMaxAbs(n: number, x: number): number;
  sumAbs(n: number, x: number): number;
  /** y += |x| */
  addAbs(n: number, x: number, y: number): void;
}

export function plainVector(h: Float64Array): VectorKernels {
  function maxAbs(n: number, x: number): number {
    let largest = 0;
    for (let i = 0; i < n; i++) if (Math.abs(h[x + i]) > largest) largest = Math.abs(h[x + i]);
    return largest;
  }
  return {
    dot(n, x, y) {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += h[x + i] * h[y + i];
      return sum;
    },
    addScaled(n, alpha, x, y) {
      for (let i = 0; i < n; i++) h[y + i] += alpha * h[x + i];
    },
    scale(n, alpha, x) {
      for (let i = 0; i < n; i++) h[x + i] *= alpha;
    },
    divide(n, divisor, x) {
      for (let i = 0; i < n; i++) h[x + i] /= divisor;
    },
    rotate(n, x, y, c, s) {
      for (let i = 0; i < n; i++) {
        const a = h[x + i];
        const b = h[y + i];
        h[x + i] = c * a + s * b;
        h[y + i] = c * b - s * a;
      }
    },
    maxAbs,
    indexOfMaxAbs(n, x) {
      const largest = maxAbs(n, x);
      for (let i = 0; i < n; i++) if (Math.abs(h[x + i]) === largest) return i;
      return 0;
    },
    sumAbs(n, x) {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += Math.abs(h[x + i]);
      return sum;
    },
    addAbs(n, x, y) {
      for (let i = 0; i < n; i++) h[y + i] += Math.abs(h[x + i]);
    },
  };
}
