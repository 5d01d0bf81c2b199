import { tuning } from '../../kernels/tuning.js';
import type { MatrixSize } from '../../kernels/workspace/entries.js';
import type { Footprint, Workspace } from '../../kernels/workspace/workspace.js';
import { scale } from '../../routines/blas/combine.js';
import { sortWithColumns } from '../../routines/blas/sort.js';
import { mergeFootprint } from '../../routines/secular/merge.js';
import { divideBidiagonal } from '../../routines/svd/divide.js';
import { diagonalizeBidiagonal } from '../../routines/svd/implicit-qr.js';
import { scaleIntoRange } from './blas.js';
import { applyReflectors, factorQr } from './householder.js';
import { reduceToBidiagonal } from './reductions.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './view.js';

/** An SVD that is still in the arena, of the matrix divided by 2^exponent. */
export interface SvdViews {
  readonly u: ComplexView;
  readonly s: Float64Array;
  readonly v: ComplexView;
  readonly exponent: number;
  /** Free storage of the matrix's size, in either layout. */
  readonly spare: ComplexView;
}

/** A or Aᴴ, whichever has more rows. */
function loadTall(ws: Workspace, a: ComplexEntries): ComplexView {
  if (a.re.rows >= a.re.cols) return ComplexView.load(ws, a);
  const view = ComplexView.create(ws, a.re.cols, a.re.rows);
  scale(view.t.copyIn(a).im.t, -1);
  return view.checked(a);
}

function isVeryTall({ rows, cols }: MatrixSize): boolean {
  return rows >= tuning.qrFirstRatio * cols;
}

export function withSvd<T>(a: ComplexEntries, full: boolean, use: (svd: SvdViews) => T): T {
  const { rows, cols } = a.re;
  const m = Math.max(rows, cols),
    n = Math.min(rows, cols);
  const footprint: Footprint = [
    [m, n],
    [m, full ? m : n],
    [n, n],
    [n, isVeryTall({ rows: m, cols: n }) ? n : 0],
  ];
  return withComplexWorkspace(
    footprint,
    (ws) => {
      const tall = loadTall(ws, a),
        exponent = scaleIntoRange(tall);
      const u = ComplexView.identity(ws, m, full ? m : n),
        v = ComplexView.identity(ws, n);
      const s = n === 0 ? new Float64Array(0) : ws.scope(() => decomposeTall(tall, u, v));
      return use(
        rows >= cols ? { u, s, v, exponent, spare: tall } : { u: v, s, v: u, exponent, spare: tall.t },
      );
    },
    mergeFootprint(n),
  );
}

/** Gives the singular values of an A in range with m ≥ n ≥ 1, which it overwrites. U and V come in as identities. */
function decomposeTall(a: ComplexView, u: ComplexView, v: ComplexView): Float64Array {
  const n = a.cols,
    outer = isVeryTall(a) ? factorQr(a) : undefined;
  const { d, e, q, p } = reduceToBidiagonal(outer ? a.block(0, 0, n).clone().clearBelow() : a);
  const corner = u.block(0, 0, n, n);
  divideBidiagonal(d, e, corner.re, v.re);
  sortWithColumns(d, -1, corner.re, v.re);
  applyReflectors(p, v.block(1, 0));
  applyReflectors(q, outer ? corner : u);
  if (outer) applyReflectors(outer, u);
  return d.slice();
}

/** The singular values, descending, of the matrix divided by 2^exponent. */
export function singularValuesOf(a: ComplexEntries): { s: Float64Array; exponent: number } {
  const { rows, cols } = a.re;
  return withComplexWorkspace([[Math.max(rows, cols), Math.min(rows, cols)]], (ws) => {
    let work = loadTall(ws, a);
    const exponent = scaleIntoRange(work);
    if (work.cols === 0) return { s: new Float64Array(0), exponent };
    if (isVeryTall(work)) work = factorQr(work).vectors.block(0, 0, work.cols).clearBelow();
    const { d, e } = reduceToBidiagonal(work);
    diagonalizeBidiagonal(d, e);
    return { s: d.slice().sort().reverse(), exponent };
  });
}
