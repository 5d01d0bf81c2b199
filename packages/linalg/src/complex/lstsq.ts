import { requireOptions } from '@grid/core/kernel';
import type { LeastSquares, LeastSquaresOptions } from '../dense/solve/lstsq.js';
import { countAbove, rankTolerance } from '../dense/subspaces/rank.js';
import { EPSILON, exponentOf, timesPowerOfTwo } from '../kernels/scalar/float.js';
import type { Footprint } from '../kernels/workspace/workspace.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../matrix/complex.js';
import { identityOrder } from '../routines/blas/permute.js';
import { applyScaling } from '../routines/solve/equilibrate.js';
import {
  type ComplexMatrix,
  complexRightHandSide,
  type ComplexVectorLike,
  type ShapedLike,
  shapedLike,
  toComplexMatrix,
} from './arguments.js';
import * as blas from './routines/blas.js';
import { applyReflectors, factorQr, factorQrPivoted } from './routines/householder.js';
import { largerPart, real, shifted } from './routines/scalar.js';
import { conditionOf, upperSolver } from './routines/solvers.js';
import { withSvd } from './routines/svd.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';

/**
 * The x that makes ‖b − a·x‖ least, and the shortest such x where there are several. Any shape and rank will do.
 *
 * @throws {@link DomainError} where x overflows.
 */
export function lstsq<B extends ComplexMatrixLike | ComplexVectorLike>(
  a: ComplexMatrixLike,
  b: B,
  options: LeastSquaresOptions = {},
): LeastSquares<ShapedLike<B>> {
  requireOptions(options, ['scaleColumns', 'tolerance']);
  const system = complexEntriesOf(a);
  const { x, rank, residuals } = leastSquares(system, complexRightHandSide(b, system.re.rows), options);
  return { x: shapedLike(b, x), rank, residuals };
}

export function leastSquares(
  system: ComplexEntries,
  right: ComplexEntries,
  options: LeastSquaresOptions = {},
): LeastSquares<ComplexMatrix> {
  const { rows: m, cols: n } = system.re,
    p = right.re.cols;
  const tolerance = rankTolerance(system.re, options);
  const footprint: Footprint = [
    [m, n],
    [m, n],
    [n, Math.min(m, n)],
    [m, p],
    [m, p],
    [n, p],
  ];
  return withComplexWorkspace(footprint, (ws) => {
    const a = ComplexView.load(ws, system),
      b = ComplexView.load(ws, right);
    const scales =
      options.scaleColumns === false ? Array<number>(n).fill(blas.scaleToUnit(a)) : normalizeColumns(a);
    const sizes = normalizeColumns(b),
      work = a.clone();
    let q = factorQr(work),
      rank = n,
      order = identityOrder(n);
    // Most systems have full rank by a wide margin, and need no SVD.
    if (m < n || conditionOf(ws, n, blas.norm1(a), upperSolver(work.block(0, 0, n))) <= 10 * n * tolerance) {
      ({ rank, order } = independentColumns(toComplexMatrix(a), tolerance));
      q = factorQr(work.assign(blas.permuteColumns(a, order)));
    }
    const exponents = order.map((j) => scales[j]);
    const y = ComplexView.zeros(ws, n, p),
      solved = y.block(0, 0, rank);
    solved.assign(applyReflectors(q, b.clone(), true).block(0, 0, rank));
    blas.solveUpper(work.block(0, 0, rank, rank), solved);
    if (rank > 0 && rank < n) shorten(work.block(0, 0, rank), exponents, y);

    blas.addProduct(-1, a, y, b);
    const residuals = Float64Array.from(
      sizes,
      (size, c) => timesPowerOfTwo(blas.norm2(b.column(c)), size) ** 2,
    );
    y.each((part) =>
      applyScaling(
        part,
        Int32Array.from(exponents),
        Int32Array.from(sizes, (size) => -size),
      ),
    );
    return { x: toComplexMatrix(blas.permuteRows(y, order, true), 'solution'), rank, residuals };
  });
}

/** Divides each column by the power of two that brings its length near 1, and gives the exponents. */
function normalizeColumns(a: ComplexView): number[] {
  const exponents = identityOrder(a.cols).map((j) => {
    const coarse = blas.scaleToUnit(a.column(j)),
      length = blas.norm2(a.column(j));
    if (length === 0) return undefined;
    blas.scaleByPowerOfTwo(a.column(j), -exponentOf(length));
    return coarse + exponentOf(length);
  });
  // A column of zeros must not stretch the range of the others.
  const typical = exponents.find((exponent) => exponent !== undefined) ?? 0;
  return exponents.map((exponent) => exponent ?? typical);
}

/** The rank, and an order that puts as many independent columns first (Golub, Klema and Stewart). */
function independentColumns(a: ComplexEntries, tolerance: number): { rank: number; order: number[] } {
  return withSvd(a, false, ({ s, v }) => {
    const rank = countAbove(s, tolerance),
      basis = toComplexMatrix(v.columns(0, rank));
    return withComplexWorkspace(
      [
        [v.rows, rank],
        [rank, v.rows],
      ],
      (ws) => ({ rank, order: factorQrPivoted(ComplexView.load(ws, basis).h.clone()).permutation }),
    );
  });
}

/** Like the real `shorten`: the scaled solutions are those with (I W)·y = y₁, and length is that of 2^−exponents·y. */
function shorten(r: ComplexView, exponents: number[], y: ComplexView): void {
  const { ws, rows: rank, cols: n } = r;
  const w = r.columns(rank);
  blas.solveUpper(r.columns(0, rank), w);
  const order = identityOrder(n).sort((i, j) => exponents[j] - exponents[i]);
  const middle = (exponents[order[0]] + exponents[order[n - 1]]) >> 1;
  const g = ComplexView.zeros(ws, n, rank);
  order.forEach((j, row) => {
    if (j < rank) return g.set(row, j, shifted(real(1), exponents[j] - middle));
    const column = w.column(j - rank),
      noise = 8 * EPSILON * blas.norm1(column);
    for (let i = 0; i < rank; i++)
      if (largerPart(column.get(i, 0)) > noise)
        g.set(row, i, shifted(column.h.get(0, i), exponents[j] - middle));
  });
  const q = factorQrPivoted(g);
  blas.solveLower(g.block(0, 0, rank).h, blas.permuteRows(y.block(0, 0, rank), q.permutation));
  blas.permuteRows(applyReflectors(q, y), order, true);
  y.each((part) =>
    applyScaling(
      part,
      Int32Array.from(exponents, (exponent) => middle - exponent),
      new Int32Array(y.cols),
    ),
  );
}
