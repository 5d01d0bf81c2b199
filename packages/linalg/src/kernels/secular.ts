export interface SecularKernels {
  /** gaps = d − origin, or with `squared` = 1, d² − origin² without cancellation. */
  poleGaps(n: number, d: number, origin: number, squared: number, gaps: number): void;
  /** Writes Σ weights / (gaps − tau) at `out`, and its derivative by tau after it. */
  secularSums(n: number, gaps: number, weights: number, tau: number, out: number): void;
  /** out = x·(y / z), entry by entry. */
  timesQuotient(n: number, x: number, y: number, z: number, out: number): void;
}

export function plainSecular(h: Float64Array): SecularKernels {
  return {
    poleGaps(n, d, origin, squared, gaps) {
      for (let i = 0; i < n; i++) h[gaps + i] = (h[d + i] - origin) * (squared ? h[d + i] + origin : 1);
    },
    secularSums(n, gaps, weights, tau, out) {
      let value = 0,
        slope = 0;
      for (let i = 0; i < n; i++) {
        const reciprocal = 1 / (h[gaps + i] - tau);
        const term = h[weights + i] * reciprocal;
        value += term;
        slope += term * reciprocal;
      }
      h[out] = value;
      h[out + 1] = slope;
    },
    timesQuotient(n, x, y, z, out) {
      for (let i = 0; i < n; i++) h[out + i] = h[x + i] * (h[y + i] / h[z + i]);
    },
  };
}
