import { TINY } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProduct } from '../blas/multiply.js';
import { sizeFrom } from './problem.js';
import { solveSmallSylvester } from './sylvester.js';

const unknowns = /* @__PURE__ */ new Float64Array(4);

/** A row near the middle of a quasi-triangular T that cuts no block; 0 where T is a single block. */
export function middleOf(t: View): number {
  if (t.rows <= sizeFrom(t, 0)) return 0;
  const middle = t.rows >> 1;
  return t.get(middle, middle - 1) === 0 ? middle : middle + 1;
}

/** Overwrites C with the X for which A·X + X·B = C, for quasi-triangular A and B, by halving the larger. */
export function solveTriangularSylvester(a: View, b: View, c: View): void {
  const { rows: p, cols: q } = c;
  const i = middleOf(a),
    j = middleOf(b);
  if (i > 0 && (p >= q || j === 0)) {
    const upper = c.block(0, 0, i),
      lower = c.block(i, 0);
    solveTriangularSylvester(a.block(i, i), b, lower);
    addProduct(-1, a.block(0, i, i), lower, upper);
    solveTriangularSylvester(a.block(0, 0, i, i), b, upper);
  } else if (j > 0) {
    const left = c.columns(0, j),
      right = c.columns(j);
    solveTriangularSylvester(a, b.block(0, 0, j, j), left);
    addProduct(-1, left, b.block(0, j, j), right);
    solveTriangularSylvester(a, b.block(j, j), right);
  } else {
    for (let k = 0; k < p * q; k++) unknowns[k] = c.get(k % p, Math.floor(k / p));
    solveSmallSylvester(a, 0, p, 0, q, 1, unknowns, TINY, b);
    for (let k = 0; k < p * q; k++) c.set(k % p, Math.floor(k / p), unknowns[k]);
  }
}
