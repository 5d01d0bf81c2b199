import { simd } from '../generated/filters.js';
import type { KernelSet } from '../kernel/loader.js';

/** out[i] = Σ weights[t]·lines[t][i], where `lines` is a table of `taps` byte addresses of float64 values. */
type Sum = (out: number, lines: number, weights: number, taps: number, length: number) => void;

export interface FilterKernels {
  weightedSum: Sum;
  /** For an odd number of weights that read the same backwards. It rounds `length` up to a multiple of 8. */
  symmetricSum: Sum;
}

export const filterKernels: KernelSet<FilterKernels> = {
  simd,
  plain: ({ f64, u32 }) => ({
    weightedSum(out, lines, weights, taps, length) {
      const to = out >>> 3;
      f64.fill(0, to, to + length);
      for (let t = 0; t < taps; t++) {
        const from = u32[lines / 4 + t] >>> 3;
        const weight = f64[weights / 8 + t];
        for (let i = 0; i < length; i++) f64[to + i] += weight * f64[from + i];
      }
    },
    symmetricSum(out, lines, weights, taps, length) {
      const to = out >>> 3;
      const middle = taps >> 1;
      this.weightedSum(out, lines + 4 * middle, weights + 8 * middle, 1, length);
      for (let t = 0; t < middle; t++) {
        const a = u32[lines / 4 + t] >>> 3;
        const b = u32[lines / 4 + taps - 1 - t] >>> 3;
        const weight = f64[weights / 8 + t];
        for (let i = 0; i < length; i++) f64[to + i] += weight * (f64[a + i] + f64[b + i]);
      }
    },
  }),
};
