import type { View } from '../../kernels/workspace/view.js';
import { permuteRows } from '../blas/permute.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import type { Solver } from '../solve/condition.js';
import { type Pivots, solvePivotBlock } from './factor.js';

/** Visits [[a, b], [b, c]] at i; b is 0 for a 1×1 block. */
export function forEachPivotBlock(
  { diagonal, beside }: Pivots,
  visit: (i: number, a: number, b: number, c: number) => void,
): void {
  for (let i = 0; i < diagonal.length; i += beside[i] === 0 ? 1 : 2)
    visit(i, diagonal[i], beside[i], diagonal[i + 1]);
}

export function ldlSolver(l: View, pivots: Pivots): Solver {
  return (x) => {
    solveLower(l, permuteRows(x, pivots.order), true);
    forEachPivotBlock(pivots, (i, a, b, c) => {
      if (b !== 0) solvePivotBlock(l.ws.h, a, b, c, x.start + i, x.start + i + 1, x.cols, x.ld);
      else for (let j = 0; j < x.cols; j++) x.set(i, j, x.get(i, j) / a);
    });
    solveUpper(l.t, x, true);
    permuteRows(x, pivots.order, true);
  };
}
