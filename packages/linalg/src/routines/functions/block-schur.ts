import { timesPowerOfTwo } from '../../kernels/scalar/float.js';
import { norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { addToDiagonal } from '../blas/combine.js';
import { maxAbs, scaleByPowerOfTwo } from '../blas/scaling.js';
import { decomposeSchur } from '../schur/decompose.js';
import { imaginaryPart, type SchurProblem, sizeFrom } from '../schur/problem.js';
import { quasiTriangularSolver } from '../schur/quasi-triangular.js';
import { moveBlockUp } from '../schur/swap.js';
import { reciprocalCondition } from '../solve/condition.js';
import {
  type Branch,
  defectiveZeroError,
  hasWholeZero,
  isNearlyEigenvalue,
  onTheCutError,
  schurNoise,
  type ZeroSplit,
} from './domain.js';

/**
 * Overwrites an irreducible block with its Schur form, and Q, which comes in as the identity, with the vectors.
 * The eigenvalues that are 0 come first, as a block of exact zeros, and their number is given.
 *
 * @throws {@link DomainError} where f is not defined on the block.
 */
export function principalSchur(t: View, q: View, nullity: number, f: Branch): number {
  if (isSchurForm(t)) {
    // Nothing was rounded, so even a pair within ε of the cut is truly off it.
    if (t.rows === 1 && t.get(0, 0) < 0) throw onTheCutError(f, t.get(0, 0));
    return t.rows === 1 ? nullity : 0;
  }
  const exponent = decomposeSchur(t, q),
    norm = norm1(t);
  const count = f.vanishesAtZero ? Math.max(nullity, countLostInNoise(t, norm)) : 0;
  const zeros = gatherSmallest({ t, z: q }, count);
  if (zeros > 0 && !hasWholeZero(measureSplit(t, zeros, norm))) throw defectiveZeroError(f);
  t.block(0, 0, zeros, zeros).fill(0);
  const c = t.block(zeros, zeros);
  for (let i = 0; i < c.rows; i += sizeFrom(c, i)) {
    const x = c.get(i, i),
      isPair = sizeFrom(c, i) === 2;
    if (isPair ? x < 0 && reachesAxis(c, x, norm) : x <= 0)
      throw onTheCutError(f, timesPowerOfTwo(x, exponent), isPair);
  }
  scaleByPowerOfTwo(t, exponent);
  return zeros;
}

function isSchurForm(t: View): boolean {
  if (t.rows !== 2) return t.rows === 1;
  return t.get(0, 0) === t.get(1, 1) && Math.sign(t.get(0, 1)) === -Math.sign(t.get(1, 0));
}

const sizeAt = (t: View, i: number): number => Math.abs(t.get(i, i)) + imaginaryPart(t, i);

/** A zero that rounding pushed to the left is still a zero, and so is every eigenvalue that is smaller. */
function countLostInNoise(t: View, norm: number): number {
  let level = -1,
    count = 0;
  for (let i = 0; i < t.rows; i += sizeFrom(t, i))
    if (t.get(i, i) <= 0 && sizeAt(t, i) <= schurNoise(t.rows) * norm) level = Math.max(level, sizeAt(t, i));
  for (let i = 0; i < t.rows; i += sizeFrom(t, i)) if (sizeAt(t, i) <= level) count += sizeFrom(t, i);
  return count;
}

/** Moves the `count` smallest eigenvalues to the top, and gives the rows that they take, as pairs stay whole. */
function gatherSmallest(problem: SchurProblem, count: number): number {
  const { t } = problem;
  let top = 0;
  while (top < count) {
    let smallest = top;
    for (let i = top; i < t.rows; i += sizeFrom(t, i)) if (sizeAt(t, i) < sizeAt(t, smallest)) smallest = i;
    top = moveBlockUp(problem, smallest, top);
  }
  return top;
}

function measureSplit(t: View, zeros: number, norm: number): ZeroSplit {
  const { ws, rows: n } = t;
  return ws.scope(() => {
    const solve = quasiTriangularSolver(t.block(zeros, zeros).clone()),
      quotient = t.block(0, zeros, zeros).t.clone();
    solve(quotient, true);
    return {
      n,
      leftover: maxAbs(t.block(0, 0, zeros, zeros)) / norm,
      coupling: norm1(quotient),
      separation: reciprocalCondition(ws, n - zeros, norm, solve),
    };
  });
}

function reachesAxis(t: View, x: number, norm: number): boolean {
  const { ws, rows: n } = t;
  return ws.scope(() => isNearlyEigenvalue(ws, n, norm, quasiTriangularSolver(addToDiagonal(t.clone(), -x))));
}
