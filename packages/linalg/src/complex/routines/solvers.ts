import { EPSILON, exponentOf } from '../../kernels/scalar/float.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { permutationSign } from '../../routines/blas/permute.js';
import { hasGrown } from '../../routines/lu/complete.js';
import { isPlainlyRegular, reciprocalCondition, type Solver } from '../../routines/solve/condition.js';
import {
  applyScaling,
  equilibrate,
  isWellScaled,
  type Scaling,
  unscaledSolver,
} from '../../routines/solve/equilibrate.js';
import { CLEARLY_REGULAR, RESCALINGS } from '../../routines/solve/scaled-lu.js';
import {
  absolute,
  addProduct,
  addScaled,
  largerParts,
  norm1,
  permuteRows,
  solveLower,
  solveUpper,
} from './blas.js';
import { applyReflectors, factorQr, type Reflectors } from './householder.js';
import { conjugate, divide, largerPart, type LongComplexProduct, real, scaled } from './scalar.js';
import { factorLu } from './triangular-factors.js';
import { type ComplexEntries, ComplexView } from './view.js';

/** Overwrites a column-major X with A⁻¹·X, or with A⁻ᴴ·X. */
export type ComplexSolver = (x: ComplexView, adjoint: boolean) => void;

const MAX_REFINEMENTS = 8;

export function luSolver(lu: ComplexView, permutation: ArrayLike<number>): ComplexSolver {
  return (x, adjoint) => {
    if (adjoint) {
      solveLower(lu.h, x);
      solveUpper(lu.h, x, true);
      permuteRows(x, permutation, true);
    } else {
      solveLower(lu, permuteRows(x, permutation), true);
      solveUpper(lu, x);
    }
  };
}

export function choleskySolver(l: ComplexView): ComplexSolver {
  return (x) => {
    solveLower(l, x);
    solveUpper(l.h, x);
  };
}

export function upperSolver(r: ComplexView): ComplexSolver {
  return (x, adjoint) => (adjoint ? solveLower(r.h, x) : solveUpper(r, x));
}

/** X has as many rows as A. Of a tall A's solution, or right-hand side, only the top counts. */
export function qrSolver(q: Reflectors): ComplexSolver {
  const n = q.tau.length,
    solve = upperSolver(q.vectors.block(0, 0, n));
  return (x, adjoint) => {
    if (!adjoint) applyReflectors(q, x, true);
    solve(x.block(0, 0, n), adjoint);
    if (adjoint) applyReflectors(q, x);
  };
}

/** The same solver on real columns that hold the real parts over the imaginary ones, for the real estimators. */
export function stacked(solve: ComplexSolver): Solver {
  return (x, transposed) =>
    solve(new ComplexView(x.block(0, 0, x.rows / 2), x.block(x.rows / 2, 0)), transposed);
}

export function conditionOf(ws: Workspace, n: number, norm: number, solve: ComplexSolver): number {
  return reciprocalCondition(ws, 2 * n, norm, stacked(solve));
}

export function luHasGrown(lu: ComplexView, norm: number): boolean {
  return hasGrown(lu.re, norm) || hasGrown(lu.im, norm);
}

function timesDiagonal(product: LongComplexProduct, a: ComplexView): LongComplexProduct {
  for (let i = 0; i < a.rows; i++) product.times(a.get(i, i));
  return product;
}

/** A reflector's determinant is −τ / τ̄. */
function timesDeterminantOf(product: LongComplexProduct, { tau }: Reflectors): LongComplexProduct {
  for (const value of tau)
    if (largerPart(value) > 0) product.times(divide(scaled(value, -1), conjugate(value)));
  return product;
}

/** The factors of a square matrix, after scaling where that helps. */
export interface ScaledFactors {
  readonly factors: ComplexView;
  readonly scaling: Scaling | undefined;
  /** The 1-norm of the scaled matrix, and the solver for it. */
  readonly norm: number;
  readonly solve: ComplexSolver;
  /** Multiplies by the determinant of the matrix as it was. */
  timesDeterminant(product: LongComplexProduct): void;
}

