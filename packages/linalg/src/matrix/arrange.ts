// Core's reshaping, in rows and columns. Each function gives a new matrix.
import * as core from '@grid/core';
import { requireGivenOptions, requireList, requireObject, requireOptions } from '@grid/core/kernel';
import { type MatrixSize, sizeOf } from '../kernels/workspace/entries.js';
import { entriesOf, gridOf } from './arguments.js';
import { asMatrix, toMatrix, viewOf } from './convert.js';
import { requireLine, requireOffset } from './layout.js';
import { Matrix, type MatrixLike, type OffsetOptions } from './matrix.js';

/** An index, a list of indices, a mask of booleans, or a test of each row or column. */
export type Lines =
  number | ArrayLike<number> | readonly boolean[] | ((line: Float64Array, index: number) => unknown);

/** Indices may repeat and come in any order. */
export function selectRows(a: MatrixLike, rows: Lines): Matrix {
  return asMatrix(core.selectRows(gridOf(a), rows));
}

/** Indices may repeat and come in any order. */
export function selectColumns(a: MatrixLike, columns: Lines): Matrix {
  return asMatrix(core.selectColumns(gridOf(a), columns));
}

export function removeRows(a: MatrixLike, rows: Lines): Matrix {
  return asMatrix(core.removeRows(gridOf(a), rows));
}

export function removeColumns(a: MatrixLike, columns: Lines): Matrix {
  return asMatrix(core.removeColumns(gridOf(a), columns));
}

export function swapRows(a: MatrixLike, first: number, second: number): Matrix {
  return asMatrix(core.swapRows(gridOf(a), first, second));
}

export function swapColumns(a: MatrixLike, first: number, second: number): Matrix {
  return asMatrix(core.swapColumns(gridOf(a), first, second));
}

export function scaleRow(a: MatrixLike, row: number, factor: number): Matrix {
  const result = toMatrix(a);
  result.setRow(row, Matrix.rowVector(result.row(row)).multiply(factor).data);
  return result;
}

/** Adds `factor` times row `from` to row `to`. */
export function addRowMultiple(a: MatrixLike, options: { from: number; to: number; factor: number }): Matrix {
  const { from, to, factor } = requireGivenOptions(options, ['from', 'to', 'factor']);
  const result = toMatrix(a);
  result.setRow(
    requireLine(result, 'row', to),
    selectRows(result, from).multiply(factor).add(selectRows(result, to)).data,
  );
  return result;
}

/** The same entries in the same row-major order, under other sizes. */
export function reshape(input: MatrixLike, size: MatrixSize): Matrix {
  const { rows, cols } = requireObject('size', size);
  return Matrix.wrap({ rows, cols, data: toMatrix(input).data });
}

/** Zeros above the diagonal at `offset`. */
export function lowerTriangle(a: MatrixLike, options: OffsetOptions = {}): Matrix {
  const { offset = 0 } = requireOptions(options, ['offset']);
  requireOffset(offset);
  return viewOf(entriesOf(a)).map((value, i, j) => (j - i <= offset ? value : 0));
}

/** Zeros under the diagonal at `offset`. */
export function upperTriangle(a: MatrixLike, options: OffsetOptions = {}): Matrix {
  const { offset = 0 } = requireOptions(options, ['offset']);
  requireOffset(offset);
  return viewOf(entriesOf(a)).map((value, i, j) => (j - i >= offset ? value : 0));
}

function gridsAlike(parts: readonly MatrixLike[], shared: keyof MatrixSize): core.Grid<Float64Array>[] {
  const matrices = parts.map((part) => viewOf(entriesOf(part)));
  const misfit = matrices.find((matrix) => matrix[shared] !== matrices[0][shared]);
  if (misfit === undefined) return matrices.map(gridOf);
  const counts = `${matrices[0][shared]} ${shared === 'rows' ? 'rows' : 'columns'} against ${misfit[shared]}`;
  throw new core.ShapeError(`cannot join ${sizeOf(matrices[0])} and ${sizeOf(misfit)}: ${counts}`);
}

/** Joins matrices with equally many rows, from left to right. */
export function concatHorizontal(parts: readonly MatrixLike[]): Matrix {
  requireList('parts', parts);
  return asMatrix(core.concatHorizontal(gridsAlike(parts, 'rows')));
}

/** Joins matrices with equally many columns, from top to bottom. */
export function concatVertical(parts: readonly MatrixLike[]): Matrix {
  requireList('parts', parts);
  return asMatrix(core.concatVertical(gridsAlike(parts, 'cols')));
}

/** The blocks along the diagonal, corner to corner, and zeros elsewhere. */
export function blockDiagonal(parts: readonly MatrixLike[]): Matrix {
  requireList('parts', parts);
  const blocks = parts.map((part) => viewOf(entriesOf(part)));
  const total = (side: keyof MatrixSize): number => blocks.reduce((sum, block) => sum + block[side], 0);
  const result = Matrix.zeros(total('rows'), total('cols'));
  let row = 0,
    col = 0;
  for (const block of blocks) {
    result.setBlock(row, col, block);
    row += block.rows;
    col += block.cols;
  }
  return result;
}
