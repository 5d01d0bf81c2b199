// Where a principal logarithm, root or power exists. These rules take sizes and solvers, and no Schur form,
// so they hold for real and complex matrices alike. Apply them to one irreducible block at a time.
import { DomainError } from '@grid/core';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { copyOutTo, load } from '../../kernels/workspace/transfer.js';
import { withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { reciprocalCondition, type Solver } from '../solve/condition.js';
import { applyScaling, equilibrate, isWellScaled } from '../solve/equilibrate.js';
import { isClearlyRegular } from '../solve/scaled-lu.js';
import { singularValuesOf } from '../svd/decompose.js';

/** A function whose principal branch is cut along the negative real axis. */
export interface Branch {
  /** As in "has no real logarithm". */
  readonly name: string;
  /** Whether f(0) = 0. Otherwise 0 is outside its domain. */
  readonly vanishesAtZero: boolean;
}

/** How far rounding may move an n×n matrix on its way to Schur form, as a fraction of its norm. */
export function schurNoise(n: number): number {
  return 8 * n * EPSILON;
}

/**
 * The dimension of the null space, with rows and columns scaled alike, so that a graded matrix does not pass as
 * singular. Once the least singular value is rounding, all count that `rank` would take for zero.
 */
export function nullityOf(a: Entries): number {
  const n = a.rows;
  if (n === 1) return a.data[0] === 0 ? 1 : 0;
  if (isClearlyRegular(a)) return 0;
  const values = singularValuesOf(
    withWorkspace([[n, n]], (ws) => {
      const view = load(ws, a);
      if (!isWellScaled(view)) {
        const { rows, cols } = equilibrate(view);
        applyScaling(view, rows, cols);
      }
      return copyOutTo(view, { rows: n, cols: n, data: new Float64Array(n * n) });
    }),
  );
  return countNull(values);
}

/** Of the descending singular values of an evenly scaled square matrix. */
export function countNull(values: Float64Array): number {
  const n = values.length,
    unit = EPSILON * values[0];
  return values[n - 1] > Math.min(n, 4) * unit ? 0 : values.filter((value) => value <= n * unit).length;
}

/**
 * Whether rounding could make x an eigenvalue, given a solver for T − x·I and the norm of T. A repeated eigenvalue
 * on the cut comes out as values well off it, ε^(1/m) away for a Jordan block of size m. Their distance tells
 * nothing, but T − x·I is still singular for the x on the cut between them.
 */
export function isNearlyEigenvalue(ws: Workspace, n: number, norm: number, solveShifted: Solver): boolean {
  return reciprocalCondition(ws, n, norm, solveShifted) <= schurNoise(n);
}

/** A Schur form [[Z, B], [0, C]] with the eigenvalues that should be 0 in Z. Sizes are fractions of its norm. */
export interface ZeroSplit {
  readonly n: number;
  /** The largest entry of Z. */
  readonly leftover: number;
  /** ‖B·C⁻¹‖, the factor by which errors in the matrix reach Z and C. */
  readonly coupling: number;
  /** 1 / ‖C⁻¹‖ */
  readonly separation: number;
}

/** Up to this coupling, the null space lies clearly outside the range, however small C's eigenvalues get. */
const LOOSE_COUPLING = 100;

/** Whether the eigenvalue 0 has all its eigenvectors: Z is rounding, and rounding cannot make C singular too. */
export function hasWholeZero({ n, leftover, coupling, separation }: ZeroSplit): boolean {
  const reach = schurNoise(n) * (1 + coupling);
  return leftover <= 4 * reach && (coupling <= LOOSE_COUPLING || separation > reach);
}

export function singularError(f: Branch): DomainError {
  return new DomainError(`the matrix has no ${f.name}: it is singular`);
}

export function defectiveZeroError(f: Branch): DomainError {
  return new DomainError(`the matrix has no principal ${f.name}: its eigenvalue 0 has too few eigenvectors`);
}

export function onTheCutError(f: Branch, eigenvalue: number, nearly = false): DomainError {
  const kind = eigenvalue < 0 ? 'the negative eigenvalue' : 'the eigenvalue';
  return new DomainError(
    `the matrix has no real principal ${f.name}: ${nearly ? 'to working precision ' : ''}it has ${kind} ${eigenvalue}` +
      (eigenvalue < 0 ? '; @grid/linalg/complex has the complex one' : ''),
  );
}
