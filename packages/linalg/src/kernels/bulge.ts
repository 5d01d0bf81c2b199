import type { Heap, KernelSet } from '@grid/core/kernel';
import { relaxed, simd } from '../generated/bulge.js';
import { type MovementKernels, plainMovement } from './movement.js';

/**
 * A bulge reflector is stored as four numbers (k, τ, v₁, v₂): I − τ·v·vᵀ with v = (1, v₁, v₂), on rows or
 * columns k to k + 2. Where v₂ is 0, the third is not touched.
 */
export interface BulgeKernels extends Pick<MovementKernels, 'transpose'> {
  /** Applies `count` reflectors in turn to the columns of an A with m rows. */
  reflectRight(m: number, a: number, ld: number, list: number, count: number): void;
  /** Applies one reflector to the rows of an A with n columns. */
  reflectLeft(n: number, a: number, ld: number, entry: number): void;
  /** Like `rotate`, on the first two rows of an A with n columns. */
  rotateRows(n: number, a: number, ld: number, c: number, s: number): void;
}

export const bulgeKernels: KernelSet<BulgeKernels> = { simd, relaxed, plain };

function plain({ f64: h, i32 }: Heap): BulgeKernels {
  function reflect(count: number, a: number, along: number, across: number, entry: number): void {
    const tau = h[entry + 1],
      v1 = h[entry + 2],
      v2 = h[entry + 3];
    const third = v2 === 0 ? across : 2 * across;
    for (let p = a + (h[entry] | 0) * across; count > 0; count--, p += along) {
      const amount = tau * (h[p] + v1 * h[p + across] + v2 * h[p + third]);
      h[p] -= amount;
      h[p + across] -= v1 * amount;
      h[p + third] -= v2 * amount;
    }
  }
  return {
    transpose: plainMovement(h, i32).transpose,
    reflectRight(m, a, ld, list, count) {
      for (let i = 0; i < count; i++) reflect(m, a, 1, ld, list + 4 * i);
    },
    reflectLeft: (n, a, ld, entry) => reflect(n, a, ld, 1, entry),
    rotateRows(n, a, ld, c, s) {
      for (; n > 0; n--, a += ld) {
        const upper = h[a];
        h[a] = c * upper + s * h[a + 1];
        h[a + 1] = c * h[a + 1] - s * upper;
      }
    },
  };
}
