import { NotPositiveDefiniteError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import type { VectorLike } from '../../matrix/arguments.js';
import { rightHandSide } from '../../matrix/arguments.js';
import type { MatrixLike } from '../../matrix/matrix.js';
import type { Solution } from '../../matrix/results.js';
import { analyze } from '../cholesky/analysis.js';
import { CholeskyAnalysis, SparseCholesky } from '../cholesky/cholesky.js';
import { lu } from '../lu/lu.js';
import { findAsymmetry, SYMMETRY_TOLERANCE } from '../matrix/compressed.js';
import type { SparseMatrix, SparseMatrixLike } from '../matrix/sparse-matrix.js';
import { solveColumns, squareSystemOf } from './factor.js';
import { maxBytesOf, type MemoryOptions } from './memory.js';
import { solveRefined } from './refine.js';

/**
 * Solves a·x = b for a square sparse `a`: by Cholesky where it is symmetric and definite, and by LU otherwise.
 * It refines the solution. A matrix that is merely badly scaled is solved.
 *
 * @throws {@link SingularMatrixError} with a row that depends on the others.
 * @throws {@link LimitError} where the factor would pass `maxBytes`.
 */
export function solve<B extends MatrixLike | VectorLike>(
  input: SparseMatrixLike,
  b: B,
  options: MemoryOptions = {},
): Solution<B> {
  const maxBytes = maxBytesOf(requireOptions(options, ['maxBytes'])),
    a = squareSystemOf('solve', input);
  rightHandSide(b, a.rows);
  const definite = definiteSolver(a, maxBytes);
  if (!definite) return lu(a, { maxBytes }).solve(b);
  return solveColumns(b, a.rows, (x) => solveRefined(a, definite, x));
}

/** Solves in place by the Cholesky factor of a or of −a, if there is one. */
export function definiteSolver(a: SparseMatrix, maxBytes: number): ((x: Float64Array) => void) | undefined {
  const diagonal = a.diagonal(),
    sign = diagonal[0] < 0 ? -1 : 1;
  if (diagonal.some((value) => sign * value <= 0) || findAsymmetry(a, SYMMETRY_TOLERANCE)) return undefined;
  try {
    const factor = new SparseCholesky(sign > 0 ? a : a.scale(-1), new CholeskyAnalysis(analyze(a, maxBytes)));
    return (x) => {
      factor.solveInPlace(x);
      if (sign < 0) for (let i = 0; i < x.length; i++) x[i] = 0 - x[i];
    };
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}
