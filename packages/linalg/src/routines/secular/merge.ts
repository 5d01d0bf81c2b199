import type { View } from '../../kernels/workspace/view.js';
import type { Footprint, Workspace } from '../../kernels/workspace/workspace.js';
import { multiply } from '../blas/multiply.js';
import { identityOrder, permuteRows } from '../blas/permute.js';
import { norm2 } from '../blas/scaling.js';
import { BOTTOM, type Deflation, TOP } from './deflate.js';
import { findRoot } from './root.js';

/** What a merge of n columns borrows. */
export function mergeFootprint(n: number): Footprint {
  return [
    [n, n],
    [(n >> 1) + 2, n],
    [n, 8],
  ];
}

/** The eigenvectors of diag(p) + ρ·z·zᵀ, over the columns that deflation kept. */
export interface Merged extends Deflation {
  readonly roots: Float64Array;
  /** A column for each root, not normalised. Row i belongs to column `grouped[i]` of the old vectors. */
  readonly vectors: View;
  /** The kept columns, grouped by their support. */
  readonly grouped: number[];
}

/** The poles p are the values `d`, or their squares. */
export function solveSecular(
  ws: Workspace,
  d: Float64Array,
  z: Float64Array,
  rho: number,
  squared: 0 | 1,
  deflation: Deflation,
): Merged {
  const { h, kernels } = ws;
  const { kept, support } = deflation;
  const k = kept.length;
  const poles = ws.vector(k),
    weights = ws.vector(k),
    exact = ws.vector(k),
    gaps = ws.vector(k),
    ones = ws.vector(k);
  const roots = ws.array(k),
    vectors = ws.matrix(k, k);
  kept.forEach((column, i) => {
    h[poles + i] = d[column];
    h[weights + i] = rho * z[column] * z[column];
    h[exact + i] = h[ones + i] = 1;
  });

  // Gu and Eisenstat: the computed roots are exact for a nearby z, which Löwner's product gives.
  // Vectors made from that z are orthogonal however close the roots are.
  const equation = { ws, k, d: poles, squared, weights, sums: ws.vector(4) };
  for (let j = 0; j < k; j++) {
    roots[j] = findRoot(equation, j, vectors.index(0, j));
    kernels.poleGaps(k, poles, h[poles + j], squared, gaps);
    h[gaps + j] = -1;
    kernels.timesQuotient(k, exact, vectors.index(0, j), gaps, exact);
  }
  kept.forEach((column, i) => (h[exact + i] = Math.sign(z[column]) * Math.sqrt(h[exact + i])));
  for (let j = 0; j < k; j++) kernels.timesQuotient(k, ones, exact, vectors.index(0, j), vectors.index(0, j));

  const rows = identityOrder(k).sort((i, j) => support[kept[i]] - support[kept[j]]);
  return { kept, support, roots, vectors: permuteRows(vectors, rows), grouped: rows.map((i) => kept[i]) };
}

/** Scales each column to length 1, and gives the lengths that they had. */
export function normalize(vectors: View): number[] {
  const { ws, rows } = vectors;
  return identityOrder(vectors.cols).map((j) => {
    const length = norm2(ws, rows, vectors.index(0, j));
    ws.kernels.scale(rows, 1 / length, vectors.index(0, j));
    return length;
  });
}

/** The deflated columns that stand where the new vectors go, each with a place that falls free. */
function displaced({ kept }: Deflation): [from: number, to: number][] {
  const isKept = new Set(kept),
    free = kept.filter((j) => j >= kept.length);
  return identityOrder(kept.length)
    .filter((j) => !isKept.has(j))
    .map((from, i) => [from, free[i]]);
}

/** Multiplies the old vectors by the new into the first columns of Q, each half without its zero columns. */
export function updateVectors(q: View, splitRow: number, merged: Merged): void {
  const { ws } = q;
  const { grouped, support, vectors } = merged;
  const moves = displaced(merged);
  const updateHalf = (half: View, absent: number): void => {
    const columns = grouped.filter((j) => support[j] !== absent);
    const gathered = ws.matrix(half.rows, columns.length);
    const copy = (from: number, to: number): void => ws.kernels.copyColumns(half.rows, 1, from, 0, to, 0);
    columns.forEach((j, i) => copy(half.index(0, j), gathered.index(0, i)));
    for (const [from, to] of moves) copy(half.index(0, from), half.index(0, to));
    const first = absent === TOP ? grouped.length - columns.length : 0;
    multiply(gathered, vectors.block(first, 0, columns.length), half.columns(0, grouped.length));
  };
  ws.scope(() => updateHalf(q.block(0, 0, splitRow), BOTTOM));
  ws.scope(() => updateHalf(q.block(splitRow, 0), TOP));
}

/** Puts the values where `updateVectors` puts their columns, and undoes their scaling. */
export function updateValues(d: Float64Array, merged: Merged, scale: number): void {
  for (const [from, to] of displaced(merged)) d[to] = d[from];
  d.set(merged.roots);
  for (let i = 0; i < d.length; i++) d[i] *= scale;
}
