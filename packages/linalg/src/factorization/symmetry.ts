import { DomainError } from '@grid/core';
import { maxAbs } from '../blas/scaling.js';
import { type Entries, requireSquare } from '../matrix/arguments.js';
import { checkLoaded, loadTransposed } from '../workspace/transfer.js';
import type { View } from '../workspace/view.js';
import type { Workspace } from '../workspace/workspace.js';

/** Mirrored entries may differ by this much of their scale, as they do after an inverse or a long product. */
const TOLERANCE = 1e-10;
const TILE = 32;

/**
 * Averages mirrored entries into the lower triangle. It stops at the first pair that differs by more than
 * `allowed[i]·allowed[j]`, and gives its row and column.
 */
export function symmetrize(a: View, allowed: number): [number, number] | undefined {
  const { start, ld, rows: n } = a;
  const { h } = a.ws;
  for (let left = 0; left < n; left += TILE) {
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
      `and row ${i}, column ${j} has ${a.data[i * n + j]}`,
  );
}
