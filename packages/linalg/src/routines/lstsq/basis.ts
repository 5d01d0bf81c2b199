import type { View } from '../../kernels/workspace/view.js';
import { identityOrder, permuteColumns } from '../blas/permute.js';
import { norm2, scaleToUnit } from '../blas/scaling.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import type { Reflectors } from '../householder/reflectors.js';
import { factorQrPivoted } from '../qr/factor-pivoted.js';
import { factorQr } from '../qr/factor.js';
import { irregularVector, triangleCondition } from '../solve/condition.js';

/** A largest independent set of A's columns, and their QR factors. */
export interface Basis {
  readonly rank: number;
  /** Column j now is column `order[j]` as it was. The independent ones come first. */
  readonly order: number[];
  /** One reflector for each independent column. */
  readonly q: Reflectors;
}

/** Reorders the columns of A, and factors them into `work`. Pivots under `tolerance` × the first count as 0. */
export function findBasis(a: View, work: View, tolerance: number): Basis {
  const { ws, rows: m, cols: n } = a;
  let order = identityOrder(n);
  const reorder = (permutation: number[]): void => {
    permuteColumns(a, permutation);
    order = permutation.map((j) => order[j]);
  };

  // Most systems have full rank by a wide margin, and pivoting would double their cost.
  if (m >= n) {
    const q = factorQr(work.assign(a));
    if (triangleCondition(work.block(0, 0, n)) > 10 * n * tolerance) return { rank: n, order, q };
  }

  const tau = ws.vector(Math.min(m, n));
  for (let eligible = n; ; eligible--) {
    ws.scope(() => {
      const factors = factorQrPivoted(work.assign(a), eligible);
      ws.h.copyWithin(tau, factors.tau, factors.tau + Math.min(m, n));
      reorder(factors.permutation);
    });
    let rank = 0;
    const floor = (): number => tolerance * Math.abs(work.get(0, 0));
    while (rank < Math.min(m, eligible) && Math.abs(work.get(rank, rank)) > floor()) rank++;
    const culprit = rank > 1 ? hiddenDependence(work.block(0, 0, rank, rank), floor()) : -1;
    if (culprit < 0) return { rank, order, q: { vectors: work.columns(0, rank), tau } };
    const swap = identityOrder(n);
    [swap[culprit], swap[eligible - 1]] = [eligible - 1, culprit];
    reorder(swap);
  }
}

/**
 * A triangle can be nearly singular with no small pivot, as Kahan's is. Following Chan, inverse iteration
 * finds its smallest singular vector; where that value is under `floor`, this gives the column that weighs most.
 */
function hiddenDependence(r: View, floor: number): number {
  const { ws, rows: n } = r;
  return ws.scope(() => {
    const v = irregularVector(ws, n);
    let growth = 0;
    for (let step = 0; step < 4; step++) {
      scaleToUnit(v);
      const before = norm2(ws, n, v.start);
      if (step % 2) solveUpper(r, v);
      else solveLower(r.t, v);
      growth = norm2(ws, n, v.start) / before;
      if (!(growth < Infinity)) break;
    }
    return growth * floor < 1 ? -1 : ws.kernels.indexOfMaxAbs(n, v.start);
  });
}
