import { ConvergenceError } from '@grid/core';
import { EPSILON, hypot, TINY, withSign } from '../../kernels/scalar/float.js';
import { Rotation } from '../../kernels/scalar/rotation.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';

/** A bulge cannot pass links this much smaller than their block without underflow, so they count as 0. */
const IMPASSABLE = 1e-100;

const turn = /* @__PURE__ */ new Rotation();

/**
 * Diagonalises a symmetric tridiagonal matrix by implicit QR with Wilkinson's shift. `d` becomes the
 * eigenvalues, unsorted, and the rotations are applied to the columns of Q.
 */
export function diagonalizeTridiagonal(d: Float64Array, e: Float64Array, q?: View): void {
  const n = d.length;
  let sweeps = 0;
  for (let low = 0, high = 0; low < n; low = ++high) {
    let norm = Math.abs(d[low]);
    for (; high < n - 1 && !isNegligible(d, e, high, TINY); high++)
      norm = Math.max(norm, Math.abs(e[high]), Math.abs(d[high + 1]));
    const floor = Math.max(TINY, IMPASSABLE * norm);

    // Values converge at the end where the sweep stops, which should be the small end of a graded block.
    const step = Math.abs(d[low]) >= Math.abs(d[high]) ? 1 : -1,
      shift = step > 0 ? 0 : -1;
    const start = step > 0 ? low : high;
    for (let last = step > 0 ? high : low; last !== start;) {
      let first = last;
      while (first !== start && !isNegligible(d, e, first - step + shift, floor)) first -= step;
      if (first !== start) e[first - step + shift] = 0;
      if (first === last) last -= step;
      else if (++sweeps <= tuning.sweepsPerValue * n) sweep(d, e, first, last, q);
      else throw new ConvergenceError(`the eigenvalues did not converge in ${sweeps - 1} sweeps`);
    }
  }
}

function isNegligible(d: Float64Array, e: Float64Array, i: number, floor: number): boolean {
  const link = Math.abs(e[i]),
    a = Math.abs(d[i]),
    b = Math.abs(d[i + 1]);
  // The arithmetic mean bounds the geometric one, and spares most links the square roots.
  return link <= floor || (link <= EPSILON * (a + b) && link <= (EPSILON / 2) * Math.sqrt(a) * Math.sqrt(b));
}

function sweep(d: Float64Array, e: Float64Array, first: number, last: number, q: View | undefined): void {
  const step = first < last ? 1 : -1,
    shift = step > 0 ? 0 : -1;
  const corner = e[last - step + shift],
    half = (d[last - step] - d[last]) / 2;
  const wilkinson = d[last] - corner * (corner / (half + withSign(hypot(half, corner), half)));
  let f = d[first] - wilkinson,
    bulge = e[first + shift];
  for (let i = first; i !== last; i += step) {
    const link = i + shift,
      next = i + step;
    const r = turn.annihilate(f, bulge);
    const { c, s } = turn;
    if (i !== first) e[link - step] = r;
    const w = s * (d[next] - d[i]) + 2 * c * e[link];
    d[i] += s * w;
    d[next] -= s * w;
    f = c * w - e[link];
    if (next !== last) {
      bulge = s * e[link + step];
      e[link + step] *= c;
    }
    q?.ws.kernels.rotate(q.rows, q.index(0, i), q.index(0, next), c, s);
  }
  e[last - step + shift] = f;
}