/** Factors `view`, which holds `a`: by LU, or by QR where partial pivoting lets the entries grow. */
export function factorScaled(view: ComplexView, a: ComplexEntries, guess?: Int32Array): ScaledFactors {
  const isEven = !guess && view.ws.scope(() => isWellScaled(absolute(view)));
  const scaling = isEven ? undefined : view.ws.scope(() => equilibrate(largerParts(view), guess));
  const rescale = (): ComplexView =>
    view.each((part) => scaling && applyScaling(part, scaling.rows, scaling.cols));
  const norm = norm1(rescale()),
    permutation = factorLu(view);
  const q = luHasGrown(view, norm) ? (view.copyIn(a), factorQr(rescale())) : undefined;
  return {
    factors: view,
    scaling,
    norm,
    solve: q ? qrSolver(q) : luSolver(view, permutation),
    timesDeterminant(product) {
      const exponent = scaling ? scaling.rows.reduce((sum, row, i) => sum + row + scaling.cols[i], 0) : 0;
      timesDiagonal(product, view).times(real(q ? 1 : permutationSign(permutation)), exponent);
      if (q) timesDeterminantOf(product, q);
    },
  };
}

/**
 * A solver for a square matrix, or its reciprocal condition where no scaling brings that up to `least`. It holds
 * two matrices of that size, and follows the real `factorRegular`.
 */
export function regularSolver(ws: Workspace, a: ComplexEntries, least = EPSILON): ComplexSolver | number {
  const view = ComplexView.load(ws, a),
    n = view.rows;
  let result = factorScaled(view, a);
  if (isPlainlyRegular(ws, 2 * n, result.norm, stacked(result.solve))) return unscaled(result);
  const rcond = conditionOf(ws, n, result.norm, result.solve);
  if (rcond >= least) return unscaled(result);
  for (let round = 0; round < RESCALINGS; round++) {
    const guess = betterColumnScaling(result);
    if (guess === undefined) break;
    result = factorScaled(view.copyIn(a), a, guess);
    if (conditionOf(ws, n, result.norm, result.solve) >= CLEARLY_REGULAR)
      return refined(ComplexView.load(ws, a), unscaled(result));
  }
  return rcond;
}

function unscaled({ solve, scaling }: ScaledFactors): ComplexSolver {
  if (!scaling) return solve;
  const twice = (exponents: Int32Array): Int32Array => Int32Array.from([...exponents, ...exponents]);
  const solveStacked = unscaledSolver(stacked(solve), {
    rows: twice(scaling.rows),
    cols: twice(scaling.cols),
  });
  return (x, adjoint) =>
    x.ws.scope(() => {
      const both = x.ws.matrix(2 * x.rows, x.cols);
      const parts = new ComplexView(both.block(0, 0, x.rows), both.block(x.rows, 0)).assign(x);
      solveStacked(both, adjoint);
      x.assign(parts);
    });
}

/** One power step towards Bauer's best column scaling. It spoils the factors. */
function betterColumnScaling({ factors, solve, scaling }: ScaledFactors): Int32Array | undefined {
  const { ws, rows: n } = factors;
  return ws.scope(() => {
    for (let i = 0; i < n; i++)
      if (largerPart(factors.get(i, i)) === 0) factors.set(i, i, real(EPSILON ** 2));
    const inverse = ComplexView.identity(ws, n),
      sums = ws.zeros(n, 1).start;
    solve(inverse, false);
    for (let j = 0; j < n; j++) inverse.each((part) => ws.kernels.addAbs(n, part.index(0, j), sums));
    if (!Number.isFinite(ws.kernels.sumAbs(n, sums))) return undefined;
    return new Int32Array(n).map((_, j) => (scaling?.cols[j] ?? 0) - exponentOf(ws.h[sums + j]));
  });
}

/** Errors that are small beside a strongly rescaled matrix need not be small beside A, until they are refined. */
function refined(a: ComplexView, solve: ComplexSolver): ComplexSolver {
  const allowed = a.rows * EPSILON * norm1(a);
  return (xs, adjoint) => {
    for (let j = 0; j < xs.cols; j++) {
      a.ws.scope(() => {
        const x = xs.column(j),
          b = x.clone(),
          r = x.clone();
        solve(x, adjoint);
        for (let step = 0; step < MAX_REFINEMENTS; step++) {
          addProduct(-1, adjoint ? a.h : a, x, r.assign(b));
          if (!(norm1(r) > allowed * norm1(x))) break;
          solve(r, adjoint);
          addScaled(x, 1, r);
        }
      });
    }
  };
}
