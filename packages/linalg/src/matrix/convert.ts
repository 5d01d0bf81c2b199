import { Grid, type GridLike } from '@grid/core';
import { requireObject } from '@grid/core/kernel';
import type { Entries } from '../kernels/workspace/entries.js';
import { entriesOf, inFloat64 } from './arguments.js';
import { Matrix, type MatrixLike } from './matrix.js';

/**
 * A matrix that shares the memory of a one-channel float64 grid. Rows are y, and columns are x.
 *
 * @throws {@link ValidationError} for any other dtype, which `toMatrix` copies.
 */
export function asMatrix(grid: GridLike<Float64Array>): Matrix {
  const { rows, cols } = entriesOf(grid);
  return Matrix.wrap({ rows, cols, data: grid.data });
}

/** Copies a one-channel grid of any numeric type, or any other matrix argument. */
export function toMatrix(input: MatrixLike): Matrix {
  return copyOf(entriesOf(input));
}

/** A grid that shares the matrix's memory. */
export function asGrid(matrix: Matrix): Grid<Float64Array> {
  const { rows, cols, data } = requireObject('matrix', matrix);
  return Grid.wrap({ width: cols, height: rows, channels: 1, data });
}

export function copyOf({ rows, cols, data }: Entries): Matrix {
  return Matrix.wrap({ rows, cols, data: new Float64Array(data) });
}

export function transposeOf(a: Entries): Matrix {
  return viewOf(a).transpose();
}

/** The entries as a Matrix, for reading only: it shares them where they are float64 already. */
export function viewOf(a: Entries): Matrix {
  if (a instanceof Matrix) return a;
  return Matrix.wrap({ rows: a.rows, cols: a.cols, data: inFloat64(a.data) });
}
