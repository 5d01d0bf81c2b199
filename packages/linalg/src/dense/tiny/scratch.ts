// The files of this folder serve matrices so small that setting up the arena would cost more than the work.
// Each handles the ordinary case by plain loops, and gives up on any other, errors included, so that the
// general code stays the one authority on what is hard.
import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';

/** Two matrices of up to 8×8, which bounds the `side` below. */
export const first = /* @__PURE__ */ new Float64Array(64);
export const second = /* @__PURE__ */ new Float64Array(64);

/**
 * Copies a matrix with no side over `side` into `first`, row by row, and gives its largest entry.
 * It gives 0 for a larger or empty matrix, and where products of several entries could leave the range.
 */
export function loadTiny({ rows, cols, data }: Entries, side = tuning.tinySide): number {
  if (rows > side || cols > side) return 0;
  let largest = 0;
  for (let k = 0; k < data.length; k++) {
    const size = Math.abs((first[k] = data[k]));
    if (!(size < 1e30 && (size > 1e-30 || size === 0))) return 0;
    if (size > largest) largest = size;
  }
  return largest;
}

export function identityInSecond(n: number): void {
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) second[i * n + j] = i === j ? 1 : 0;
}

/** (x, y) = (c·x − s·y, s·x + c·y), for `count` pairs that lie `step` apart. */
export function rotatePairs(
  values: Float64Array,
  x: number,
  y: number,
  count: number,
  step: number,
  c: number,
  s: number,
): void {
  for (; count > 0; count--, x += step, y += step) {
    const old = values[x];
    values[x] = c * old - s * values[y];
    values[y] = s * old + c * values[y];
  }
}

/** The tangent of the smaller rotation that diagonalises [[a, b], [b, d]], for b ≠ 0. */
export function jacobiTangent(a: number, b: number, d: number): number {
  const half = (d - a) / 2,
    root = Math.sqrt(half * half + b * b);
  return b / (half >= 0 ? half + root : half - root);
}

/** Where value i of n stands among them, when they ascend for `direction` 1 or descend for −1. */
export function placeOf(values: Float64Array, n: number, step: number, i: number, direction: 1 | -1): number {
  let place = 0;
  for (let j = 0; j < n; j++) {
    const gap = direction * (values[i * step] - values[j * step]);
    if (gap > 0 || (gap === 0 && j < i)) place++;
  }
  return place;
}
