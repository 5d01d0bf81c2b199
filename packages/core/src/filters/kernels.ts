import { simd } from '../generated/filters.js';
import type { KernelSet } from '../kernel/loader.js';

/** Pointers are byte addresses in the arena; values are float64. */
export interface FilterKernels {
  /** out[i] = Σ weights[t]·lines[t][i], where `lines` is a table of `taps` addresses. */
  weightedSum(out: number, lines: number, weights: number, taps: number, length: number): void;
}

export const filterKernels: KernelSet<FilterKernels> = {
  simd,
  plain: ({ f64, u32 }) => ({
    weightedSum(out, lines, weights, taps, length) {
      const to = out / 8;
      f64.fill(0, to, to + length);
      for (let t = 0; t < taps; t++) {
        const from = u32[lines / 4 + t] / 8;
        const weight = f64[weights / 8 + t];
        for (let i = 0; i < length; i++) f64[to + i] += weight * f64[from + i];
      }
    },
  }),
};
