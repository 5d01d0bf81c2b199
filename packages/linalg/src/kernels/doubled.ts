import type { Heap, KernelSet } from '@grid/core/kernel';
import { simd } from '../generated/doubled.js';

/** Sums of products as if in twice the precision (Ogita, Rump and Oishi). Entries must be below 1e290. */
export interface DoubledKernels {
  /** (high + low) += alpha·x */
  addScaledDoubled(n: number, alpha: number, x: number, high: number, low: number): void;
  dotDoubled(n: number, x: number, y: number): number;
}

/** The upper 26 bits, by Veltkamp's splitting. */
function upperHalf(a: number): number {
  const spread = a * 134217729;
  return spread - (spread - a);
}

/** What rounding takes from before + a·b: Dekker's product and Knuth's sum. */
function roundingError(before: number, a: number, b: number): number {
  const product = a * b;
  const aHigh = upperHalf(a),
    bHigh = upperHalf(b);
  const aLow = a - aHigh,
    bLow = b - bHigh;
  const sum = before + product;
  const part = sum - before;
  const ofProduct = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  return ofProduct + (before - (sum - part) + (product - part));
}

export const doubledKernels: KernelSet<DoubledKernels> = { simd, plain };

function plain({ f64: h }: Heap): DoubledKernels {
  return {
    addScaledDoubled(n, alpha, x, high, low) {
      for (let i = 0; i < n; i++) {
        h[low + i] += roundingError(h[high + i], alpha, h[x + i]);
        h[high + i] += alpha * h[x + i];
      }
    },
    dotDoubled(n, x, y) {
      let high = 0,
        low = 0;
      for (let i = 0; i < n; i++) {
        low += roundingError(high, h[x + i], h[y + i]);
        high += h[x + i] * h[y + i];
      }
      return high + low;
    },
  };
}
