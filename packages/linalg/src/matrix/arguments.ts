import {
  DomainError,
  Grid,
  type GridLike,
  type NumericArray,
  type NumericData,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { describeValue, dtypeOf, numericGrid, requireOneChannel } from '@grid/core/kernel';
import { type Entries, requireFinite } from '../kernels/workspace/entries.js';
import { countEntries } from './layout.js';

/** Row-major float64 data with its size: a `Matrix`, also one that lost its class in `postMessage`. */
export interface Float64Entries extends Entries {
  readonly data: Float64Array;
}

/** What `MatrixLike` stands for, without the class, whose own methods read their arguments here. */
type MatrixSource = Float64Entries | readonly ArrayLike<number>[] | GridLike<NumericData>;

export type VectorLike = readonly number[] | NumericArray;

export function entriesOf(input: MatrixSource): Entries {
  if (Array.isArray(input)) return entriesOfRows(input as ArrayLike<number>[]);
  if (typeof input !== 'object' || input === null || !('data' in input)) {
    const entry = 'rowStarts' in Object(input) ? 'sparse' : 'im' in Object(input) && 'complex',
      found = entry ? `a ${entry} matrix; see @grid/linalg/${entry}` : describeValue(input);
    throw new ValidationError(`expected a Matrix, a list of rows or a grid, not ${found}`);
  }
  if ('rows' in input && 'cols' in input) return requireFloat64Entries(input);
  const { width, height, data } = requireOneChannel('a matrix', numericGrid(input));
  return { rows: height, cols: width, data };
}

export function entriesOfRows(rows: readonly ArrayLike<number>[]): Float64Entries {
  const cols = commonLength(rows, 'row'),
    data = new Float64Array(countEntries(rows.length, cols));
  for (let i = 0, k = 0; i < rows.length; i++)
    for (let j = 0; j < cols; j++) data[k++] = requireNumber(rows[i][j], i, j);
  return { rows: rows.length, cols, data };
}

export function requireFloat64Entries(entries: Float64Entries): Float64Entries {
  const { rows, cols, data } = entries;
  if (!(data instanceof Float64Array) && dtypeOf(data) !== 'float64') {
    throw new ValidationError(
      'a Matrix can share only a Float64Array; toMatrix copies other data, and Matrix.fromJson reads JSON',
    );
  }
  if (data.length === countEntries(rows, cols)) return entries;
  throw new ShapeError(
    `a ${rows}×${cols} matrix needs ${rows * cols} entries, but the data has ${data.length}`,
  );
}

/** A matrix argument as a grid for core's functions. It shares the entries where they are float64 already. */
export function gridOf(input: MatrixSource): Grid<Float64Array> {
  const { rows, cols, data } = entriesOf(input);
  return Grid.wrap({ width: cols, height: rows, channels: 1, data: inFloat64(data) });
}

export function inFloat64(data: NumericArray): Float64Array {
  return data instanceof Float64Array ? data : new Float64Array(data);
}

export function isVector(input: MatrixSource | VectorLike): input is VectorLike {
  return Array.isArray(input) ? typeof input[0] !== 'object' : dtypeOf(input) !== undefined;
}

/** Like `entriesOf`, and takes a vector as one column. */
export function columnsOf(input: MatrixSource | VectorLike): Entries {
  if (!isVector(input)) return entriesOf(input);
  if (!Array.isArray(input)) return { rows: input.length, cols: 1, data: input as NumericArray };
  const data = new Float64Array(input.length);
  for (let i = 0; i < data.length; i++) data[i] = requireNumber(input[i], i, 0);
  return { rows: data.length, cols: 1, data };
}

/** Like `entriesOf`, and takes a vector as one row. */
export function rowsOf(input: MatrixSource | VectorLike): Entries {
  const entries = columnsOf(input);
  return isVector(input) ? { rows: 1, cols: entries.rows, data: entries.data } : entries;
}

export function rightHandSide(input: MatrixSource | VectorLike, rows: number): Entries {
  const b = columnsOf(input);
  if (b.rows !== rows)
    throw new ShapeError(`the right-hand side has ${b.rows} rows, but the system has ${rows}`);
  return requireFinite(b, 'the right-hand side');
}

/** A checked vector, of the given length if there is one. It may share the caller's data. */
export function vectorOf(name: string, input: VectorLike, length = input?.length): Float64Array {
  if (!isVector(input))
    throw new ValidationError(`${name} must be a list of numbers, not ${describeValue(input)}`);
  if (input.length !== length)
    throw new ShapeError(`${name} has ${input.length} entries, but needs ${length}`);
  return inFloat64(columnsOf(input).data);
}

export function requireNumber(value: unknown, row: number, col: number): number {
  if (typeof value === 'number') return value;
  throw new DomainError(`the entry at row ${row}, column ${col} is ${describeValue(value)}, not a number`);
}

export function commonLength(lines: readonly ArrayLike<number>[], kind: 'row' | 'column'): number {
  if (!Array.isArray(lines)) throw new ShapeError(`expected a list of ${kind}s, not ${describeValue(lines)}`);
  const list: readonly ArrayLike<number>[] = lines;
  for (let i = 0; i < list.length; i++) {
    const line = list[i];
    if (!Array.isArray(line) && !dtypeOf(line)) {
      throw new ShapeError(
        `a matrix is a list of ${kind}s, but ${kind} ${i} is ${describeValue(line)}; Matrix.rowVector and Matrix.columnVector take a flat list`,
      );
    }
    if (line.length !== list[0].length) {
      throw new ShapeError(`${kind} ${i} has ${line.length} entries, but ${kind} 0 has ${list[0].length}`);
    }
  }
  return list.at(0)?.length ?? 0;
}
