import { requireFiniteNumber } from '@grid/core/kernel';
import { binaryPower } from '../../kernels/scalar/binary-power.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { entriesOf } from '../../matrix/arguments.js';
import { copyOf, viewOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { requireNoOverflow } from '../../matrix/results.js';
import { symmetricLike } from '../../matrix/symmetric.js';
import { scale } from '../../routines/blas/combine.js';
import { exponential } from '../../routines/functions/exponential.js';
import { logarithm } from '../../routines/functions/logarithm.js';
import { matmul } from '../products/matmul.js';
import { inverse } from '../solve/solve.js';
import { applyPrincipal } from './principal.js';

/**
 * A square matrix to any real power: by repeated squaring for a whole exponent, and otherwise the principal
 * power, through the Schur form.
 *
 * @throws {@link SingularMatrixError} for a whole negative power of a singular matrix.
 * @throws {@link DomainError} where a fractional power is not real, or the result overflows.
 * @example
 * matrixPower([[1, 1], [1, 0]], 10).at(0, 1); // 55
 */
export function matrixPower(input: MatrixLike, exponent: number): Matrix {
  const a = requireSquare('matrixPower', entriesOf(input));
  if (requireFiniteNumber('the exponent', exponent) === 0) return Matrix.identity(a.rows);
  if (Number.isInteger(exponent)) {
    const power = binaryPower(exponent > 0 ? copyOf(a) : inverse(input), BigInt(Math.abs(exponent)), (x, y) =>
      matmul(x, y),
    );
    // NaN and ±Infinity in the matrix spread as they do in any product.
    if (!Number.isFinite(largestOf(viewOf(a).data))) return power;
    return symmetricLike(a, requireNoOverflow(`power ${exponent}`, power));
  }
  return applyPrincipal(a, {
    name: `power ${exponent}`,
    vanishesAtZero: exponent > 0,
    ofNumber: (x) => x ** exponent,
    ofTriangle: (t) => exponential(scale(logarithm(t), exponent)),
  });
}
