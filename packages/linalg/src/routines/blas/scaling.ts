import { exponentOf, powerOfTwo, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';

/** The Euclidean norm of a vector, free of overflow and underflow. */
export function norm2({ h, kernels }: Workspace, n: number, x: number): number {
  const squares = kernels.dot(n, x, x);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = kernels.maxAbs(n, x);
  if (largest === 0) return 0;
  let sum = 0;
  for (let i = 0; i < n; i++) sum += (h[x + i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

export function maxAbs({ ws, start, rows, cols, ld }: View): number {
  let largest = 0;
  for (let j = 0; j < cols; j++) largest = Math.max(largest, ws.kernels.maxAbs(rows, start + j * ld));
  return largest;
}

/** A *= 2ᵉ, which is exact short of underflow. */
export function scaleByPowerOfTwo(a: View, exponent: number): View {
  while (exponent !== 0) {
    const step = Math.max(-1000, Math.min(1000, exponent));
    for (let j = 0; j < a.cols; j++) a.ws.kernels.scale(a.rows, powerOfTwo(step), a.index(0, j));
    exponent -= step;
  }
  return a;
}

/** Squares of entries up to 2^±400, and of their rounding errors, neither overflow nor underflow. */
export const SAFE_EXPONENT = 400;

/**
 * Scales A so that its largest entry is safe to square, and gives the e for which the old A is 2ᵉ times the
 * new. A large matrix shrinks no further than it must, which spares its small entries.
 */
export function scaleIntoRange(a: View): number {
  const excess = excessExponent(maxAbs(a));
  scaleByPowerOfTwo(a, -excess);
  return excess;
}

/** The e of `scaleIntoRange`, from the largest entry. */
export function excessExponent(largest: number): number {
  const exponent = exponentOf(largest || 1);
  return exponent > SAFE_EXPONENT ? exponent - SAFE_EXPONENT : exponent < -SAFE_EXPONENT / 4 ? exponent : 0;
}

/** Like `scaleIntoRange`, and always brings the largest entry into [1, 2), times 2^`top`. */
export function scaleToUnit(a: View, top = 0): number {
  const largest = maxAbs(a);
  const exponent = largest === 0 ? 0 : exponentOf(largest) - top;
  scaleByPowerOfTwo(a, -exponent);
  return exponent;
}

/** values *= 2ᵉ */
export function rescaled(values: Float64Array, exponent: number): Float64Array {
  if (exponent !== 0)
    for (let i = 0; i < values.length; i++) values[i] = timesPowerOfTwo(values[i], exponent);
  return values;
}

export function frobeniusNorm({ ws, start, rows, cols, ld }: View): number {
  let norm = 0;
  for (let j = 0; j < cols; j++) norm = Math.hypot(norm, norm2(ws, rows, start + j * ld));
  return norm;
}
