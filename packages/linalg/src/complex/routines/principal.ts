// Principal functions through the Schur form, under the real entry's rules on what counts as singular.
import { EPSILON } from '../../kernels/scalar/float.js';
import { copyOutTo } from '../../kernels/workspace/transfer.js';
import { inverseOrder } from '../../routines/blas/permute.js';
import { balancing } from '../../routines/eig/balance.js';
import {
  type Branch,
  countNull,
  defectiveZeroError,
  hasWholeZero,
  isNearlyEigenvalue,
  schurNoise,
  singularError,
} from '../../routines/functions/domain.js';
import { ofSingularTriangle } from '../../routines/functions/singular.js';
import { isPlainlyRegular } from '../../routines/solve/condition.js';
import { applyScaling, equilibrate, isWellScaled } from '../../routines/solve/equilibrate.js';
import { CLEARLY_REGULAR } from '../../routines/solve/scaled-lu.js';
import { irreducibleBlocks } from '../../routines/structure/irreducible.js';
import { scaleSimilarly } from './balance.js';
import * as blas from './blas.js';
import { hasEntry, partOf } from './entries.js';
import { complexAlgebra, type Lifted } from './functions.js';
import { type Complex, largerPart, modulus, shifted } from './scalar.js';
import { decomposeSchur } from './schur.js';
import { conditionOf, regularSolver, stacked, upperSolver } from './solvers.js';
import { singularValuesOf } from './svd.js';
import { swapEigenvalues } from './sweep.js';
import { type ComplexEntries, ComplexView } from './view.js';

export interface PrincipalFunction extends Branch {
  /** Of a regular triangle, which it may overwrite. */
  ofTriangle(t: ComplexView, isLifted: Lifted): ComplexView;
}

/**
 * Overwrites T, which holds `a`, with f of it. Says whether an eigenvalue lay on the negative axis. Each irreducible
 * block is decomposed and judged on its own scale, so what the zeros of A make exact stays exact.
 */
export function applyPrincipal(t: ComplexView, a: ComplexEntries, f: PrincipalFunction): boolean {
  const { ws, rows: n } = t;
  const blocks = irreducibleBlocks(n, hasEntry(a)),
    order = blocks.flat();
  let end = 0;
  const ends = blocks.map(({ length }) => (end += length));
  const spans = blocks.map(({ length }, i) => [ends[i] - length, length]);
  t.copyIn(partOf(a, order));
  const nullities = spans.map(([first, size], i) =>
    ws.scope(() => nullityOf(t.block(first, first, size, size), partOf(a, blocks[i]))),
  );
  if (!f.vanishesAtZero && nullities.some((nullity) => nullity > 0)) throw singularError(f);
  const exponents = spans.flatMap(([first, size]) =>
    ws.scope(() => balancing(blas.largerParts(t.block(first, first, size, size)))),
  );
  scaleSimilarly(t, exponents);

  const z = ComplexView.identity(ws, n),
    zeros: number[] = [],
    onAxis: Complex[] = [];
  spans.forEach(([first, size], i) =>
    ws.scope(() => {
      const block = t.block(first, first, size, size),
        q = z.block(first, first, size, size);
      const exponent = size === 1 ? 0 : decomposeSchur(block, q);
      const count = size === 1 ? nullities[i] : splitOffZeros(block, q, nullities[i], f);
      for (let k = 0; k < count; k++) zeros.push(first + k);
      onAxis.push(...onNegativeAxis(block.block(count, count)).map((value) => shifted(value, exponent)));
      blas.scaleByPowerOfTwo(block, exponent);
      const above = t.block(0, first, first, size),
        beside = t.block(first, first + size, size);
      above.assign(blas.productOf(above, q));
      beside.assign(blas.productOf(q.h, beside));
    }),
  );

  const isLifted: Lifted = ({ re, im }) =>
    im < 0 && onAxis.some((value) => value.re === re && value.im === im);
  const ofTriangle = (triangle: ComplexView): ComplexView => f.ofTriangle(triangle, isLifted);
  const value =
    zeros.length === 0
      ? ofTriangle(t)
      : ofSingularTriangle(complexTriangles, t, zeros, ends, { ...f, ofTriangle });
  scaleSimilarly(blas.multiply(blas.productOf(z, value), z.h, t), exponents, -1);
  complexTriangles.permute(t, inverseOrder(order));
  return onAxis.length > 0;
}

