import * as core from '@grid/core';
import { requireFiniteNumber, requireFunction, requireObject, requireOptions } from '@grid/core/kernel';
import { sizeOf } from '../kernels/workspace/entries.js';
import { multiplyEntries } from '../routines/blas/product.js';
import {
  commonLength,
  entriesOf,
  entriesOfRows,
  gridOf,
  isVector,
  requireFloat64Entries,
  requireNumber,
  type VectorLike,
  vectorOf,
} from './arguments.js';
import { type MatrixJson, readJson, writeJson } from './json.js';
import { type Block, checkedIndex, countEntries, diagonalRun, regionOf, requireLine } from './layout.js';

/** A `Matrix`, a list of rows, or a one-channel grid of any numeric type. */
export type MatrixLike = Matrix | readonly ArrayLike<number>[] | core.GridLike<core.NumericData>;

/** A number, a matrix of the same size, or one row or one column that is repeated to fit. A vector is a row. */
export type MatrixOperand = number | MatrixLike | VectorLike;

export interface OffsetOptions {
  /** Diagonals above the main one count from 1, and those under it from −1. @defaultValue 0 */
  readonly offset?: number;
}

/** A dense float64 matrix, stored row by row. Only the methods whose names begin with `set` change it. */
export class Matrix {
  declare readonly rows: number;
  declare readonly cols: number;
  declare readonly data: Float64Array;

  private constructor(rows: number, cols: number, data: Float64Array) {
    this.rows = rows;
    this.cols = cols;
    this.data = data;
  }

  /**
   * Copies a list of rows.
   *
   * @throws {@link ShapeError} where the rows differ in length.
   */
  static from(rows: readonly ArrayLike<number>[]): Matrix {
    return Matrix.wrap(entriesOfRows(rows));
  }

  /** Copies a list of columns. */
  static fromColumns(columns: readonly ArrayLike<number>[]): Matrix {
    return Matrix.generate(commonLength(columns, 'column'), columns.length, (i, j) => columns[j][i]);
  }

  /** Reads what `JSON.stringify` wrote of a matrix, as text or already parsed. */
  static fromJson(json: unknown): Matrix {
    return overGrid(readJson(json));
  }

  /** A matrix over existing row-major data, which it shares. */
  static wrap(matrix: { rows: number; cols: number; data: Float64Array }): Matrix {
    const { rows, cols, data } = requireObject('matrix', matrix);
    requireFloat64Entries({ rows, cols, data });
    return new Matrix(rows, cols, data);
  }

  static generate(rows: number, cols: number, entry: (row: number, col: number) => number): Matrix {
    requireFunction('entry', entry);
    const matrix = Matrix.zeros(rows, cols);
    for (let i = 0, k = 0; i < rows; i++)
      for (let j = 0; j < cols; j++) matrix.data[k++] = requireNumber(entry(i, j), i, j);
    return matrix;
  }

  static zeros(rows: number, cols: number): Matrix {
    return new Matrix(rows, cols, new Float64Array(countEntries(rows, cols)));
  }

  static ones(rows: number, cols: number): Matrix {
    return new Matrix(rows, cols, new Float64Array(countEntries(rows, cols)).fill(1));
  }

  /** Ones on the diagonal. Square, unless `cols` is given. */
  static identity(n: number, cols = n): Matrix {
    const matrix = Matrix.zeros(n, cols);
    for (let i = Math.min(n, cols) - 1; i >= 0; i--) matrix.data[i * (cols + 1)] = 1;
    return matrix;
  }

  /** The least square matrix with these values on one diagonal. */
  static diagonal(values: VectorLike, options: OffsetOptions = {}): Matrix {
    const { offset = 0 } = requireOptions(options, ['offset']);
    const vector = vectorOf('the diagonal', values),
      n = vector.length + Math.abs(offset);
    const { first } = diagonalRun({ rows: n, cols: n }, offset),
      matrix = Matrix.zeros(n, n);
    vector.forEach((value, i) => (matrix.data[first + i * (n + 1)] = value));
    return matrix;
  }

  static rowVector(values: VectorLike): Matrix {
    const data = vectorOf('a row', values).slice();
    return new Matrix(1, data.length, data);
  }

  static columnVector(values: VectorLike): Matrix {
    const data = vectorOf('a column', values).slice();
    return new Matrix(data.length, 1, data);
  }

  /** The 2×2 matrix that turns the x axis towards the y axis, by an angle in radians. */
  static rotation(radians: number): Matrix {
    const cos = Math.cos(requireFiniteNumber('the angle', radians)),
      sin = Math.sin(radians);
    return new Matrix(2, 2, Float64Array.of(cos, 0 - sin, sin, cos));
  }

  /** @throws {@link BoundsError} outside the matrix, as do the other reads and writes. */
  at(row: number, col: number): number {
    return this.data[checkedIndex(this, row, col)];
  }

  setAt(row: number, col: number, value: number): void {
    this.data[checkedIndex(this, row, col)] = requireNumber(value, row, col);
  }

  /** A copy of one row. */
  row(row: number): Float64Array {
    return this.block({ row: requireLine(this, 'row', row), col: 0, rows: 1, cols: this.cols }).data;
  }

