import { NotPositiveDefiniteError } from '@grid/core';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import { reciprocalCondition } from '../solve/condition.js';
import { factorCholesky } from './factor.js';

/**
 * Like `factorCholesky`, and also refuses a singular matrix whose last pivots rounding happened to leave positive.
 * It judges the matrix with its diagonal scaled to ones, so the units of the unknowns do not matter.
 */
export function factorDefinite(a: View, name: string): void {
  const { ws, rows: n } = a;
  const roots = Float64Array.from({ length: n }, (_, i) => Math.sqrt(a.get(i, i)));
  let norm = 0;
  for (let j = 0; j < n; j++) {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += Math.abs(a.get(i, j)) / roots[i];
    norm = Math.max(norm, sum / roots[j]);
  }
  factorCholesky(a, name);
  const scaleRows = (x: View): View => {
    for (let j = 0; j < x.cols; j++) for (let i = 0; i < n; i++) x.set(i, j, x.get(i, j) * roots[i]);
    return x;
  };
  const rcond = reciprocalCondition(ws, n, norm, (x) => {
    solveLower(a, scaleRows(x));
    solveUpper(a.t, x);
    scaleRows(x);
  });
  requireDefinite(name, rcond);
}

export function requireDefinite(name: string, rcond: number): void {
  if (rcond >= EPSILON) return;
  throw new NotPositiveDefiniteError(
    `${name} is not positive definite: it is singular to working precision (reciprocal condition ${rcond.toPrecision(2)})`,
  );
}
