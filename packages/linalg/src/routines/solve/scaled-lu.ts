import { SingularMatrixError } from '@grid/core';
import { EPSILON, exponentOf } from '../../kernels/scalar/float.js';
import { type Entries, sizeOf } from '../../kernels/workspace/entries.js';
import { checkLoaded, copyIn, load, norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { factorLuCompletely, hasGrown, pivotedSolver, type Pivoting } from '../lu/complete.js';
import { factorLu } from '../lu/factor.js';
import { isPlainlyRegular, reciprocalCondition, type Solver } from './condition.js';
import { applyScaling, equilibrate, normIfWellScaled, type Scaling, unscaledSolver } from './equilibrate.js';
import { refinedSolver } from './refine.js';

/** The LU factors of a square matrix, after scaling where that helps. */
export interface ScaledLu extends Pivoting {
  readonly lu: View;
  readonly scaling: Scaling | undefined;
  /** The 1-norm of the scaled matrix. */
  readonly norm: number;
  /** Whether the scaling had to be searched for. */
  readonly searched?: true;
}

export const RESCALINGS = 3;
/** A scaling that was searched for must do clearly better than rounding could by luck. */
export const CLEARLY_REGULAR = 1e4 * EPSILON;

export function factorScaled(ws: Workspace, a: Entries): ScaledLu {
  const view = load(ws, a),
    norm = normIfWellScaled(view);
  return factorWith(view, a, norm === undefined ? equilibrate(checkLoaded(view, a)) : undefined, norm);
}

/** Overwrites `view`, which holds `a`. */
function factorWith(view: View, a: Entries, scaling: Scaling | undefined, norm?: number): ScaledLu {
  if (scaling) applyScaling(view, scaling.rows, scaling.cols);
  norm ??= norm1(view);
  const permutation = factorLu(view);
  if (!hasGrown(view, norm)) return { lu: view, scaling, norm, permutation };
  copyIn(view, a);
  if (scaling) applyScaling(view, scaling.rows, scaling.cols);
  return { lu: view, scaling, norm, ...factorLuCompletely(view) };
}

function conditionOf(factors: ScaledLu): number {
  const { lu, norm } = factors;
  return reciprocalCondition(lu.ws, lu.rows, norm, pivotedSolver(lu, factors));
}

/**
 * Factors a matrix for solving, with room for one more of its size in the workspace.
 *
 * @throws {@link SingularMatrixError} where no scaling that it finds makes the matrix regular.
 */
export function factorRegular(ws: Workspace, a: Entries): ScaledLu {
  const result = tryFactorRegular(ws, a);
  if (typeof result === 'number') throw singular(a, result);
  return result;
}

/** Whether `solve` would accept this square matrix. */
export function isRegular(a: Entries): boolean {
  return judge(a, () => true);
}

/** Whether some scaling puts this square matrix far from any that rounding could have made of a singular one. */
export function isClearlyRegular(a: Entries): boolean {
  return judge(a, (factors) => conditionOf(factors) >= CLEARLY_REGULAR);
}

function judge(a: Entries, accepts: (factors: ScaledLu) => boolean): boolean {
  return withWorkspace(
    [
      [a.rows, a.rows],
      [a.rows, a.rows],
    ],
    (ws) => {
      const factors = tryFactorRegular(ws, a);
      return typeof factors !== 'number' && accepts(factors);
    },
  );
}

/** The factors, or else the reciprocal condition that is too small. */
function tryFactorRegular(ws: Workspace, a: Entries): ScaledLu | number {
  let factors = factorScaled(ws, a);
  if (isPlainlyRegular(ws, a.rows, factors.norm, pivotedSolver(factors.lu, factors))) return factors;
  const rcond = conditionOf(factors);
  if (rcond >= EPSILON) return factors;
  for (let round = 0; round < RESCALINGS; round++) {
    const guess = betterColumnScaling(factors);
    if (guess === undefined) break;
    factors = factorWith(factors.lu, a, equilibrate(copyIn(factors.lu, a), guess));
    if (conditionOf(factors) >= CLEARLY_REGULAR) return { ...factors, searched: true };
  }
  return rcond;
}

/** Solves with the matrix `a` itself. It may load that beside its factors. */
export function regularSolver(a: Entries, factors: ScaledLu): Solver {
  const { lu, scaling, searched } = factors;
  const solve = unscaledSolver(pivotedSolver(lu, factors), scaling);
  return searched ? refinedSolver(load(lu.ws, a), solve) : solve;
}

export function singular(a: Entries, rcond: number): SingularMatrixError {
  return new SingularMatrixError(
    `the ${sizeOf(a)} matrix is singular to working precision (reciprocal condition ${rcond.toPrecision(2)}); ` +
      'lstsq gives the least-squares solution, and pinv the pseudo-inverse',
  );
}

/**
 * Scaling by largest entries can fail on a matrix with zeros. The best column scaling is the Perron vector
 * of |A⁻¹|·|A| (Bauer); this takes one power step towards it. It spoils the factors.
 */
function betterColumnScaling(factors: ScaledLu): Int32Array | undefined {
  const { lu, scaling } = factors;
  const { ws, rows: n } = lu;
  return ws.scope(() => {
    // A pivot that rounding wiped out still points the way.
    for (let i = 0; i < n; i++) if (lu.get(i, i) === 0) lu.set(i, i, EPSILON ** 2);
    const inverse = ws.identity(n);
    pivotedSolver(lu, factors)(inverse, false);
    if (!Number.isFinite(norm1(inverse))) return undefined;
    // The rows of the scaled |A| have sums near 1, so the step is the row sums of its inverse.
    const sums = ws.zeros(n, 1);
    for (let j = 0; j < n; j++) ws.kernels.addAbs(n, inverse.index(0, j), sums.start);
    return new Int32Array(n).map((_, j) => (scaling?.cols[j] ?? 0) - exponentOf(sums.get(j, 0)));
  });
}
