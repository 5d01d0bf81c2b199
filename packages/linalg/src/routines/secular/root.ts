import { ConvergenceError } from '@grid/core';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';

/** 1 + Σ weights[i] / (pᵢ − x) = 0, where the poles pᵢ are the `k` ascending values `d`, or their squares. */
export interface SecularEquation {
  readonly ws: Workspace;
  readonly k: number;
  readonly d: number;
  readonly squared: 0 | 1;
  readonly weights: number;
  /** Room for four numbers. */
  readonly sums: number;
}

const MAX_STEPS = 400;
/** From this step on, every other one bisects, so that the bracket is sure to shrink. */
const PATIENCE = 10;

/**
 * Finds the root after pole j by Li's middle way, inside a bracket. It works with the offset τ from the
 * nearer pole, so that every difference pᵢ − x is accurate; it writes those to `gaps`, and gives x or √x.
 */
export function findRoot(
  { ws, k, d, squared, weights, sums }: SecularEquation,
  j: number,
  gaps: number,
): number {
  const { h, kernels } = ws;
  const isLast = j === k - 1;
  // The root lies after `left`, or for the last one after `right`. These two poles model all on their side.
  const left = isLast ? j - 1 : j,
    right = left + 1;
  const evaluate = (tau: number): number => {
    kernels.secularSums(right, gaps, weights, tau, sums);
    kernels.secularSums(k - right, gaps + right, weights + right, tau, sums + 2);
    return 1 + h[sums] + h[sums + 2];
  };

  let origin = j;
  kernels.poleGaps(k, d, h[d + j], squared, gaps);
  let tau = isLast ? kernels.sumAbs(k, weights) : h[gaps + right] / 2;
  let low = 0,
    high = isLast ? 2 * tau : tau;
  let f = k === 1 ? 0 : evaluate(tau);
  if (!isLast && f < 0) {
    origin = right;
    kernels.poleGaps(k, d, h[d + right], squared, gaps);
    low = tau = -tau;
    high = 0;
  }

  for (
    let step = 0;
    k > 1 && Math.abs(f) > 2 * EPSILON * (1 + Math.abs(h[sums]) + Math.abs(h[sums + 2]));
    step++
  ) {
    if (step === MAX_STEPS)
      throw new ConvergenceError(`the secular equation did not converge in ${step} steps`);
    if (f < 0) low = tau;
    else high = tau;
    // The model is c + s / (left pole − x) + t / (right pole − x). The first, far from the root, uses the true weights.
    const toLeft = h[gaps + left] - tau,
      toRight = h[gaps + right] - tau;
    const s = step === 0 ? h[weights + left] : toLeft * toLeft * h[sums + 1];
    const t = step === 0 ? h[weights + right] : toRight * toRight * h[sums + 3];
    const c = f - s / toLeft - t / toRight;
    const other = h[gaps + left + right - origin];
    const a = c * other + s + t,
      b = (origin === left ? s : t) * other;
    const root = Math.sqrt(Math.abs(a * a - 4 * b * c)) * (isLast ? -1 : 1);
    let next = a * root > 0 ? (2 * b) / (a + root) : (a - root) / (2 * c);
    if (step > 0 && Math.abs(next - tau) <= EPSILON * Math.abs(tau)) break;
    if (!(next > low && next < high) || (step >= PATIENCE && step % 2 === 0)) next = bisect(low, high);
    if (!(next > low && next < high)) break;
    f = evaluate((tau = next));
  }

  kernels.poleGaps(k, gaps, tau, 0, gaps);
  const pole = h[d + origin];
  return squared ? pole + tau / (pole + Math.sqrt(pole * pole + tau)) : pole + tau;
}

/** The root may lie many decades nearer to the origin than the far end does, so halve the exponent first. */
function bisect(low: number, high: number): number {
  const ratio = low / high;
  if (low === 0 || high === 0) return (low + high) / 16;
  return ratio > 0.25 && ratio < 4 ? (low + high) / 2 : high * Math.sqrt(ratio);
}
