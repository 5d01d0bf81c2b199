import {
  DomainError,
  type GridLike,
  type NumericArray,
  type NumericData,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { describeValue, dtypeOf, numericGrid, requireOneChannel } from '@grid/core/kernel';
import type { MatrixSize } from './layout.js';
import { Matrix } from './matrix.js';

/** A `Matrix`, a list of rows, or a one-channel grid of any numeric type. */
export type MatrixLike = Matrix | readonly ArrayLike<number>[] | GridLike<NumericData>;

export type VectorLike = readonly number[] | NumericArray;

/** What solving gives for a right-hand side `B`: a vector for a vector, and a matrix for a matrix. */
export type Solution<B> = B extends VectorLike ? Float64Array : Matrix;

/** A checked matrix argument. It may share the caller's data, in the caller's dtype. */
export interface Entries {
  readonly rows: number;
  readonly cols: number;
  readonly data: NumericArray;
}

export function entriesOf(input: MatrixLike): Entries {
  if (input instanceof Matrix) return input;
  if (Array.isArray(input)) return Matrix.from(input as ArrayLike<number>[]);
  if (typeof input !== 'object' || input === null || !('data' in input)) {
    throw new ValidationError(`expected a Matrix, a list of rows or a grid, not ${describeValue(input)}`);
  }
  // A Matrix that came through postMessage has lost its class.
  if ('rows' in input && 'cols' in input) return Matrix.wrap(input as unknown as Matrix);
  const { width, height, data } = requireOneChannel('a matrix', numericGrid(input));
  return { rows: height, cols: width, data };
}

export function isVector(input: MatrixLike | VectorLike): input is VectorLike {
  return Array.isArray(input) ? typeof input[0] !== 'object' : dtypeOf(input) !== undefined;
}

/** Like `entriesOf`, and takes a vector as one column. */
export function columnsOf(input: MatrixLike | VectorLike): Entries {
  if (!isVector(input)) return entriesOf(input);
  if (!Array.isArray(input)) return { rows: input.length, cols: 1, data: input as NumericArray };
  const column = Matrix.zeros(input.length, 1);
  for (let i = 0; i < input.length; i++) column.setAt(i, 0, input[i] as number);
  return column;
}

export function rightHandSide(input: MatrixLike | VectorLike, rows: number): Entries {
  const b = columnsOf(input);
  if (b.rows !== rows)
    throw new ShapeError(`the right-hand side has ${b.rows} rows, but the system has ${rows}`);
  return requireFinite(b, 'the right-hand side');
}

export function shapedLike<B extends MatrixLike | VectorLike>(b: B, x: Matrix): Solution<B> {
  return (isVector(b) ? x.data : x) as Solution<B>;
}

export function sizeOf({ rows, cols }: MatrixSize): string {
  return `${rows}×${cols}`;
}

export function requireSquare<A extends MatrixSize>(operation: string, a: A): A {
  if (a.rows === a.cols) return a;
  throw new ShapeError(`${operation} needs a square matrix, not ${sizeOf(a)}`);
}

export function requireFinite(a: Entries, name = 'the matrix'): Entries {
  const { cols, data } = a;
  for (let i = 0; i < data.length; i++) {
    if (!Number.isFinite(data[i])) {
      throw new DomainError(`${name} has ${data[i]} at row ${Math.floor(i / cols)}, column ${i % cols}`);
    }
  }
  return a;
}

/** A checked vector, of the given length if there is one. It may share the caller's data. */
export function vectorOf(name: string, input: VectorLike, length = input?.length): Float64Array {
  if (!isVector(input))
    throw new ValidationError(`${name} must be a list of numbers, not ${describeValue(input)}`);
  if (input.length !== length)
    throw new ShapeError(`${name} has ${input.length} entries, but needs ${length}`);
  const { data } = columnsOf(input);
  return data instanceof Float64Array ? data : new Float64Array(data);
}
