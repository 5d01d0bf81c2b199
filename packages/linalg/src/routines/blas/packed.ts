import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';

/**
 * C −= A·B for a few columns of C, where A and Bᵀ lie packed at `left` and `right`, with `depth` columns.
 * With `lower`, what lies above C's diagonal becomes arbitrary.
 */
export function subtractPacked(
  kernels: Deferred<Kernels>,
  c: View,
  depth: number,
  left: number,
  right: number,
  spare: number,
  lower = false,
): void {
  const height = 4 * Math.ceil((tuning.productRows * tuning.productDepth) / depth / 4);
  for (let i = 0; i < c.rows; i += height)
    // prettier-ignore
    kernels.multiplyPacked(Math.min(height, c.rows - i), c.cols, depth, -1, left + i * depth, right, c.start + i, c.ld, 1, lower ? i : c.cols, spare);
}
