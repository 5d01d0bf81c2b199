import { ShapeError, ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { type Entries, type MatrixSize, sizeOf } from '../../kernels/workspace/entries.js';
import { entriesOf, inFloat64, type VectorLike, vectorOf } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import { buildRows, type Compressed, MAX_COUNT } from './compressed.js';
import { multiplyInto } from './multiply-vector.js';
import { isCompressed, SparseMatrix, type SparseMatrixLike, sparseOf } from './sparse-matrix.js';

export interface MatvecOptions {
  /** Takes the result. It may be `x`. */
  readonly out?: Float64Array;
}

/** A sparse matrix times a vector. */
export function matvec(a: SparseMatrixLike, x: VectorLike, options: MatvecOptions = {}): Float64Array {
  const matrix = sparseOf(a),
    vector = vectorOf('the vector', x, matrix.cols);
  const { out = new Float64Array(matrix.rows) } = requireOptions(options, ['out']);
  if (!(out instanceof Float64Array)) throw new ValidationError('out must be a Float64Array');
  vectorOf('out', out, matrix.rows);
  return multiplyInto(matrix, options.out?.buffer === vector.buffer ? vector.slice() : vector, out);
}

/** The matrix product: sparse where both factors are, and dense otherwise. */
export function matmul(a: Compressed, b: Compressed): SparseMatrix;
export function matmul(a: SparseMatrixLike, b: MatrixLike): Matrix;
export function matmul(a: MatrixLike, b: SparseMatrixLike): Matrix;
export function matmul(a: SparseMatrixLike, b: SparseMatrixLike): SparseMatrix | Matrix {
  if (!isCompressed(b)) return timesDense(sparseOf(a), entriesOf(b));
  return isCompressed(a) ? timesSparse(sparseOf(a), sparseOf(b)) : denseTimes(entriesOf(a), sparseOf(b));
}

function productSize(a: MatrixSize, b: MatrixSize): MatrixSize {
  if (a.cols === b.rows) return { rows: a.rows, cols: b.cols };
  throw new ShapeError(
    `cannot multiply ${sizeOf(a)} by ${sizeOf(b)}: ${a.cols} columns against ${b.rows} rows`,
  );
}

function timesDense(a: Compressed, b: Entries): Matrix {
  const { rows, cols } = productSize(a, b),
    product = Matrix.zeros(rows, cols);
  const from = inFloat64(b.data),
    to = product.data;
  for (let i = 0; i < rows; i++) {
    for (let p = a.rowStarts[i]; p < a.rowStarts[i + 1]; p++) {
      const value = a.values[p],
        row = a.colIndices[p] * cols;
      for (let j = 0; j < cols; j++) to[i * cols + j] += value * from[row + j];
    }
  }
  return product;
}

function denseTimes(a: Entries, b: Compressed): Matrix {
  const { rows, cols } = productSize(a, b),
    product = Matrix.zeros(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < a.cols; k++) {
      const value = a.data[i * a.cols + k];
      for (let p = b.rowStarts[k]; p < b.rowStarts[k + 1]; p++)
        product.data[i * cols + b.colIndices[p]] += value * b.values[p];
    }
  }
  return product;
}

/** Gustavson's method: each row of the product is a sum of rows of b. A first pass counts. */
function timesSparse(a: Compressed, b: Compressed): SparseMatrix {
  const size = productSize(a, b);
  const lastRow = new Int32Array(b.cols).fill(-1),
    columns = new Int32Array(b.cols),
    sums = new Float64Array(b.cols);
  const gatherRow = (i: number): number => {
    let count = 0;
    for (let p = a.rowStarts[i]; p < a.rowStarts[i + 1]; p++) {
      const k = a.colIndices[p];
      for (let q = b.rowStarts[k]; q < b.rowStarts[k + 1]; q++) {
        const j = b.colIndices[q];
        if (lastRow[j] !== i) {
          lastRow[j] = i;
          sums[j] = 0;
          columns[count++] = j;
        }
        sums[j] += a.values[p] * b.values[q];
      }
    }
    return count;
  };
  let total = 0;
  for (let i = 0; i < a.rows && total <= MAX_COUNT; i++) total += gatherRow(i);
  lastRow.fill(-1);
  const product = buildRows(size, total, (i, put) => {
    for (let k = 0, count = gatherRow(i); k < count; k++) put(columns[k], sums[columns[k]]);
  });
  return SparseMatrix.adopt(product, 'the product');
}

/** The Kronecker product: a block for each entry of `a`, which is that entry times `b`. */
export function kronecker(left: SparseMatrixLike, right: SparseMatrixLike): SparseMatrix {
  const a = sparseOf(left),
    b = sparseOf(right);
  const product = buildRows(
    { rows: a.rows * b.rows, cols: a.cols * b.cols },
    a.nonZeros * b.nonZeros,
    (row, put) => {
      const i = Math.floor(row / b.rows),
        k = row % b.rows;
      for (let p = a.rowStarts[i]; p < a.rowStarts[i + 1]; p++)
        for (let q = b.rowStarts[k]; q < b.rowStarts[k + 1]; q++)
          put(a.colIndices[p] * b.cols + b.colIndices[q], a.values[p] * b.values[q]);
    },
  );
  return SparseMatrix.adopt(product, 'the product');
}
