import { doubledKernels } from '../../kernels/doubled.js';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import { applyReflectors, type Reflectors } from '../householder/reflectors.js';

const MAX_STEPS = 12;

/** Overwrites the column b with b − A·x − r, summed in doubled precision and rounded once. */
export function subtractDoubled(b: View, a: View, x: View, r?: View): void {
  const { ws, rows } = b;
  const doubled = ws.arena.kernels(doubledKernels);
  ws.scope(() => {
    const low = ws.zeros(rows, 1).start;
    if (r) doubled.addScaledDoubled(rows, -1, r.start, b.start, low);
    for (let j = 0; j < a.cols; j++)
      doubled.addScaledDoubled(rows, -x.get(j, 0), a.index(0, j), b.start, low);
    ws.kernels.addScaled(rows, 1, low, b.start);
  });
}

/**
 * The least-squares X for an A = Q·R of full column rank, by Björck's refinement of the system
 * r + A·x = b, Aᵀ·r = 0. Refining the residual r along with x is what wins the digits back where r is large.
 */
export function solveRefined(a: View, q: Reflectors, b: View, x: View): void {
  const { ws, rows: m, cols: n } = a;
  const { kernels } = ws;
  const doubled = ws.arena.kernels(doubledKernels);
  const triangle = q.vectors.block(0, 0, n, n);
  ws.scope(() => {
    const r = ws.zeros(m, b.cols),
      f = b.clone(),
      g = ws.zeros(n, b.cols),
      dx = ws.matrix(n, b.cols);
    const lastChange = Array<number>(b.cols).fill(Infinity);
    x.fill(0);
    for (let step = 0; step < MAX_STEPS && lastChange.some((change) => change > 0); step++) {
      // With Qᵀ·f = (c, d) and h = R⁻ᵀ·g, the corrections are dx = R⁻¹·(c − h) and dr = Q·(h, d).
      applyReflectors(q, f, true);
      solveLower(triangle.t, g);
      dx.assign(f.block(0, 0, n));
      for (let j = 0; j < b.cols; j++) kernels.addScaled(n, -1, g.index(0, j), dx.index(0, j));
      solveUpper(triangle, dx);
      f.block(0, 0, n).assign(g);
      applyReflectors(q, f);

      for (let j = 0; j < b.cols; j++) {
        if (lastChange[j] === 0) continue;
        const change = kernels.maxAbs(n, dx.index(0, j));
        // The first correction may well be as large as x; after it, growth means that rounding has taken over.
        const improves = step < 2 || change < lastChange[j];
        if (improves) {
          kernels.addScaled(n, 1, dx.index(0, j), x.index(0, j));
          kernels.addScaled(m, 1, f.index(0, j), r.index(0, j));
        }
        lastChange[j] = improves && change > EPSILON * kernels.maxAbs(n, x.index(0, j)) ? change : 0;
        if (lastChange[j] === 0 && step > 0) continue;
        lastChange[j] ||= Infinity;
        subtractDoubled(f.columns(j, 1).assign(b.columns(j, 1)), a, x.columns(j, 1), r.columns(j, 1));
        for (let i = 0; i < n; i++) g.set(i, j, -doubled.dotDoubled(m, a.index(0, i), r.index(0, j)));
      }
    }
  });
}
