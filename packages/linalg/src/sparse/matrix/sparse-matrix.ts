import { BoundsError, ShapeError } from '@grid/core';
import { describeValue, requireFiniteNumber } from '@grid/core/kernel';
import { AS_OPERATOR, type Operator } from '../../iterative/operator.js';
import { sizeOf } from '../../kernels/workspace/entries.js';
import { entriesOf, type VectorLike, vectorOf } from '../../matrix/arguments.js';
import { Matrix, type MatrixLike } from '../../matrix/matrix.js';
import {
  assembleDense,
  assembleDiagonals,
  assembleRows,
  assembleTriplets,
  type Diagonals,
  requireSizes,
  type ScipyArrays,
  type Triplets,
} from './assemble.js';
import {
  buildRows,
  type Compressed,
  diagonalOf,
  entryOf,
  requireFiniteValues,
  requireSymmetric,
  transposed,
} from './compressed.js';
import { bindProduct, roomOf } from './kernels.js';

/** A `SparseMatrix`, also one that lost its class in `postMessage`, or a dense matrix, which is compressed first. */
export type SparseMatrixLike = Compressed | MatrixLike;

/**
 * A matrix that stores only the entries that are not 0, in compressed rows with rising columns. Every entry is
 * finite. Matrices may share their arrays, so treat those as read-only.
 */
export class SparseMatrix {
  readonly rows: number;
  readonly cols: number;
  /** Where each row starts in `colIndices` and `values`, and where the last ends: SciPy's `indptr`. */
  readonly rowStarts: Int32Array;
  readonly colIndices: Int32Array;
  readonly values: Float64Array;

  private constructor(a: Compressed) {
    this.rows = a.rows;
    this.cols = a.cols;
    this.rowStarts = a.rowStarts;
    this.colIndices = a.colIndices;
    this.values = a.values;
  }

  /** @internal Takes over arrays that are in order. */
  static adopt(a: Compressed, name?: string): SparseMatrix {
    return new SparseMatrix(requireFiniteValues(a, name));
  }

  /**
   * From entries in any order. Repeats are summed.
   *
   * @throws {@link BoundsError} for an index out of range, and {@link DomainError} for NaN or ±Infinity.
   */
  static fromTriplets(triplets: Triplets): SparseMatrix {
    return SparseMatrix.adopt(assembleTriplets(triplets));
  }

  /** A copy of a dense or sparse matrix. */
  static from(a: SparseMatrixLike): SparseMatrix {
    if (!isCompressed(a)) return SparseMatrix.adopt(assembleDense(entriesOf(a)));
    return SparseMatrix.fromCsr({
      rows: a.rows,
      cols: a.cols,
      indptr: a.rowStarts,
      indices: a.colIndices,
      data: a.values,
    });
  }

  /** From compressed rows, which may be unsorted and have repeats. */
  static fromCsr(arrays: ScipyArrays): SparseMatrix {
    return SparseMatrix.adopt(assembleRows(requireSizes(arrays), arrays));
  }

  /** From compressed columns. */
  static fromCsc(arrays: ScipyArrays): SparseMatrix {
    const { rows, cols } = requireSizes(arrays);
    return SparseMatrix.adopt(transposed(assembleRows({ rows: cols, cols: rows }, arrays)));
  }

  /**
   * @example
   * SparseMatrix.fromDiagonals({ rows: 9, cols: 9, offsets: [-1, 0, 1], diagonals: [-1, 2, -1] });
   */
  static fromDiagonals(diagonals: Diagonals): SparseMatrix {
    return SparseMatrix.adopt(assembleDiagonals(diagonals));
  }

  static identity(size: number): SparseMatrix {
    return SparseMatrix.fromDiagonals({ rows: size, cols: size, offsets: [0], diagonals: [1] });
  }

  /** The stored entries. */
  get nonZeros(): number {
    return this.values.length;
  }

  at(row: number, col: number): number {
    if (
      Number.isInteger(row) &&
      Number.isInteger(col) &&
      row >= 0 &&
      col >= 0 &&
      row < this.rows &&
      col < this.cols
    )
      return entryOf(this, row, col);
    throw new BoundsError(
      `row ${describeValue(row)}, column ${describeValue(col)} is outside the ${sizeOf(this)} matrix`,
    );
  }

  diagonal(): Float64Array {
    return diagonalOf(this);
  }

  transpose(): SparseMatrix {
    return new SparseMatrix(transposed(this));
  }

  add(other: SparseMatrixLike): SparseMatrix {
    return sumOf(this, 1, sparseOf(other));
  }

  subtract(other: SparseMatrixLike): SparseMatrix {
    return sumOf(this, -1, sparseOf(other));
  }

  /** Each entry times a number. `matmul` multiplies matrices. */
  scale(factor: number): SparseMatrix {
    requireFiniteNumber('factor', factor);
    return sumOf(SparseMatrix.adopt(buildRows(this, 0, () => {})), factor, this);
  }

  /** The same pattern with other values, in the order of `values`. Zeros among them stay stored. */
  withValues(values: VectorLike): SparseMatrix {
    const { rows, cols, rowStarts, colIndices } = this;
    return SparseMatrix.adopt({
      rows,
      cols,
      rowStarts,
      colIndices,
      values: vectorOf('values', values, this.nonZeros).slice(),
    });
  }

  toDense(): Matrix {
    const { rows, cols, rowStarts, colIndices, values } = this,
      dense = Matrix.zeros(rows, cols);
    for (let i = 0; i < rows; i++)
      for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) dense.data[i * cols + colIndices[p]] = values[p];
    return dense;
  }

  /** The stored entries, row by row, as `fromTriplets` takes them. */
  toTriplets(): {
    rows: number;
    cols: number;
    rowIndices: Int32Array;
    colIndices: Int32Array;
    values: Float64Array;
  } {
    const { rows, cols, rowStarts } = this,
      rowIndices = new Int32Array(this.nonZeros);
    for (let i = 0; i < rows; i++) rowIndices.fill(i, rowStarts[i], rowStarts[i + 1]);
    return { rows, cols, rowIndices, colIndices: this.colIndices.slice(), values: this.values.slice() };
  }

  /** For the iterative methods alone. */
  [AS_OPERATOR](name: string, symmetric: boolean): Operator {
    requireFiniteValues(this);
    if (symmetric) requireSymmetric(name, this);
    return { n: this.rows, room: roomOf(this), bind: (ws) => bindProduct(ws, this) };
  }
}

export function isCompressed(a: unknown): a is Compressed {
  return typeof a === 'object' && a !== null && 'rowStarts' in a;
}

export function sparseOf(a: SparseMatrixLike): SparseMatrix {
  return a instanceof SparseMatrix ? a : SparseMatrix.from(a);
}

/** a + factor·b */
export function sumOf(a: Compressed, factor: number, b: Compressed): SparseMatrix {
  if (a.rows !== b.rows || a.cols !== b.cols)
    throw new ShapeError(`cannot add or subtract a ${sizeOf(a)} and a ${sizeOf(b)} matrix`);
  const sum = buildRows(a, a.values.length + b.values.length, (i, put) => {
    let p = a.rowStarts[i];
    const end = a.rowStarts[i + 1];
    for (let q = b.rowStarts[i]; q < b.rowStarts[i + 1]; q++) {
      for (; p < end && a.colIndices[p] <= b.colIndices[q]; p++) put(a.colIndices[p], a.values[p]);
      put(b.colIndices[q], factor * b.values[q]);
    }
    for (; p < end; p++) put(a.colIndices[p], a.values[p]);
  });
  return SparseMatrix.adopt(sum, 'the result');
}
