import { ConvergenceError } from '@grid/core';
import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut, type Footprint, type Workspace } from '../../kernels/workspace/workspace.js';
import { partsOfSum } from '../blas/matrix-vector.js';
import { multiply } from '../blas/multiply.js';
import { identityOrder } from '../blas/permute.js';
import { BOTTOM, type Deflation, TOP } from './deflate.js';

/** A root takes as long as about this many multiplications for each pole. */
const ROOT_WORK = 40;

/** What a merge of n columns borrows. A half keeps no more columns than it had: each that it gains takes the place of one of its own. */
export function mergeFootprint(n: number): Footprint {
  return [
    [n, n],
    [(n >> 1) + 2, (n >> 1) + 2],
    [n, 24],
  ];
}

/** The eigenvectors of diag(p) + ρ·z·zᵀ, over the columns that deflation kept. */
export interface Merged extends Deflation {
  readonly roots: Float64Array;
  /** A column of length 1 for each root. Row i belongs to column `grouped[i]` of the old vectors. */
  readonly vectors: View;
  /** The index of −1 over each column's length before that. */
  readonly scales: number;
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
  const { h } = ws;
  const { kept, support } = deflation;
  const k = kept.length,
    parts = partsOfSum(ROOT_WORK * k * k);
  const poles = ws.vector(k),
    weights = ws.vector(k),
    scales = ws.vector(k),
    order = ws.integers(k);
  const roots = ws.array(k),
    vectors = ws.matrix(k, k),
    scratch = ws.matrix(k, parts),
    products = ws.matrix(k, parts).fill(1);
  const rows = identityOrder(k).sort((i, j) => support[kept[i]] - support[kept[j]]);
  kept.forEach((column, i) => {
    h[poles + i] = d[column];
    h[weights + i] = rho * z[column] * z[column];
    ws.arena.i32[order + i] = rows[i];
  });
  const forEachRoot = (task: (kernels: Deferred<Kernels>, j: number, part: number) => void): void =>
    ws.share(parts, (kernels, part) => {
      for (let j = cut(k, part / parts, 1), end = cut(k, (part + 1) / parts, 1); j < end; j++)
        task(kernels, j, part);
    });

  forEachRoot((kernels, j, part) =>
    // prettier-ignore
    kernels.secularRoot(
      k, j, poles, squared, weights, vectors.index(0, j), products.index(0, part), scratch.index(0, part), roots.byteOffset / 8 + j,
    ),
  );
  if (roots.includes(NaN)) throw new ConvergenceError('the secular equation did not converge');
  // Gu and Eisenstat: the computed roots are exact for a nearby z, which Löwner's product gives.
  // Vectors made from that z are orthogonal however close the roots are.
  const exact = products.start;
  kept.forEach((column, i) => {
    for (let part = 1; part < parts; part++) h[exact + i] *= products.get(i, part);
    h[exact + i] = Math.sign(z[column]) * Math.sqrt(h[exact + i]);
  });
  forEachRoot((kernels, j, part) =>
    kernels.secularVector(k, exact, order, vectors.index(0, j), scratch.index(0, part), scales + j),
  );
  return { kept, support, roots, vectors, scales, grouped: rows.map((i) => kept[i]) };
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
    ws.shareRange(columns.length, 4 * half.rows * columns.length, (kernels, first, count) => {
      for (let i = first; i < first + count; i++)
        kernels.copyColumns(half.rows, 1, half.index(0, columns[i]), 0, gathered.index(0, i), 0);
    });
    for (const [from, to] of moves)
      ws.kernels.copyColumns(half.rows, 1, half.index(0, from), 0, half.index(0, to), 0);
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
