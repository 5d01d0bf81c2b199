import { LongProduct } from '../../kernels/scalar/long-product.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { entriesOf } from '../../matrix/arguments.js';
import { removeColumns, removeRows } from '../../matrix/arrange.js';
import { viewOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { isRegular } from '../../routines/solve/scaled-lu.js';
import { svd } from '../decompositions/svd.js';
import { matmul } from '../products/matmul.js';
import { det, determinant, inverse } from '../solve/solve.js';

/** The determinant of a square matrix without one row and one column. */
export function minor(a: MatrixLike, row: number, col: number): number {
  return det(removeColumns(removeRows(viewOf(requireSquare('minor', entriesOf(a))), row), col));
}

/** The minor, negated where row + col is odd. */
export function cofactor(a: MatrixLike, row: number, col: number): number {
  const value = minor(a, row, col);
  return (row + col) % 2 === 0 ? value : 0 - value;
}

/** The transpose of the matrix of cofactors, for which a·adjugate(a) = det(a)·I. `a` may be singular. */
export function adjugate(input: MatrixLike): Matrix {
  const a = viewOf(requireSquare('adjugate', entriesOf(input)));
  if (isRegular(a)) {
    const whole = determinant(a);
    return inverse(a).map((entry) => whole.clone().times(entry).value);
  }
  // Stewart: the adjugate of U·Σ·Vᵀ is ±V·adj(Σ)·Uᵀ, whose products leave out one singular value each.
  const { u, s, v } = svd(a);
  const sign = Math.sign(det(u) * det(v));
  const products = s.map(
    (_, i) => s.reduce((rest, value, j) => (i === j ? rest : rest.times(value)), new LongProduct()).value,
  );
  return matmul(v.multiply(Matrix.rowVector(products)), u, { transposeB: true }).multiply(sign);
}
