import { entriesOf, type VectorLike, vectorOf } from '../../matrix/arguments.js';
import { viewOf } from '../../matrix/convert.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { gramInto } from '../../routines/blas/gram.js';

/** Σ x[offset + i]·y[i] over all of y. Two sums, so that one addition need not wait for the other. */
export function dotFrom(x: Float64Array, offset: number, y: Float64Array): number {
  let even = 0,
    odd = 0,
    i = 0;
  for (; i + 1 < y.length; i += 2) {
    even += x[offset + i] * y[i];
    odd += x[offset + i + 1] * y[i + 1];
  }
  return even + odd + (i < y.length ? x[offset + i] * y[i] : 0);
}

/** The inner product of two vectors. */
export function dot(x: VectorLike, y: VectorLike): number {
  const first = vectorOf('the first vector', x);
  return dotFrom(first, 0, vectorOf('the second vector', y, first.length));
}

/** A matrix times a vector. */
export function matvec(a: MatrixLike, x: VectorLike): Float64Array {
  const { rows, cols, data } = viewOf(entriesOf(a));
  const vector = vectorOf('the vector', x, cols),
    result = new Float64Array(rows);
  for (let i = 0; i < rows; i++) result[i] = dotFrom(data, i * cols, vector);
  return result;
}

/** x·yᵀ */
export function outer(x: VectorLike, y: VectorLike): Matrix {
  const column = vectorOf('the first vector', x),
    row = vectorOf('the second vector', y);
  return kronecker(Matrix.wrap({ rows: column.length, cols: 1, data: column }), [row]);
}

/** The Kronecker product: a copy of `b` for each entry of `a`, scaled by it. */
export function kronecker(a: MatrixLike, b: MatrixLike): Matrix {
  const left = viewOf(entriesOf(a)),
    right = viewOf(entriesOf(b));
  const result = Matrix.zeros(left.rows * right.rows, left.cols * right.cols);
  for (let row = 0, to = 0; row < result.rows; row++) {
    const i = Math.floor(row / right.rows),
      from = (row % right.rows) * right.cols;
    for (let j = 0; j < left.cols; j++) {
      const factor = left.data[i * left.cols + j];
      for (let k = 0; k < right.cols; k++) result.data[to++] = factor * right.data[from + k];
    }
  }
  return result;
}

/** aᵀ·a: the inner products of the columns. */
export function gram(a: MatrixLike): Matrix {
  const entries = entriesOf(a);
  return gramInto(Matrix.zeros(entries.cols, entries.cols), entries, false);
}
