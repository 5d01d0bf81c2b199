import { ConvergenceError } from '@grid/core';
import { EPSILON, TINY } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { Footprint } from '../../kernels/workspace/workspace.js';
import { bulgesFor, EXCEPTIONAL_PERIOD, PATIENCE, windowFor } from '../../routines/schur/iterate.js';
import { maxAbs, multiply, scaleIntoRange } from './blas.js';
import { applyReflectors, makeReflector } from './householder.js';
import { reduceToHessenberg } from './reductions.js';
import {
  type Complex,
  conjugate,
  divide,
  exponential,
  largerPart,
  minus,
  plus,
  real,
  scaled,
  squareRoot,
  times,
} from './scalar.js';
import { ROW_TASKS, type SchurProblem, swapEigenvalues, sweep } from './sweep.js';
import { ComplexView } from './view.js';

/** The complex matrices that `decomposeSchur` borrows. */
export function schurFootprint(n: number): Footprint {
  const size = Math.min(n, windowFor(n));
  return [
    [n, size + 8],
    [size, 16 * size],
    [tuning.bulgeStrip, 4 * (ROW_TASKS + 2) * (size + 2)],
  ];
}

/** Overwrites A with T / 2ᵉ, and gives e. Q comes in as the identity; without it only T's diagonal is right. */
export function decomposeSchur(a: ComplexView, q: ComplexView | undefined): number {
  const exponent = scaleIntoRange(a);
  reduceToHessenberg(a, q);
  toSchurForm({ t: a, z: q });
  return exponent;
}

/** The QR algorithm, with the real one's rules for deflating and for when to give up a shift. */
function toSchurForm(problem: SchurProblem): void {
  const { t } = problem;
  const n = t.rows;
  for (let high = n - 1, stalled = 0, sweeps = 0; high > 0;) {
    const floor = stalled < PATIENCE ? (n * TINY) / EPSILON : EPSILON * maxAbs(t);
    let low = high;
    while (low > 0 && !isNegligible(t, low, floor)) low--;
    if (low > 0) t.set(low, low - 1, real(0));
    if (low === high) {
      high--;
      stalled = 0;
      continue;
    }
    if (++sweeps > tuning.sweepsPerValue * n)
      throw new ConvergenceError(`the eigenvalues did not converge in ${sweeps - 1} sweeps`);

    let shifts: Complex[] = [],
      bottom = high;
    if (high - low >= tuning.multishiftSize) {
      const size = Math.min(windowFor(n), (high - low) >> 1);
      const open = t.ws.scope(() => deflateEarly(problem, low, high, size));
      bottom -= size - open.length;
      if (high - bottom > tuning.skipSweep * size) continue;
      shifts = open.slice(0, 2 * bulgesFor(n));
    }
    if (++stalled % EXCEPTIONAL_PERIOD === 0) {
      // These circle a diagonal entry by the golden angle, so no two attempts are alike.
      const attempt = stalled / EXCEPTIONAL_PERIOD,
        i = attempt % 2 === 1 ? bottom : low + 1;
      const turn = exponential({ re: 0, im: 0.7 + 2.399963 * attempt });
      shifts = [plus(t.get(i, i), scaled(turn, largerPart(t.get(i, i - 1))))];
    }
    sweep(problem, low, bottom, shifts.length > 0 ? shifts : [cornerShift(t, bottom)]);
  }
}

/** Ahues and Tisseur's test: dropping c moves the eigenvalue near d by about b·c / (a − d). */
function isNegligible(t: ComplexView, i: number, floor: number): boolean {
  const sizeAt = (row: number, col: number): number =>
    col >= 0 && row < t.rows ? largerPart(t.get(row, col)) : 0;
  const c = sizeAt(i, i - 1),
    d = sizeAt(i, i);
  if (c <= floor) return true;
  if (c > EPSILON * (sizeAt(i - 1, i - 1) + d || sizeAt(i - 1, i - 2) + sizeAt(i + 1, i))) return false;
  const b = sizeAt(i - 1, i),
    gap = largerPart(minus(t.get(i - 1, i - 1), t.get(i, i))),
    scale = b + c + gap + d;
  return c * (b / scale) <= Math.max(floor, EPSILON * d * (Math.max(gap, EPSILON * d) / scale));
}

/** Wilkinson's shift: of the 2×2 block that ends at i, the eigenvalue nearer to its last entry. */
function cornerShift(t: ComplexView, i: number): Complex {
  const d = t.get(i, i),
    half = scaled(minus(t.get(i - 1, i - 1), d), 0.5);
  const mean = times(squareRoot(t.get(i - 1, i)), squareRoot(t.get(i, i - 1)));
  if (largerPart(mean) === 0) return d;
  const size = real(Math.max(largerPart(half), largerPart(mean)));
  const p = divide(half, size),
    u = divide(mean, size),
    root = squareRoot(plus(times(p, p), times(u, u)));
  const sum = times(conjugate(p), root).re >= 0 ? plus(p, root) : minus(p, root);
  return minus(d, times(mean, divide(u, sum)));
}

/** Aggressive early deflation in the last `size` rows. Gives the eigenvalues that stay, the likeliest to converge first. */
function deflateEarly({ t, z }: SchurProblem, low: number, high: number, size: number): Complex[] {
  const { ws } = t;
  const first = high + 1 - size,
    tie = t.get(first, first - 1),
    home = t.block(first, first, size, size);
  const w = home.clone(),
    v = ComplexView.identity(ws, size),
    window = { t: w, z: v },
    entry = ws.vector(4);
  toSchurForm(window);
  let open = size;
  for (let stuck = 0; stuck < open;) {
    const spike = largerPart(tie) * largerPart(v.get(0, open - 1));
    if (spike <= Math.max(TINY, EPSILON * (largerPart(w.get(open - 1, open - 1)) || largerPart(tie)))) open--;
    else {
      for (let k = open - 2; k >= stuck; k--) swapEigenvalues(window, k, entry);
      stuck++;
    }
  }
  const shifts = Array.from({ length: open }, (_, i) => w.get(i, i));
  if (open === size) return shifts;

  if (open > 1) {
    // Folds what is left of the spike into its first entry, and reduces the rows that this fills.
    const spike = v.block(0, 0, 1, open).h.clone(),
      corner = w.block(0, 0, open, open),
      q = ComplexView.identity(ws, open);
    const fold = { vectors: spike, tau: [makeReflector(spike)] };
    for (const side of [w.block(0, 0, open), corner.h, v.columns(0, open).h])
      applyReflectors(fold, side, true);
    reduceToHessenberg(corner, q);
    timesInPlace(w.block(0, open, open).h, q);
    timesInPlace(v.columns(0, open), q);
  }
  t.set(first, first - 1, open === 0 ? real(0) : times(tie, conjugate(v.get(0, 0))));
  home.assign(w);
  const top = z ? 0 : low;
  timesInPlace(t.block(top, first, first - top, size), v);
  if (z) {
    timesInPlace(t.block(first, high + 1, size).h, v);
    timesInPlace(z.columns(first, size), v);
  }
  return shifts;
}

/** A = A·V */
function timesInPlace(a: ComplexView, v: ComplexView): void {
  a.ws.scope(() => multiply(a.re.rowStep === 1 ? a.clone() : a.h.clone().h, v, a));
}
