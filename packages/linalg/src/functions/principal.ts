import { DomainError } from '@grid/core';
import { multiply, productOf } from '../blas/multiply.js';
import { permuteRows } from '../blas/permute.js';
import { maxAbs, scaleByPowerOfTwo } from '../blas/scaling.js';
import { isolateEigenvalues } from '../eig/balance.js';
import { decomposeSymmetric, eighFootprint } from '../eigh/eigh.js';
import { mirrorLower, symmetrizeIfRounded } from '../factorization/symmetry.js';
import { factorLu, luSolver } from '../lu/factor.js';
import type { Entries } from '../matrix/arguments.js';
import { viewOf } from '../matrix/convert.js';
import type { Matrix } from '../matrix/matrix.js';
import { EPSILON } from '../scalar/float.js';
import { largestOf } from '../scalar/vector-norm.js';
import { schurFootprint } from '../schur/iterate.js';
import { imaginaryPart, type SchurProblem, sizeFrom } from '../schur/problem.js';
import { decomposeSchur } from '../schur/schur.js';
import { moveBlockUp } from '../schur/swap.js';
import { isRegular } from '../solve/scaled-lu.js';
import { rank } from '../svd/rank.js';
import { copyOutFinite, loadFinite } from '../workspace/transfer.js';
import type { View } from '../workspace/view.js';
import { withWorkspace } from '../workspace/workspace.js';
import { exponentialFootprint } from './expm.js';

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

/** Writes f of T's diagonal block at i into `target`, given f(re + i·im) for its eigenvalue. */
export function setDiagonalBlock(target: View, t: View, i: number, re: number, im: number): void {
  const imaginary = imaginaryPart(t, i);
  target.set(i, i, re);
  if (imaginary === 0) return;
  // The block is a·I + N with N² = −imaginary²·I, so N / imaginary plays the part of i.
  target.set(i + 1, i + 1, re);
  target.set(i, i + 1, (t.get(i, i + 1) / imaginary) * im);
  target.set(i + 1, i, (t.get(i + 1, i) / imaginary) * im);
}