const complexTriangles = {
  ...complexAlgebra,
  permute: (a: ComplexView, order: number[]) => blas.permuteColumns(blas.permuteRows(a, order), order),
  solveLower: blas.solveLower,
  triangleSolver: (c: ComplexView) => (x: ComplexView, transposed: boolean) =>
    transposed ? blas.solveLower(c.t, x) : blas.solveUpper(c, x),
};

/** Like the real `nullityOf`, for a view that holds `a`. */
function nullityOf(view: ComplexView, a: ComplexEntries): number {
  const { ws, rows: n } = view;
  if (n === 1) return largerPart(view.get(0, 0)) === 0 ? 1 : 0;
  if (ws.scope(() => typeof regularSolver(ws, a, CLEARLY_REGULAR) !== 'number')) return 0;
  const sizes = blas.largerParts(view),
    scaling = isWellScaled(sizes) ? undefined : equilibrate(sizes);
  const even = view.clone().each((part) => scaling && applyScaling(part, scaling.rows, scaling.cols));
  const [re, im] = [even.re, even.im].map((part) =>
    copyOutTo(part, { rows: n, cols: n, data: new Float64Array(n * n) }),
  );
  return countNull(singularValuesOf({ re, im }).s);
}

/** Moves the eigenvalues that are 0 to the top of T, as a block of exact zeros, and gives their number. */
function splitOffZeros(t: ComplexView, q: ComplexView, nullity: number, f: Branch): number {
  const { ws, rows: n } = t;
  const norm = blas.norm1(t),
    entry = ws.vector(4);
  const sizeAt = (i: number): number => modulus(t.get(i, i));
  let count = 0;
  for (; count < n; count++) {
    let smallest = count;
    for (let i = count; i < n; i++) if (sizeAt(i) < sizeAt(smallest)) smallest = i;
    // Rounding can wipe out an eigenvalue of a graded matrix that is regular.
    if (count >= nullity && sizeAt(smallest) > (f.vanishesAtZero ? EPSILON ** 2 * norm : 0)) break;
    for (let k = smallest - 1; k >= count; k--) swapEigenvalues({ t, z: q }, k, entry);
  }
  if (count === 0) return 0;
  if (!f.vanishesAtZero) throw singularError(f);
  const solve = upperSolver(t.block(count, count)),
    quotient = t.block(0, count, count).h.clone(),
    corner = t.block(0, 0, count, count);
  solve(quotient, true);
  const split = {
    n,
    leftover: blas.maxAbs(corner) / norm,
    coupling: blas.norm1(quotient),
    separation: conditionOf(ws, n - count, norm, solve),
  };
  if (!hasWholeZero(split)) throw defectiveZeroError(f);
  corner.fill(0);
  return count;
}

/**
 * The eigenvalues of a triangle that lie on the negative axis, or that rounding alone took below it. A repeated one
 * can end far off, but then T − x·I is singular to working precision all the way from it to the axis.
 */
function onNegativeAxis(t: ComplexView): Complex[] {
  const { ws, rows: n } = t;
  const norm = blas.norm1(t),
    moved = t.clone(),
    solve = stacked(upperSolver(moved));
  const values = Array.from({ length: n }, (_, i) => t.get(i, i));
  const isSingularAt = (re: number, im: number): boolean => {
    values.forEach((value, i) => moved.set(i, i, { re: value.re - re, im: value.im - im }));
    return !isPlainlyRegular(ws, 2 * n, norm, solve) && isNearlyEigenvalue(ws, 2 * n, norm, solve);
  };
  return values.filter(({ re, im }) => {
    if (re >= 0 || n === 1) return re < 0 && im === 0;
    return (
      Math.abs(im) <= schurNoise(n) * norm ||
      (im < 0 && [0, 0.3, 0.7].every((share) => isSingularAt(re, share * im)))
    );
  });
}
