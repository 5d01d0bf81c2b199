import { Grid, type GridLike, ShapeError, ValidationError } from '@grid/core';
import { describeValue, requireFunction, requireList, requireObject } from '@grid/core/kernel';
import { sizeOf } from '../kernels/workspace/entries.js';
import { checkedIndex, countEntries, requireLine } from '../matrix/layout.js';
import { type NumberSystem, read, requireNumberSystem, spell } from './number-system.js';
import { multiplyRows } from './product.js';

/** A dense matrix over a number system, stored row by row. Arithmetic returns new matrices. */
export class ExactMatrix<T, Input = T> {
  private constructor(
    readonly system: NumberSystem<T, Input>,
    readonly rows: number,
    readonly cols: number,
    readonly data: T[],
  ) {}

  /**
   * Copies a list of rows.
   *
   * @example
   * ExactMatrix.from(rationals, [[1, '1/2'], [0.25, 3n]]);
   */
  static from<T, Input>(
    system: NumberSystem<T, Input>,
    rows: readonly (readonly NoInfer<Input | T>[])[],
  ): ExactMatrix<T, Input> {
    requireList('rows', rows);
    const cols = rows.at(0)?.length ?? 0;
    const ragged = rows.findIndex((row) => !Array.isArray(row) || row.length !== cols);
    if (ragged >= 0)
      throw new ShapeError(`row ${ragged} is not a list of ${cols} entries, as row 0 must be too`);
    return ExactMatrix.generate(system, rows.length, cols, (i, j) => rows[i][j]);
  }

  static generate<T, Input>(
    system: NumberSystem<T, Input>,
    rows: number,
    cols: number,
    entry: (row: number, col: number) => NoInfer<Input | T>,
  ): ExactMatrix<T, Input> {
    requireNumberSystem(system);
    requireFunction('entry', entry);
    const data = Array.from({ length: countEntries(rows, cols, MAX_ENTRIES) }, (_, k) =>
      read(system, entry(Math.floor(k / cols), k % cols)),
    );
    return new ExactMatrix(system, rows, cols, data);
  }

  /** Copies a one-channel grid, such as one of core's reshaping functions made of `asGrid()`. */
  static fromGrid<T, Input>(
    system: NumberSystem<T, Input>,
    grid: GridLike<NoInfer<Input | T>[]>,
  ): ExactMatrix<T, Input> {
    requireObject('grid', grid);
    const { width, height, data } = Grid.wrap({
      width: grid.width,
      height: grid.height,
      channels: 1,
      data: grid.data,
    });
    return ExactMatrix.generate(system, height, width, (i, j) => data[i * width + j]);
  }

  static zeros<T, Input>(system: NumberSystem<T, Input>, rows: number, cols: number): ExactMatrix<T, Input> {
    return ExactMatrix.generate(system, rows, cols, () => system.zero);
  }

  static ones<T, Input>(system: NumberSystem<T, Input>, rows: number, cols: number): ExactMatrix<T, Input> {
    return ExactMatrix.generate(system, rows, cols, () => system.one);
  }

  static identity<T, Input>(system: NumberSystem<T, Input>, n: number): ExactMatrix<T, Input> {
    return ExactMatrix.generate(system, n, n, (i, j) => (i === j ? system.one : system.zero));
  }

  at(row: number, col: number): T {
    return this.data[checkedIndex(this, row, col)];
  }

  setAt(row: number, col: number, value: Input | T): void {
    this.data[checkedIndex(this, row, col)] = read(this.system, value);
  }

  /** A copy of one row. */
  row(row: number): T[] {
    const first = requireLine(this, 'row', row) * this.cols;
    return this.data.slice(first, first + this.cols);
  }

  /** A copy of one column. */
  column(col: number): T[] {
    requireLine(this, 'column', col);
    return Array.from({ length: this.rows }, (_, i) => this.data[i * this.cols + col]);
  }

  clone(): ExactMatrix<T, Input> {
    return new ExactMatrix(this.system, this.rows, this.cols, this.data.slice());
  }

  toRows(): T[][] {
    return Array.from({ length: this.rows }, (_, i) => this.data.slice(i * this.cols, (i + 1) * this.cols));
  }

