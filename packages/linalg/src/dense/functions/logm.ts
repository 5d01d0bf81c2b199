import { requireSquare } from '../../kernels/workspace/entries.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { addToDiagonal } from '../../routines/blas/combine.js';
import { logarithm } from '../../routines/functions/logarithm.js';
import { applyPrincipal } from './principal.js';

/**
 * The principal logarithm: the one whose eigenvalues have imaginary parts between −π and π.
 *
 * @throws {@link DomainError} for a singular matrix, or one with a negative eigenvalue, to working precision.
 */
export function logm(a: MatrixLike): Matrix {
  return applyPrincipal(requireSquare('logm', entriesOf(a)), {
    name: 'logarithm',
    vanishesAtZero: false,
    ofNumber: Math.log,
    ofTriangle: logarithm,
    ofMultiple: addToDiagonal,
  });
}
