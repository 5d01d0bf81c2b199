import { EPSILON } from './scalar/float.js';
import type { VectorKernels } from './vector.js';

/**
 * The secular equation is 1 + Σ weights[i] / (pᵢ − x) = 0, where the poles pᵢ are the k ascending values `d`, or
 * with `squared` = 1 their squares. Each `scratch` holds k entries.
 */
export interface SecularKernels {
  /**
   * Writes the root x after pole j to `out`, or √x with `squared`, or NaN where it is not found. Writes each
   * pᵢ − x to `gaps`, and multiplies `product[i]` by (pᵢ − x) / (pᵢ − pⱼ), or for i = j by x − pⱼ.
   */
  secularRoot(
    k: number,
    j: number,
    d: number,
    squared: number,
    weights: number,
    gaps: number,
    product: number,
    scratch: number,
    out: number,
  ): void;
  /**
   * Turns a column of gaps into z / gaps, scaled to length 1, with entry `order[i]` at i. `order` indexes the
   * int32 view. Writes to `out` what the scaling would make of −1.
   */
  secularVector(k: number, z: number, order: number, column: number, scratch: number, out: number): void;
  /** Multiplies a column by `d`, puts the number at `entry` in row `anchor`, and scales it to length 1. */
  leftSecularVector(k: number, d: number, anchor: number, column: number, entry: number): void;
}

const MAX_STEPS = 400;
/** From this step on, every other one bisects, so that the bracket is sure to shrink. */
const PATIENCE = 10;

/** The root may lie many decades nearer to the origin than the far end does, so halve the exponent first. */
function bisect(low: number, high: number): number {
  const ratio = low / high;
  if (low === 0 || high === 0) return (low + high) / 16;
  return ratio > 0.25 && ratio < 4 ? (low + high) / 2 : high * Math.sqrt(ratio);
}

export function plainSecular(h: Float64Array, integers: Int32Array, vector: VectorKernels): SecularKernels {
  /** gaps = d − origin, or d² − origin² without cancellation. */
  function poleGaps(n: number, d: number, origin: number, squared: number, gaps: number): void {
    for (let i = 0; i < n; i++) h[gaps + i] = (h[d + i] - origin) * (squared ? h[d + i] + origin : 1);
  }

  /** Σ weights / (gaps − tau), and its derivative by tau. */
  function secularSums(
    n: number,
    gaps: number,
    weights: number,
    tau: number,
  ): [value: number, slope: number] {
    let value = 0,
      slope = 0;
    for (let i = 0; i < n; i++) {
      const reciprocal = 1 / (h[gaps + i] - tau);
      const term = h[weights + i] * reciprocal;
      value += term;
      slope += term * reciprocal;
    }
    return [value, slope];
  }

  return {
    // Li's middle way, inside a bracket. It works with the offset τ from the nearer pole, so every gap is accurate.
    secularRoot(k, j, d, squared, weights, gaps, product, scratch, out) {
      const isLast = j === k - 1;
      // The root lies after `left`, or for the last one after `right`. These two poles model all on their side.
      const left = isLast ? j - 1 : j,
        right = left + 1;
      let origin = j;
      poleGaps(k, d, h[d + j], squared, gaps);
      let tau = isLast ? vector.sumAbs(k, weights) : h[gaps + right] / 2;
      let low = 0,
        high = isLast ? 2 * tau : tau,
        step = 0;
      for (; k > 1 && step < MAX_STEPS; step++) {
        const [before, leftSlope] = secularSums(right, gaps, weights, tau);
        const [after, rightSlope] = secularSums(k - right, gaps + right, weights + right, tau);
        const f = 1 + before + after;
        if (step === 0 && !isLast && f < 0) {
          origin = right;
          poleGaps(k, d, h[d + right], squared, gaps);
          low = tau = -tau;
          high = 0;
        }
        if (!(Math.abs(f) > 2 * EPSILON * (1 + Math.abs(before) + Math.abs(after)))) break;
        if (f < 0) low = tau;
        else high = tau;
        // The model is c + s / (left pole − x) + t / (right pole − x). The first, far from the root, uses the true weights.
        const toLeft = h[gaps + left] - tau,
          toRight = h[gaps + right] - tau;
        const s = step === 0 ? h[weights + left] : toLeft * toLeft * leftSlope;
        const t = step === 0 ? h[weights + right] : toRight * toRight * rightSlope;
        const c = f - s / toLeft - t / toRight;
        const other = h[gaps + left + right - origin];
        const a = c * other + s + t,
          b = (origin === left ? s : t) * other;
        const root = Math.sqrt(Math.abs(a * a - 4 * b * c)) * (isLast ? -1 : 1);
        let next = a * root > 0 ? (2 * b) / (a + root) : (a - root) / (2 * c);
        if (step > 0 && Math.abs(next - tau) <= EPSILON * Math.abs(tau)) break;
        if (!(next > low && next < high) || (step >= PATIENCE && step % 2 === 0)) next = bisect(low, high);
        if (!(next > low && next < high)) break;
        tau = next;
      }

      poleGaps(k, gaps, tau, 0, gaps);
      poleGaps(k, d, h[d + j], squared, scratch);
      h[scratch + j] = -1;
      for (let i = 0; i < k; i++) h[product + i] *= h[gaps + i] / h[scratch + i];
      const pole = h[d + origin];
      const x = squared ? pole + tau / (pole + Math.sqrt(pole * pole + tau)) : pole + tau;
      h[out] = step === MAX_STEPS ? NaN : x;
    },
    // Deflation has left no gap or weight so small that these squares could overflow or underflow.
    secularVector(k, z, order, column, scratch, out) {
      for (let i = 0; i < k; i++) h[scratch + i] = h[z + i] / h[column + i];
      const factor = 1 / Math.sqrt(vector.dot(k, scratch, scratch));
      for (let i = 0; i < k; i++) h[column + i] = factor * h[scratch + integers[order + i]];
      h[out] = -factor;
    },
    leftSecularVector(k, d, anchor, column, entry) {
      for (let i = 0; i < k; i++) h[column + i] *= h[d + i];
      h[column + anchor] = h[entry];
      vector.scale(k, 1 / Math.sqrt(vector.dot(k, column, column)), column);
    },
  };
}
