import { ConvergenceError } from '@grid/core';
import { EPSILON, TINY } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Footprint } from '../../kernels/workspace/workspace.js';
import { maxAbs } from '../blas/scaling.js';
import { deflateEarly } from './early-deflation.js';
import type { SchurProblem, ShiftPair } from './problem.js';
import { type Replay, replayFootprint, runReplays } from './replay.js';
import { cornerShifts, exceptionalShifts } from './shifts.js';
import { standardize } from './standardize.js';
import { listLength, sweep } from './sweep.js';

/** Every so many sweeps without a deflation, the shifts are exceptional. */
export const EXCEPTIONAL_PERIOD = 8;
/** After so many, an entry may also be dropped for being small beside the whole matrix. */
export const PATIENCE = 3 * EXCEPTIONAL_PERIOD;

export function bulgesFor(n: number): number {
  return Math.max(2, Math.round((tuning.shiftsPerRoot * Math.sqrt(n)) / 2));
}

export function windowFor(n: number): number {
  return Math.ceil(2 * bulgesFor(n) * tuning.windowPerShift);
}

/** What `toSchurForm` borrows. */
export function schurFootprint(n: number): Footprint {
  const size = Math.min(n, windowFor(n));
  return [[n, size], [n, 4 * bulgesFor(n)], [size, 12 * size], ...replayFootprint(n, 3 * size)];
}

/** Brings a Hessenberg matrix, scaled into range, to real Schur form by the QR algorithm. */
export function toSchurForm(problem: SchurProblem): void {
  const { ws, rows: n } = problem.t;
  ws.scope(() => iterate(problem, ws.vector(listLength(n, bulgesFor(n)))));
}

function iterate(problem: SchurProblem, list: number): void {
  const { t } = problem;
  const { ws, rows: n } = t;
  // Z takes a long sweep's reflectors later, on the threads, while the caller is busy with the next window.
  let pending: Replay[] = [];
  const catchUp = (meanwhile?: () => void): void => {
    if (pending.length > 0) runReplays(ws, pending, meanwhile);
    else meanwhile?.();
    pending = [];
  };
  // Converged 2×2 blocks wait until the end, since Z would have to catch up for each.
  const pairs: number[] = [];
  for (let high = n - 1, stalled = 0, sweeps = 0; high > 0;) {
    const floor = stalled < PATIENCE ? (n * TINY) / EPSILON : EPSILON * maxAbs(t);
    let low = high;
    while (low > 0 && !isNegligible(t, low, floor)) low--;
    if (low > 0) t.set(low, low - 1, 0);
    if (high - low < 2) {
      if (low < high) pairs.push(low);
      high = low - 1;
      stalled = 0;
      continue;
    }
    if (++sweeps > tuning.sweepsPerValue * n) {
      throw new ConvergenceError(`the eigenvalues did not converge in ${sweeps - 1} sweeps`);
    }

    let shifts: ShiftPair[] = [];
    let bottom = high;
    if (high - low >= tuning.multishiftSize) {
      const size = Math.min(windowFor(n), (high - low) >> 1);
      const early = deflateEarly(problem, low, high, size, toSchurForm, catchUp);
      bottom -= early.deflated;
      if (early.deflated > tuning.skipSweep * size) continue;
      shifts = early.shifts.slice(0, bulgesFor(n));
    }
    if (++stalled % EXCEPTIONAL_PERIOD === 0) {
      const attempt = stalled / EXCEPTIONAL_PERIOD;
      shifts = [exceptionalShifts(t, attempt % 2 === 1 ? bottom : low + 2, low, attempt)];
    }
    catchUp();
    pending = sweep(problem, low, bottom, shifts.length > 0 ? shifts : [cornerShifts(t, bottom)], list);
  }
  catchUp();
  for (const row of pairs) standardize(problem, row);
}

/** Whether the subdiagonal entry of row i can be dropped, by Ahues and Tisseur's test, which spares graded matrices. */
function isNegligible(t: View, i: number, floor: number): boolean {
  const c = Math.abs(t.get(i, i - 1));
  if (c <= floor) return true;
  const a = t.get(i - 1, i - 1),
    d = t.get(i, i);
  const beside =
    (i > 1 ? Math.abs(t.get(i - 1, i - 2)) : 0) + (i + 1 < t.rows ? Math.abs(t.get(i + 1, i)) : 0);
  if (c > EPSILON * (Math.abs(a) + Math.abs(d) || beside)) return false;
  // Dropping c moves the eigenvalue near d by about b·c / (a − d).
  const b = Math.abs(t.get(i - 1, i)),
    gap = Math.abs(a - d),
    scale = b + c + gap + Math.abs(d);
  return (
    c * (b / scale) <= Math.max(floor, EPSILON * Math.abs(d) * (Math.max(gap, EPSILON * Math.abs(d)) / scale))
  );
}
