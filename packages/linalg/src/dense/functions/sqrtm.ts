import { requireSquare } from '../../kernels/workspace/entries.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { takeRoot } from '../../routines/functions/root.js';
import { applyPrincipal } from './principal.js';

/**
 * The principal square root: the one whose eigenvalues have no negative real part.
 *
 * @throws {@link DomainError} for a negative eigenvalue, or an eigenvalue 0 with too few eigenvectors.
 * @example
 * sqrtm([[4, 5], [0, 9]]).toRows(); // [[2, 1], [0, 3]]
 */
export function sqrtm(a: MatrixLike): Matrix {
  return applyPrincipal(requireSquare('sqrtm', entriesOf(a)), {
    name: 'square root',
    vanishesAtZero: true,
    ofNumber: Math.sqrt,
    ofTriangle: takeRoot,
  });
}
