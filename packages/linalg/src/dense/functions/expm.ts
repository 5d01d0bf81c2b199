import { requireSquare } from '../../kernels/workspace/entries.js';
import { loadFinite, norm1 } from '../../kernels/workspace/transfer.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite } from '../../matrix/results.js';
import { symmetricLike } from '../../matrix/symmetric.js';
import { inverseOrder, permuteColumns, permuteRows } from '../../routines/blas/permute.js';
import { balance, isolateEigenvalues } from '../../routines/eig/balance.js';
import { exponential, exponentialFootprint } from '../../routines/functions/exponential.js';
import { applyScaling } from '../../routines/solve/equilibrate.js';

/**
 * The matrix exponential, by Al-Mohy and Higham's scaling and squaring, after balancing.
 *
 * @throws {@link DomainError} where the result overflows.
 * @example
 * expm([[0, 1], [0, 0]]).toRows(); // [[1, 1], [0, 1]]
 */
export function expm(input: MatrixLike): Matrix {
  const entries = requireSquare('expm', entriesOf(input));
  const n = entries.rows;
  return withWorkspace([[n, n], [n, n], ...exponentialFootprint(n)], (ws) => {
    const a = loadFinite(ws, entries),
      order = isolateEigenvalues(a);
    const balanced = a.clone(),
      exponents = balance(balanced);
    const helps = exponents !== undefined && norm1(balanced) < norm1(a);
    const result = exponential(helps ? balanced : a);
    if (helps)
      applyScaling(
        result,
        Int32Array.from(exponents, (exponent) => -exponent),
        Int32Array.from(exponents),
      );
    const back = inverseOrder(order);
    return symmetricLike(
      entries,
      copyOutFinite('exponential', permuteColumns(permuteRows(result, back), back)),
    );
  });
}