  /** A copy of one column. */
  column(col: number): Float64Array {
    return this.block({ row: 0, col: requireLine(this, 'column', col), rows: this.rows, cols: 1 }).data;
  }

  /** A copy of one diagonal, which is empty where the offset leaves the matrix. */
  diagonal(options: OffsetOptions = {}): Float64Array {
    const { offset = 0 } = requireOptions(options, ['offset']);
    const { first, length } = diagonalRun(this, offset);
    return new Float64Array(length).map((_, i) => this.data[first + i * (this.cols + 1)]);
  }

  /** A copy of a block. */
  block(block: Block): Matrix {
    return overGrid(core.crop(gridOf(this), regionOf(this, requireObject('the block', block))));
  }

  setRow(row: number, values: VectorLike): void {
    this.setBlock(requireLine(this, 'row', row), 0, Matrix.rowVector(vectorOf('the row', values, this.cols)));
  }

  setColumn(col: number, values: VectorLike): void {
    this.setBlock(
      0,
      requireLine(this, 'column', col),
      Matrix.columnVector(vectorOf('the column', values, this.rows)),
    );
  }

  /** Writes a block with its first entry at (row, col). */
  setBlock(row: number, col: number, block: MatrixLike): void {
    const patch = gridOf(block);
    core.setRegion(gridOf(this), patch, regionOf(this, { row, col, rows: patch.height, cols: patch.width }));
  }

  add(other: MatrixOperand): Matrix {
    return overGrid(core.add(gridOf(this), operandFor(this, other)));
  }

  subtract(other: MatrixOperand): Matrix {
    return overGrid(core.subtract(gridOf(this), operandFor(this, other)));
  }

  /** Entry by entry, or by a number. The matrix product is `matmul`. */
  multiply(other: MatrixOperand): Matrix {
    return overGrid(core.multiply(gridOf(this), operandFor(this, other)));
  }

  /** Entry by entry, or by a number. */
  divide(other: MatrixOperand): Matrix {
    return overGrid(core.divide(gridOf(this), operandFor(this, other)));
  }

  negate(): Matrix {
    return this.multiply(-1);
  }

  /** The matrix product. */
  matmul(other: MatrixLike): Matrix {
    return multiplyEntries(this, entriesOf(other), {}, zeros);
  }

  transpose(): Matrix {
    return overGrid(core.transpose(gridOf(this)));
  }

  map(change: (value: number, row: number, col: number) => number): Matrix {
    requireFunction('change', change);
    return Matrix.generate(this.rows, this.cols, (i, j) => change(this.data[i * this.cols + j], i, j));
  }

  /**
   * Runs any function of core from grid to grid.
   *
   * @example
   * matrix.apply(abs).apply(round, { digits: 2 });
   */
  apply<A extends unknown[]>(
    operation: (grid: core.Grid<Float64Array>, ...args: A) => core.GridLike<core.NumericData>,
    ...args: A
  ): Matrix {
    requireFunction('the operation', operation);
    return overGrid(gridOf(operation(gridOf(this), ...args)));
  }

  clone(): Matrix {
    return new Matrix(this.rows, this.cols, this.data.slice());
  }

  /** Whether the sizes and entries agree: exactly, unless a tolerance is given. NaN equals NaN. */
  equals(other: MatrixLike, options?: core.EqualsOptions): boolean {
    requireOptions(options, ['tolerance', 'absoluteTolerance']);
    return core.equals(gridOf(this), gridOf(other), options);
  }

  toRows(): number[][] {
    return gridOf(this).toRows();
  }

  /** The rows in aligned columns, shortened where there are many. */
  toString(options?: core.FormatOptions): string {
    requireOptions(options, ['digits', 'maxRows', 'maxColumns']);
    return core.formatGrid(gridOf(this), options);
  }

  /** Keeps NaN, ±Infinity and −0. */
  toJSON(): MatrixJson {
    return writeJson(gridOf(this));
  }

  static {
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: Matrix) {
        return `Matrix ${sizeOf(this)}\n${this.toString()}`.trimEnd();
      },
    });
  }
}

export const zeros = (rows: number, cols: number): Matrix => Matrix.zeros(rows, cols);

function overGrid({ width, height, data }: core.GridLike<Float64Array>): Matrix {
  return Matrix.wrap({ rows: height, cols: width, data });
}

/** Checked here, as core would give the sizes as width × height. */
function operandFor(matrix: Matrix, other: MatrixOperand): number | core.Grid<Float64Array> {
  if (typeof other === 'number') return other;
  const grid = gridOf(isVector(other) ? Matrix.rowVector(other) : other);
  if ([1, matrix.rows].includes(grid.height) && [1, matrix.cols].includes(grid.width)) return grid;
  throw new core.ShapeError(
    `cannot combine ${sizeOf(matrix)} and ${grid.height}×${grid.width} entry by entry: ` +
      (isVector(other)
        ? 'a vector is a row, and Matrix.columnVector makes a column'
        : 'the second must be as large, or one row or column'),
  );
}
