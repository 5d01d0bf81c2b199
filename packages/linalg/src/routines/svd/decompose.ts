import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { checkLoaded, load, loadTransposed } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { type Footprint, withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { rescaled, scaleIntoRange } from '../blas/scaling.js';
import { sortWithColumns } from '../blas/sort.js';
import { applyReflectors } from '../householder/reflectors.js';
import { factorQr } from '../qr/factor.js';
import { mergeFootprint } from '../secular/merge.js';
import { divideBidiagonal } from './divide.js';
import { diagonalizeBidiagonal } from './implicit-qr.js';
import { reduceToBidiagonal } from './reduce.js';

/** An SVD that is still in the arena, of the matrix divided by 2^exponent. */
export interface SvdViews {
  readonly u: View;
  readonly s: Float64Array;
  readonly v: View;
  readonly exponent: number;
  /** Free storage of the matrix's size, in either layout. */
  readonly spare: View;
}

/** `results` are new matrices that `use` will fill. */
export function withSvd<T>(
  a: Entries,
  full: boolean,
  use: (svd: SvdViews) => T,
  results: readonly Entries[] = [],
): T {
  const m = Math.max(a.rows, a.cols),
    n = Math.min(a.rows, a.cols);
  return withWorkspace([[m, n], [m, full ? m : n], [n, n], ...svdFootprint(n)], (ws) => {
    const tall = loadTall(ws, a),
      exponent = scaleIntoRange(tall);
    for (const { data } of results) ws.touchLater(data);
    const u = ws.identity(m, full ? m : n),
      v = ws.identity(n);
    const s = decomposeTall(tall, u, v);
    return use(
      a.rows > a.cols ? { u, s, v, exponent, spare: tall } : { u: v, s, v: u, exponent, spare: tall.t },
    );
  });
}

export function singularValuesOf(a: Entries): Float64Array {
  const m = Math.max(a.rows, a.cols),
    n = Math.min(a.rows, a.cols);
  if (n === 0) return new Float64Array(0);
  return withWorkspace([[m, n]], (ws) => {
    let work = loadTall(ws, a);
    const exponent = scaleIntoRange(work);
    if (isVeryTall(work)) work = factorQr(work).vectors.block(0, 0, n).clearBelow();
    const { d, e } = reduceToBidiagonal(work);
    diagonalizeBidiagonal(d, e);
    return rescaled(d.slice().sort().reverse(), exponent);
  });
}

/** A or Aᵀ, whichever has more rows. */
function loadTall(ws: Workspace, a: Entries): View {
  return checkLoaded(a.rows > a.cols ? load(ws, a) : loadTransposed(ws, a), a);
}

function isVeryTall({ rows, cols }: View): boolean {
  return rows >= tuning.qrFirstRatio * cols;
}

/** What `decomposeTall` borrows, for n columns. */
export function svdFootprint(n: number): Footprint {
  return [[n, n], ...mergeFootprint(n)];
}

/** Gives the singular values of an A in range with m ≥ n, which it overwrites. U and V come in as identities. */
export function decomposeTall(a: View, u: View, v: View): Float64Array {
  const { ws, cols: n } = a;
  if (n === 0) return new Float64Array(0);
  return ws.scope(() => {
    // Reducing the triangle of a very tall matrix is cheaper than reducing the matrix.
    const outer = isVeryTall(a) ? factorQr(a) : undefined;
    const work = outer ? a.block(0, 0, n).clone().clearBelow() : a;
    const { d, e, q, p } = reduceToBidiagonal(work);
    const corner = u.block(0, 0, n, n);
    divideBidiagonal(d, e, corner, v);
    sortWithColumns(d, -1, corner, v);
    applyReflectors(p, v.block(1, 0));
    applyReflectors(q, outer ? corner : u);
    if (outer) applyReflectors(outer, u);
    return d.slice();
  });
}
