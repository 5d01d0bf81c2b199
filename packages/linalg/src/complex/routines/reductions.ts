// The two-sided reductions, blocked as the real ones are. Within a panel the rest of A is only implied, as A − L·Rᴴ.
import { tuning } from '../../kernels/tuning.js';
import { addProduct, addScaled, multiply, productOf, scale } from './blas.js';
import {
  applyBlock,
  applyReflectors,
  extendTriangle,
  makeReflector,
  makeReflectorIn,
  type Reflectors,
} from './householder.js';
import { type Complex, conjugate, real, times } from './scalar.js';
import { ComplexView } from './view.js';

/** y = (A − L·Rᴴ)·x */
function impliedTimes(
  a: ComplexView,
  l: ComplexView,
  r: ComplexView,
  x: ComplexView,
  y: ComplexView,
): ComplexView {
  multiply(a, x, y);
  a.ws.scope(() => addProduct(-1, l, productOf(r.h, x), y));
  return y;
}

/** Takes the steps panel by panel. Each gets the k columns of L and R that are in use, and fills two more. */
function inPanels(
  a: ComplexView,
  step: (j: number, left: ComplexView, right: ComplexView, k: number) => void,
): void {
  const { ws, rows: m, cols: n } = a;
  ws.scope(() => {
    const width = Math.min(n, tuning.panel);
    const left = ComplexView.create(ws, m, 2 * width),
      right = ComplexView.create(ws, n, 2 * width);
    for (let first = 0; first < n; first += width) {
      const end = Math.min(n, first + width);
      for (let j = first, k = 0; j < end; j++, k += 2) {
        addProduct(-1, left.block(j, 0, m - j, k), right.block(j, 0, 1, k).h, a.column(j, j));
        step(j, left, right, k);
      }
      if (end < n) addProduct(-1, left.block(end, 0), right.block(end, 0).h, a.block(end, end));
    }
  });
}

/** A = Q·T·Qᴴ with T real, for a Hermitian A with n ≥ 1 and both triangles. Q acts on all rows but the first. */
export function reduceToTridiagonal(a: ComplexView): { d: Float64Array; e: Float64Array; q: Reflectors } {
  const { ws, rows: n } = a;
  const d = ws.array(n),
    e = ws.array(n).fill(0),
    taus: Complex[] = [];
  inPanels(a, (j, left, right, k) => {
    const rest = n - j - 1;
    d[j] = a.re.get(j, j);
    if (rest === 0) return;
    const v = left.column(k, j + 1),
      w = left.column(k + 1, j + 1);
    const tau = (taus[j] = makeReflectorIn(a.column(j, j + 1), v));
    e[j] = a.re.get(j + 1, j);
    // w = p − (τ̄/2)·(vᴴ·p)·v, with p = τ·A·v. Aᴴ stands for A, as its product reads by columns.
    scale(
      impliedTimes(
        a.block(j + 1, j + 1).h,
        left.block(j + 1, 0, rest, k),
        right.block(j + 1, 0, rest, k),
        v,
        w,
      ),
      tau,
    );
    addScaled(
      w,
      -times(
        conjugate(tau),
        ws.scope(() => productOf(v.h, w).get(0, 0)),
      ).re / 2,
      v,
    );
    right.column(k, j + 1).assign(w);
    right.column(k + 1, j + 1).assign(v);
  });
  return { d, e, q: { vectors: a.block(1, 0, n - 1, n - 1), tau: taus } };
}

/** A = Q·B·Pᴴ with B real and upper bidiagonal, for m ≥ n ≥ 1. P acts on all rows but the first. */
export function reduceToBidiagonal(a: ComplexView): {
  d: Float64Array;
  e: Float64Array;
  q: Reflectors;
  p: Reflectors;
} {
  const { ws, rows: m, cols: n } = a;
  const d = ws.array(n),
    e = ws.array(n).fill(0),
    tauQ: Complex[] = [],
    tauP: Complex[] = [];
  inPanels(a, (j, left, right, k) => {
    const rest = n - j - 1,
      v = left.column(k, j);
    tauQ[j] = makeReflectorIn(a.column(j, j), v);
    d[j] = a.re.get(j, j);
    if (rest === 0) return;
    const earlier = right.block(j + 1, 0, rest, k + 1);
    scale(
      impliedTimes(
        a.block(j, j + 1).h,
        earlier.columns(0, k),
        left.block(j, 0, m - j, k),
        v,
        earlier.column(k),
      ),
      tauQ[j],
    );

    const row = a.block(j, j + 1, 1),
      u = right.column(k + 1, j + 1).assign(row.h);
    addProduct(-1, earlier, left.block(j, 0, 1, k + 1).h, u);
    tauP[j] = makeReflector(u);
    e[j] = u.re.get(0, 0);
    row.assign(u.t);
    u.set(0, 0, real(1));
    scale(
      impliedTimes(
        a.block(j + 1, j + 1),
        left.block(j + 1, 0, m - j - 1, k + 1),
        earlier,
        u,
        left.column(k + 1, j + 1),
      ),
      tauP[j],
    );
  });
  return { d, e, q: { vectors: a, tau: tauQ }, p: { vectors: a.block(0, 1, n - 1).t, tau: tauP } };
}

/** A = Q·H·Qᴴ, for a square A, which becomes H. Where `q` is given, it comes in as the identity. */
export function reduceToHessenberg(a: ComplexView, q?: ComplexView): void {
  const { ws, rows: n } = a;
  if (n < 3) return;
  const tau: Complex[] = [],
    width = n < 4 * tuning.panel ? Math.ceil(tuning.panel / 3) : tuning.panel;
  for (let first = 0; first < n - 2; first += width)
    ws.scope(() => reducePanel(a, first, Math.min(width, n - 2 - first), tau));
  if (q) applyReflectors({ vectors: a.block(1, 0, n - 1, n - 2), tau }, q.block(1, 1), false, true);
  a.clearBelow(1);
}

/** The panel's reflectors are I − V·T·Vᴴ, and Y = A·V·T. */
function reducePanel(a: ComplexView, first: number, width: number, taus: Complex[]): void {
  const { ws } = a;
  const lower = a.block(first + 1, first),
    m = lower.rows;
  const v = ComplexView.zeros(ws, m, width),
    y = ComplexView.create(ws, m, width),
    t = ComplexView.zeros(ws, width, width);
  for (let j = 0; j < width; j++) {
    ws.scope(() => {
      const column = lower.column(j),
        earlier = v.columns(0, j),
        own = v.column(j, j);
      if (j > 0) {
        addProduct(-1, y.columns(0, j), earlier.block(j - 1, 0, 1).h, column);
        addProduct(-1, earlier, productOf(t.block(0, 0, j, j).h, productOf(earlier.h, column)), column);
      }
      const tau = (taus[first + j] = makeReflectorIn(column.block(j, 0), own));
      const overlaps = productOf(earlier.block(j, 0).h, own),
        image = multiply(lower.columns(j + 1), own, y.column(j));
      addProduct(-1, y.columns(0, j), overlaps, image);
      scale(image, tau);
      extendTriangle(t, j, tau, overlaps);
    });
  }
  const rest = lower.columns(width);
  addProduct(-1, y, v.block(width - 1, 0).h, rest);
  applyBlock({ v, t }, rest, true);
  applyBlock({ v, t }, a.block(0, first + 1, first + 1).h, true);
}
