import type { KernelSet } from '@grid/core/kernel';
import { simd } from '../generated/resize.js';

/** Pointers are byte addresses in the arena; values are float64. */
export interface ResizeKernels {
  /** sums += weight·row. It may run one value past an odd length, into the allocation's padding. */
  addRow(sums: number, row: number, weight: number, length: number): void;
}

export const resizeKernels: KernelSet<ResizeKernels> = {
  simd,
  plain: ({ f64 }) => ({
    addRow(sums, row, weight, length) {
      for (let i = 0; i < length; i++) f64[sums / 8 + i] += weight * f64[row / 8 + i];
    },
  }),
};