  /** A grid that shares the entries, for core's reshaping and searching. */
  asGrid(): Grid<T[]> {
    return Grid.wrap({ width: this.cols, height: this.rows, channels: 1, data: this.data });
  }

  map(change: (value: T, row: number, col: number) => Input | T): ExactMatrix<T, Input> {
    requireFunction('change', change);
    return ExactMatrix.generate(this.system, this.rows, this.cols, (i, j) =>
      change(this.data[i * this.cols + j], i, j),
    );
  }

  add(other: ExactMatrix<T, Input> | Input | T): ExactMatrix<T, Input> {
    return this.#combine(other, 'add');
  }

  subtract(other: ExactMatrix<T, Input> | Input | T): ExactMatrix<T, Input> {
    return this.#combine(other, 'subtract');
  }

  /** Entry by entry, or by one value. The matrix product is `matmul`. */
  multiply(other: ExactMatrix<T, Input> | Input | T): ExactMatrix<T, Input> {
    return this.#combine(other, 'multiply');
  }

  /** @throws {@link DomainError} where the system has no exact quotient. */
  divide(other: ExactMatrix<T, Input> | Input | T): ExactMatrix<T, Input> {
    return this.#combine(other, 'divide');
  }

  negate(): ExactMatrix<T, Input> {
    return this.map((value) => this.system.subtract(this.system.zero, value));
  }

  transpose(): ExactMatrix<T, Input> {
    return ExactMatrix.generate(this.system, this.cols, this.rows, (i, j) => this.data[j * this.cols + i]);
  }

  /** The matrix product, by Strassen's method where it is large. */
  matmul(other: ExactMatrix<T, Input>): ExactMatrix<T, Input> {
    const { system, rows, cols } = this;
    if (requireSystem(system, other).rows !== cols) {
      throw new ShapeError(
        `cannot multiply ${sizeOf(this)} by ${sizeOf(other)}: ${cols} columns against ${other.rows} rows`,
      );
    }
    countEntries(rows, other.cols, MAX_ENTRIES);
    return new ExactMatrix(
      system,
      rows,
      other.cols,
      multiplyRows(system, this.toRows(), other.toRows(), other.cols).flat(),
    );
  }

  equals(other: ExactMatrix<T, Input>): boolean {
    if (!(other instanceof ExactMatrix))
      throw new ValidationError(`expected an ExactMatrix, not ${describeValue(other)}`);
    const isAlike =
      other.system.name === this.system.name && other.rows === this.rows && other.cols === this.cols;
    return isAlike && this.data.every((value, k) => this.system.equals(value, other.data[k]));
  }

  /** The rows, with the columns aligned. */
  toString(): string {
    const cells = this.toRows().map((row) => row.map((value) => spell(this.system, value)));
    const widths =
      cells.at(0)?.map((_, j) => cells.reduce((most, row) => Math.max(most, row[j].length), 0)) ?? [];
    return cells.map((row) => row.map((cell, j) => cell.padStart(widths[j])).join('  ')).join('\n');
  }

  #combine(
    other: ExactMatrix<T, Input> | Input | T,
    operation: 'add' | 'subtract' | 'multiply' | 'divide',
  ): ExactMatrix<T, Input> {
    const { system } = this;
    if (!(other instanceof ExactMatrix)) {
      const operand = read(system, other);
      return this.map((value) => system[operation](value, operand));
    }
    if (requireSystem(system, other).rows !== this.rows || other.cols !== this.cols) {
      throw new ShapeError(`cannot ${operation} the entries of ${sizeOf(this)} and ${sizeOf(other)}`);
    }
    return this.map((value, i, j) => system[operation](value, other.at(i, j)));
  }
}

/** Each entry is an object on the heap. */
const MAX_ENTRIES = 16_777_216;

export function requireSystem<M>(system: { readonly name: string }, other: M): M {
  if (other instanceof ExactMatrix && other.system.name === system.name) return other;
  const found = other instanceof ExactMatrix ? `one over ${other.system.name}` : describeValue(other);
  throw new ValidationError(`expected an ExactMatrix over ${system.name}, not ${found}`);
}

export function requireExact(a: unknown): void {
  if (!(a instanceof ExactMatrix))
    throw new ValidationError(`expected an ExactMatrix, not ${describeValue(a)}`);
}
