import { DomainError } from '@grid/core';
import { EPSILON } from '../../kernels/scalar/float.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { loadFinite } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { viewOf } from '../../matrix/convert.js';
import type { Matrix } from '../../matrix/matrix.js';
import { copyOutFinite } from '../../matrix/results.js';
import { multiply, productOf } from '../../routines/blas/multiply.js';
import { permuteRows } from '../../routines/blas/permute.js';
import { maxAbs, scaleByPowerOfTwo } from '../../routines/blas/scaling.js';
import { mirrorLower, symmetrizeIfRounded } from '../../routines/blas/symmetry.js';
import { isolateEigenvalues } from '../../routines/eig/balance.js';
import { decomposeSymmetric, eighFootprint } from '../../routines/eigh/decompose.js';
import { exponentialFootprint } from '../../routines/functions/exponential.js';
import { factorLu, luSolver } from '../../routines/lu/factor.js';
import { decomposeSchur } from '../../routines/schur/decompose.js';
import { schurFootprint } from '../../routines/schur/iterate.js';
import { imaginaryPart, type SchurProblem, sizeFrom } from '../../routines/schur/problem.js';
import { moveBlockUp } from '../../routines/schur/swap.js';
import { isRegular } from '../../routines/solve/scaled-lu.js';
import { rank } from '../subspaces/rank.js';

/** A function whose principal branch is cut along the negative real axis. */
export interface PrincipalFunction {
  /** As in "has no real logarithm". */
  readonly name: string;
  /** Whether f(0) = 0. Otherwise 0 is outside its domain. */
  readonly vanishesAtZero: boolean;
  ofNumber(x: number): number;
  /** Of a quasi-triangular T with no eigenvalue on the cut. It may overwrite T, and borrow as `exponential` does. */
  ofTriangle(t: View): View;
}

/** Beside the largest entry, this much is rounding in a block that should be zero. */
const NOISE = 1e-11;

/** f(A) through the real Schur form, which for a symmetric matrix is its eigensystem. */
export function applyPrincipal(a: Entries, f: PrincipalFunction): Matrix {
  const n = a.rows;
  const zeros = isRegular(a) ? 0 : Math.max(1, n - rank(viewOf(a)));
  if (zeros > 0 && !f.vanishesAtZero) throw new DomainError(`the matrix has no ${f.name}: it is singular`);
  const held = Array<[number, number]>(6).fill([n, n]);
  return withWorkspace(
    [...held, ...exponentialFootprint(n), ...eighFootprint(n), ...schurFootprint(n)],
    (ws) => {
      const t = loadFinite(ws, a);
      return copyOutFinite(f.name, symmetrizeIfRounded(t, a) ? ofSymmetric(t, f) : ofGeneral(t, zeros, f));
    },
  );
}

function onTheCut(f: PrincipalFunction, eigenvalue: number): DomainError {
  const kind = eigenvalue < 0 ? 'the negative eigenvalue' : 'the eigenvalue';
  return new DomainError(`the matrix has no real principal ${f.name}: it has ${kind} ${eigenvalue}`);
}

function ofSymmetric(a: View, f: PrincipalFunction): View {
  const { values, vectors } = decomposeSymmetric(a);
  const noise = 4 * a.rows * EPSILON * largestOf(values);
  if (f.vanishesAtZero ? values[0] < -noise : values[0] <= 0) throw onTheCut(f, values[0]);
  const weighted = vectors.clone();
  values.forEach((value, j) =>
    a.ws.kernels.scale(a.rows, f.ofNumber(Math.max(0, value)), weighted.index(0, j)),
  );
  return mirrorLower(multiply(weighted, vectors.t, a));
}

function ofGeneral(t: View, zeros: number, f: PrincipalFunction): View {
  const { ws, rows: n } = t;
  const z = ws.identity(n),
    order = isolateEigenvalues(t);
  scaleByPowerOfTwo(t, decomposeSchur(t, z));
  permuteRows(z, order, true);
  if (!gatherZeros({ t, z }, zeros)) {
    throw new DomainError(`the matrix has no principal ${f.name}: its eigenvalue 0 has too few eigenvectors`);
  }
  const c = t.block(zeros, zeros);
  for (let i = 0; i < c.rows; i += sizeFrom(c, i))
    if (sizeFrom(c, i) === 1 && c.get(i, i) <= 0) throw onTheCut(f, c.get(i, i));

  // With T = [[0, B], [0, C]], f(T) is [[0, B·C⁻¹·f(C)], [0, f(C)]].
  const result = ws.zeros(n, n - zeros),
    ofC = result.block(zeros, 0);
  ws.scope(() => ofC.assign(f.ofTriangle(c.clone())));
  if (zeros > 0) {
    const quotient = t.block(0, zeros, zeros).t.clone();
    luSolver(c, factorLu(c))(quotient, true);
    multiply(quotient.t, ofC, result.block(0, 0, zeros));
  }
  return multiply(productOf(z, result), z.columns(zeros).t, t);
}

/** Moves the smallest eigenvalues to the top, and says whether exactly `count` of them form a block of zeros. */
function gatherZeros(problem: SchurProblem, count: number): boolean {
  const { t } = problem;
  const size = (i: number): number => Math.abs(t.get(i, i)) + imaginaryPart(t, i);
  const smallestFrom = (first: number): number => {
    let best = first;
    for (let i = first; i < t.rows; i += sizeFrom(t, i)) if (size(i) < size(best)) best = i;
    return best;
  };
  if (count === 0) return true;
  let top = 0;
  while (top < count) top = moveBlockUp(problem, smallestFrom(top), top);
  const norm = maxAbs(t);
  const restIsRegular = top === t.rows || size(smallestFrom(top)) > EPSILON * norm;
  return top === count && restIsRegular && maxAbs(t.block(0, 0, count, count)) <= NOISE * norm;
}
