import { DomainError, SingularMatrixError } from '@grid/core';
import { requireChoice, requireOptions } from '@grid/core/kernel';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { load, loadFinite } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf, rightHandSide, type VectorLike } from '../../matrix/arguments.js';
import type { MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite, shapedLike, type Solution } from '../../matrix/results.js';
import { solveLower, solveUpper } from '../../routines/blas/substitute.js';

export interface TriangularOptions {
  /** The triangle to use; the other is ignored. Without it, the matrix must be triangular. */
  readonly triangle?: 'lower' | 'upper';
  /** Takes the diagonal as ones. @defaultValue false */
  readonly unitDiagonal?: boolean;
  /** Solves aᵀ·x = b. @defaultValue false */
  readonly transpose?: boolean;
}

/**
 * Solves a·x = b for a triangular `a`, by substitution.
 *
 * @throws {@link SingularMatrixError} for a zero on the diagonal.
 */
export function solveTriangular<B extends MatrixLike | VectorLike>(
  a: MatrixLike,
  b: B,
  options: TriangularOptions = {},
): Solution<B> {
  requireOptions(options, ['triangle', 'unitDiagonal', 'transpose']);
  const system = requireSquare('solveTriangular', entriesOf(a));
  const { triangle, unitDiagonal = false, transpose = false } = options;
  const n = system.rows,
    right = rightHandSide(b, n);
  return withWorkspace(
    [
      [n, n],
      [n, right.cols],
    ],
    (ws) => {
      const t = loadFinite(ws, system),
        x = load(ws, right);
      const isLower = requireChoice('triangle', triangle ?? triangleOf(t), ['lower', 'upper']) === 'lower';
      for (let i = 0; i < n && !unitDiagonal; i++) {
        if (t.get(i, i) === 0)
          throw new SingularMatrixError(
            `the triangle has 0 on its diagonal, in row ${i}; lstsq takes any matrix`,
          );
      }
      (isLower === transpose ? solveUpper : solveLower)(transpose ? t.t : t, x, unitDiagonal);
      return shapedLike(b, copyOutFinite('solution', x));
    },
  );
}

function triangleOf(t: View): 'lower' | 'upper' {
  let above = 0,
    below = 0;
  for (let j = 0; j < t.cols; j++) {
    above += t.ws.kernels.sumAbs(j, t.index(0, j));
    below += t.ws.kernels.sumAbs(t.rows - j - 1, t.index(j + 1, j));
  }
  if (above === 0 || below === 0) return above === 0 ? 'lower' : 'upper';
  throw new DomainError(
    'the matrix has entries on both sides of its diagonal; pass { triangle } to use one side',
  );
}
