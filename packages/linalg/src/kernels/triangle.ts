export interface TriangleKernels {
  /**
   * B = T⁻¹·B for a small lower triangular T, whose diagonal counts as ones with `unit` = 1.
   * Negative steps turn an upper triangle into a lower one. `scratch` holds 8n entries.
   */
  substitute(
    n: number,
    cols: number,
    t: number,
    tRowStep: number,
    tColStep: number,
    unit: number,
    b: number,
    bRowStep: number,
    bColStep: number,
    scratch: number,
  ): void;
}

export function plainTriangle(h: Float64Array): TriangleKernels {
  return {
    substitute(n, cols, t, tRowStep, tColStep, unit, b, bRowStep, bColStep) {
      for (; cols > 0; cols--, b += bColStep) {
        for (let i = 0, row = t; i < n; i++, row += tRowStep) {
          let sum = h[b + i * bRowStep];
          for (let j = 0; j < i; j++) sum -= h[row + j * tColStep] * h[b + j * bRowStep];
          h[b + i * bRowStep] = unit ? sum : sum / h[row + i * tColStep];
        }
      }
    },
  };
}
