import { ConvergenceError } from '@grid/core';
import { EPSILON, hypot, TINY, withSign } from '../../kernels/scalar/float.js';
import { Rotation } from '../../kernels/scalar/rotation.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';

const TOLERANCE = 2 * EPSILON;

/** An unreduced block, read from the end where the sweep starts. Upwards, U and V trade places. */
interface Run {
  readonly first: number;
  readonly last: number;
  readonly step: 1 | -1;
  /** The entry between d[i] and d[i + step] is e[i + shift]. */
  readonly shift: 0 | -1;
  readonly left: View | undefined;
  readonly right: View | undefined;
}

const rightTurn = /* @__PURE__ */ new Rotation();
const leftTurn = /* @__PURE__ */ new Rotation();

/**
 * Diagonalises an upper bidiagonal matrix by Demmel and Kahan's implicit QR, which finds even the smallest
 * singular values to high relative accuracy. `d` becomes the values, unsorted, and the rotations are
 * applied to the columns of U and V.
 */
export function diagonalizeBidiagonal(d: Float64Array, e: Float64Array, u?: View, v?: View): void {
  const n = d.length;
  let sweeps = 0,
    top = n,
    bottom = -1,
    downwards = true;
  for (let high = n - 1; high > 0;) {
    let low = high;
    while (low > 0 && Math.abs(e[low - 1]) > n * TINY) low--;
    if (low === high) {
      high--;
      continue;
    }
    // Chase towards the small end, and keep to that direction while on the same block.
    if (low > bottom || high < top) downwards = Math.abs(d[low]) >= Math.abs(d[high]);
    top = low;
    bottom = high;
    const run: Run = downwards
      ? { first: low, last: high, step: 1, shift: 0, left: u, right: v }
      : { first: high, last: low, step: -1, shift: -1, left: v, right: u };

    const spread = splitOrMeasure(d, e, run);
    if (spread < 0) continue;
    if (++sweeps > tuning.sweepsPerValue * n) {
      throw new ConvergenceError(`the singular values did not converge in ${sweeps - 1} sweeps`);
    }
    const { first, last, step, shift } = run;
    // A shift would cost the small values their relative accuracy where the block is ill-conditioned.
    const sigma =
      spread * n < 0.01 ? 0 : smallerSingularValue(d[last - step], e[last - step + shift], d[last]);
    if (sigma === 0 || (sigma / d[first]) ** 2 < EPSILON) sweepUnshifted(d, e, run);
    else sweepShifted(d, e, run, sigma);
  }
  for (let i = 0; i < n; i++) {
    if (d[i] < 0) v?.ws.kernels.scale(v.rows, -1, v.index(0, i));
    d[i] = Math.abs(d[i]);
  }
}

/** Zeroes a negligible entry and gives −1, or else estimates the smallest singular value over the largest. */
function splitOrMeasure(d: Float64Array, e: Float64Array, { first, last, step, shift }: Run): number {
  if (Math.abs(e[last - step + shift]) <= TOLERANCE * Math.abs(d[last])) {
    e[last - step + shift] = 0;
    return -1;
  }
  let mu = Math.abs(d[first]);
  let smallest = mu,
    largest = mu;
  for (let i = first; i !== last; i += step) {
    const link = Math.abs(e[i + shift]),
      next = Math.abs(d[i + step]);
    if (link <= TOLERANCE * mu) {
      e[i + shift] = 0;
      return -1;
    }
    mu = next * (mu / (mu + link));
    if (mu < smallest) smallest = mu;
    if (link > largest) largest = link;
    if (next > largest) largest = next;
  }
  return smallest / largest;
}

/** Of [[f, g], [0, h]]. */
function smallerSingularValue(f: number, g: number, h: number): number {
  const a = Math.abs(f),
    b = Math.abs(h);
  return (a / ((hypot(a + b, g) + hypot(a - b, g)) / 2)) * b;
}

function turnVectors({ left, right, step }: Run, i: number): void {
  right?.ws.kernels.rotate(right.rows, right.index(0, i), right.index(0, i + step), rightTurn.c, rightTurn.s);
  left?.ws.kernels.rotate(left.rows, left.index(0, i), left.index(0, i + step), leftTurn.c, leftTurn.s);
}

/** Has no subtraction, so every entry keeps its relative accuracy. */
function sweepUnshifted(d: Float64Array, e: Float64Array, run: Run): void {
  const { first, last, step, shift } = run;
  rightTurn.c = leftTurn.c = 1;
  for (let i = first; i !== last; i += step) {
    const r = rightTurn.annihilate(d[i] * rightTurn.c, e[i + shift]);
    if (i !== first) e[i - step + shift] = leftTurn.s * r;
    d[i] = leftTurn.annihilate(leftTurn.c * r, d[i + step] * rightTurn.s);
    turnVectors(run, i);
  }
  const corner = d[last] * rightTurn.c;
  d[last] = corner * leftTurn.c;
  e[last - step + shift] = corner * leftTurn.s;
}

function sweepShifted(d: Float64Array, e: Float64Array, run: Run, sigma: number): void {
  const { first, last, step, shift } = run;
  // (f, bulge) is the first column of BᵀB − σ²I, divided by d[first].
  let f = (Math.abs(d[first]) - sigma) * (withSign(1, d[first]) + sigma / d[first]);
  let bulge = e[first + shift];
  for (let i = first; i !== last; i += step) {
    const link = i + shift,
      next = i + step;
    const r = rightTurn.annihilate(f, bulge);
    if (i !== first) e[link - step] = r;
    const above = rightTurn.c * e[link] - rightTurn.s * d[i],
      corner = rightTurn.c * d[next];
    d[i] = leftTurn.annihilate(rightTurn.c * d[i] + rightTurn.s * e[link], rightTurn.s * d[next]);
    f = leftTurn.c * above + leftTurn.s * corner;
    d[next] = leftTurn.c * corner - leftTurn.s * above;
    if (next !== last) {
      bulge = leftTurn.s * e[link + step];
      e[link + step] *= leftTurn.c;
    }
    turnVectors(run, i);
  }
  e[last - step + shift] = f;
}
