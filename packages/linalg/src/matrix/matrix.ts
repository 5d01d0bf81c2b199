import {
  BoundsError,
  DomainError,
  LimitError,
  MAX_GRID_VALUES,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { describeValue, dtypeOf, requireSize } from '@grid/core/kernel';

export function countEntries(rows: number, cols: number): number {
  const count = requireSize('rows', rows) * requireSize('cols', cols);
  if (Math.max(count, rows, cols) <= MAX_GRID_VALUES) return count;
  throw new LimitError(`a ${rows}×${cols} matrix is past the limit of ${MAX_GRID_VALUES} entries`);
}

function requireNumber(value: unknown, row: number, col: number): number {
  if (typeof value === 'number') return value;
  throw new DomainError(`the entry at row ${row}, column ${col} is ${describeValue(value)}, not a number`);
}

/** A dense float64 matrix, stored row by row. */
export class Matrix {
  private constructor(
    readonly rows: number,
    readonly cols: number,
    readonly data: Float64Array,
  ) {}

  /**
   * Copies a list of rows.
   *
   * @throws {@link ShapeError} where the rows differ in length.
   */
  static from(rows: readonly ArrayLike<number>[]): Matrix {
    const lengthOf = (i: number): number => {
      if (Array.isArray(rows[i]) || dtypeOf(rows[i])) return rows[i].length;
      throw new ShapeError(`a matrix is a list of rows, but row ${i} is ${describeValue(rows[i])}`);
    };
    const cols = rows.length > 0 ? lengthOf(0) : 0;
    const matrix = Matrix.zeros(rows.length, cols);
    for (let i = 0; i < rows.length; i++) {
      if (lengthOf(i) !== cols)
        throw new ShapeError(`row ${i} has ${lengthOf(i)} entries, but row 0 has ${cols}`);
      for (let j = 0; j < cols; j++) matrix.data[i * cols + j] = requireNumber(rows[i][j], i, j);
    }
    return matrix;
  }

  static zeros(rows: number, cols: number): Matrix {
    return new Matrix(rows, cols, new Float64Array(countEntries(rows, cols)));
  }

  static identity(n: number): Matrix {
    const matrix = Matrix.zeros(n, n);
    for (let i = 0; i < n; i++) matrix.data[i * (n + 1)] = 1;
    return matrix;
  }

  /** A matrix over existing row-major data, which it shares. */
  static wrap({ rows, cols, data }: { rows: number; cols: number; data: Float64Array }): Matrix {
    if (!(data instanceof Float64Array) && dtypeOf(data) !== 'float64') {
      throw new ValidationError('a Matrix can share only a Float64Array; toMatrix copies other data');
    }
    if (data.length !== countEntries(rows, cols)) {
      throw new ShapeError(
        `a ${rows}×${cols} matrix needs ${rows * cols} entries, but the data has ${data.length}`,
      );
    }
    return new Matrix(rows, cols, data);
  }

  /** @throws {@link BoundsError} outside the matrix. */
  at(row: number, col: number): number {
    return this.data[checkedIndex(this, row, col)];
  }

  /** @throws {@link BoundsError} outside the matrix. */
  setAt(row: number, col: number, value: number): void {
    this.data[checkedIndex(this, row, col)] = requireNumber(value, row, col);
  }

  toRows(): number[][] {
    const { rows, cols, data } = this;
    return Array.from({ length: rows }, (_, i) => Array.from(data.subarray(i * cols, (i + 1) * cols)));
  }
}

function checkedIndex({ rows, cols }: Matrix, row: number, col: number): number {
  if (row >>> 0 === row && row < rows && col >>> 0 === col && col < cols) return row * cols + col;
  throw new BoundsError(`row ${row}, column ${col} is outside a ${rows}×${cols} matrix`);
}
