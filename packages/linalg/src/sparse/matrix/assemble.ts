import { BoundsError, ShapeError, ValidationError } from '@grid/core';
import { describeValue, requireSize } from '@grid/core/kernel';
import type { Entries, MatrixSize } from '../../kernels/workspace/entries.js';
import { type VectorLike, vectorOf } from '../../matrix/arguments.js';
import { accumulate, allocate, buildRows, canonical, type Compressed } from './compressed.js';

/** Whole numbers, counted from 0. NumPy's 64-bit integers are taken too. */
export type Indices = ArrayLike<number> | BigInt64Array | BigUint64Array;

/** Entry k is `values[k]`, at row `rowIndices[k]` and column `colIndices[k]`. */
export interface Triplets extends MatrixSize {
  readonly rowIndices: Indices;
  readonly colIndices: Indices;
  readonly values: VectorLike;
}

/** The three arrays of SciPy's `csr_array` or `csc_array`, under their names there. */
export interface ScipyArrays extends MatrixSize {
  readonly indptr: Indices;
  readonly indices: Indices;
  readonly data: VectorLike;
}

export interface Diagonals extends MatrixSize {
  /** 0 is the main diagonal, 1 the one above it, and −1 the one below. */
  readonly offsets: readonly number[];
  /** For each offset, its entries from the top left on, or one number for all of them. */
  readonly diagonals: readonly (VectorLike | number)[];
}

export function requireSizes(input: MatrixSize): MatrixSize {
  if (typeof input !== 'object' || input === null)
    throw new ValidationError(`expected an object with rows and cols, not ${describeValue(input)}`);
  return { rows: requireSize('rows', input.rows), cols: requireSize('cols', input.cols) };
}

/** A checked copy of indices under `limit`. */
export function indicesOf(name: string, list: Indices, limit: number, length?: number): Int32Array {
  if (typeof list !== 'object' || typeof list?.length !== 'number')
    throw new ValidationError(`${name} must be a list of indices, not ${describeValue(list)}`);
  if (length !== undefined && list.length !== length)
    throw new ShapeError(`${name} has ${list.length} entries, but needs ${length}`);
  const indices = new Int32Array(list.length);
  for (let k = 0; k < indices.length; k++) {
    const given = list[k],
      index = typeof given === 'bigint' ? Number(given) : given;
    if (!(Number.isInteger(index) && index >= 0 && index < limit))
      throw new BoundsError(
        `${name}[${k}] is ${describeValue(index)}, but must be a whole number from 0 to ${limit - 1}`,
      );
    indices[k] = index;
  }
  return indices;
}

export function assembleTriplets(triplets: Triplets): Compressed {
  const { rows, cols } = requireSizes(triplets),
    values = vectorOf('values', triplets.values),
    a = allocate(rows, cols, values.length);
  const rowIndices = indicesOf('rowIndices', triplets.rowIndices, rows, values.length),
    colIndices = indicesOf('colIndices', triplets.colIndices, cols, values.length);
  for (let k = 0; k < values.length; k++) a.rowStarts[rowIndices[k] + 1]++;
  const next = accumulate(a.rowStarts).slice();
  for (let k = 0; k < values.length; k++) {
    const p = next[rowIndices[k]]++;
    a.colIndices[p] = colIndices[k];
    a.values[p] = values[k];
  }
  return canonical(a);
}

/** Reads the arrays as the rows of a matrix of this size. */
export function assembleRows({ rows, cols }: MatrixSize, { indptr, indices, data }: ScipyArrays): Compressed {
  const values = vectorOf('data', data),
    a = allocate(rows, cols, values.length);
  a.rowStarts.set(indicesOf('indptr', indptr, values.length + 1, rows + 1));
  const fall = a.rowStarts.findIndex((start, i) => start < a.rowStarts[i - 1]);
  if (fall >= 0) throw new ValidationError(`indptr must not fall, but does at index ${fall}`);
  if (a.rowStarts[0] !== 0 || a.rowStarts[rows] !== values.length)
    throw new ValidationError(
      `indptr must run from 0 to ${values.length}, not from ${a.rowStarts[0]} to ${a.rowStarts[rows]}`,
    );
  a.colIndices.set(indicesOf('indices', indices, cols, values.length));
  a.values.set(values);
  return canonical(a);
}

export function assembleDiagonals(input: Diagonals): Compressed {
  const { rows, cols } = requireSizes(input),
    { offsets, diagonals } = input;
  if (!(offsets?.length >= 0) || offsets.length !== diagonals?.length)
    throw new ShapeError('offsets and diagonals must be lists of one length');
  let count = 0;
  const bands = Array.from(offsets, (offset, k) => {
    const length = Math.min(rows + Math.min(0, offset), cols - Math.max(0, offset));
    if (!Number.isInteger(offset) || length < 0)
      throw new BoundsError(`a ${rows}×${cols} matrix has no diagonal at offset ${describeValue(offset)}`);
    count += length;
    const given = diagonals[k];
    return {
      offset,
      entries:
        typeof given === 'number' ? given : vectorOf(`the diagonal at offset ${offset}`, given, length),
    };
  }).sort((p, q) => p.offset - q.offset);
  return buildRows(input, count, (i, put) => {
    for (const { offset, entries } of bands) {
      const j = i + offset;
      if (j >= 0 && j < cols) put(j, typeof entries === 'number' ? entries : entries[Math.min(i, j)]);
    }
  });
}

export function assembleDense(a: Entries): Compressed {
  const { cols, data } = a;
  let count = 0;
  for (let p = 0; p < data.length; p++) if (data[p] !== 0) count++;
  return buildRows(a, count, (i, put) => {
    for (let j = 0; j < cols; j++) if (data[i * cols + j] !== 0) put(j, data[i * cols + j]);
  });
}
