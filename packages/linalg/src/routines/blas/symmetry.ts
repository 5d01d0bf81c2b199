import { DomainError } from '@grid/core';
import { EPSILON } from '../../kernels/scalar/float.js';
import { type Entries, requireSquare } from '../../kernels/workspace/entries.js';
import { checkLoaded, copyIn, loadTransposed } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { addScaled } from './combine.js';
import { maxAbs } from './scaling.js';

/** Mirrored entries may differ by this much of their scale, as they do after an inverse or a long product. */
export const TOLERANCE = 1e-10;
/** Mirrored entries that differ by this much of their scale differ by rounding. */
export const ROUNDING = 64 * EPSILON;
const TILE = 32;

/** Whether the first `count` columns equal the first rows exactly, as they mostly do, at the kernels' speed. */
function isMirrored(a: View, count: number): boolean {
  return a.ws.scope(() => maxAbs(addScaled(a.t.columns(0, count).clone(), -1, a.columns(0, count))) === 0);
}

/**
 * Averages mirrored entries into the lower triangle. It stops at the first pair that differs by more than
 * `allowed[i]·allowed[j]`, and gives its row and column.
 */
function symmetrize(a: View, allowed: number): [number, number] | undefined {
  const { start, ld, rows: n } = a;
  const { h } = a.ws;
  for (let left = 0; left < n; left += TILE) {
    if (n > 2 * TILE && isMirrored(a.block(left, left), Math.min(TILE, n - left))) continue;
    for (let i = left + 1; i < n; i++) {
      for (let j = left, end = Math.min(i, left + TILE); j < end; j++) {
        const lower = start + i + j * ld;
        const difference = h[start + j + i * ld] - h[lower];
        if (difference === 0) continue;
        if (Math.abs(difference) > h[allowed + i] * h[allowed + j]) return [i, j];
        h[lower] += difference / 2;
      }
    }
  }
  return undefined;
}

/**
 * Loads a symmetric matrix, of which the algorithms read the lower triangle. Asymmetry is measured against
 * the largest entry, or, for a matrix that should be `definite`, against each pair's diagonal entries.
 */
export function loadSymmetric(ws: Workspace, operation: string, a: Entries, definite = false): View {
  const n = requireSquare(operation, a).rows;
  const view = checkLoaded(loadTransposed(ws, a), a);
  const pair = ws.scope(() => {
    const allowed = ws.vector(n),
      largest = definite ? 0 : maxAbs(view);
    for (let i = 0; i < n; i++)
      ws.h[allowed + i] = Math.sqrt(TOLERANCE * (definite ? Math.abs(view.get(i, i)) : largest));
    return symmetrize(view, allowed);
  });
  if (pair === undefined) return view;
  const [i, j] = pair;
  throw new DomainError(
    `${operation} needs a symmetric matrix, but row ${j}, column ${i} has ${a.data[j * n + i]} ` +
      `and row ${i}, column ${j} has ${a.data[i * n + j]}; pass { triangle: 'lower' } or 'upper' to read one side only`,
  );
}

/** Copies the lower triangle over the upper one. */
export function mirrorLower(a: View): View {
  for (let j = 0; j < a.cols - 1; j++) {
    a.ws.kernels.transpose(a.rows - j - 1, 1, a.index(j + 1, j), 0, a.index(j, j + 1), a.ld);
  }
  return a;
}

/**
 * Makes A symmetric where that changes no entry by more than rounding could have, beside the largest of its
 * row and column. Otherwise it leaves A as it was. With `offDiagonal`, the diagonal does not count as the largest.
 */
export function symmetrizeIfRounded(view: View, a: Entries, offDiagonal = false): boolean {
  const { ws, rows: n } = view;
  const mismatch = ws.scope(() => {
    const allowed = ws.vector(n);
    for (let j = 0; j < n; j++) {
      const diagonal = view.get(j, j);
      if (offDiagonal) view.set(j, j, 0);
      ws.h[allowed + j] = Math.sqrt(ROUNDING * ws.kernels.maxAbs(n, view.index(0, j)));
      view.set(j, j, diagonal);
    }
    return symmetrize(view, allowed);
  });
  if (mismatch && mismatch[0] > 1) copyIn(view, a);
  return mismatch === undefined;
}
