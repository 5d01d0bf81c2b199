import { BoundsError, DomainError, LimitError, MAX_GRID_VALUES, type Region } from '@grid/core';
import { describeValue, requireSize } from '@grid/core/kernel';
import type { MatrixSize } from '../kernels/workspace/entries.js';

/** A block of a matrix, from its first row and column. */
export interface Block extends MatrixSize {
  readonly row: number;
  readonly col: number;
}

export function countEntries(rows: number, cols: number, limit = MAX_GRID_VALUES): number {
  const count = requireSize('rows', rows) * requireSize('cols', cols);
  if (Math.max(count, rows, cols) <= limit) return count;
  throw new LimitError(`a ${rows}×${cols} matrix is past the limit of ${limit} entries`);
}

export function checkedIndex({ rows, cols }: MatrixSize, row: number, col: number): number {
  if (row >>> 0 === row && row < rows && col >>> 0 === col && col < cols) return row * cols + col;
  throw new BoundsError(`row ${row}, column ${col} is outside a ${rows}×${cols} matrix`);
}

export function requireLine({ rows, cols }: MatrixSize, kind: 'row' | 'column', index: number): number {
  if (index >>> 0 === index && index < (kind === 'row' ? rows : cols)) return index;
  throw new BoundsError(`there is no ${kind} ${index} in a ${rows}×${cols} matrix`);
}

/** A block, checked, in a grid's terms. */
export function regionOf(matrix: MatrixSize, { row, col, rows, cols }: Block): Region {
  const fits = (first: number, count: number, size: number): boolean =>
    first >>> 0 === first && first + count <= size;
  if (
    fits(row, requireSize('rows', rows), matrix.rows) &&
    fits(col, requireSize('cols', cols), matrix.cols)
  ) {
    return { x: col, y: row, width: cols, height: rows };
  }
  throw new BoundsError(
    `a ${rows}×${cols} block at row ${row}, column ${col} does not fit a ${matrix.rows}×${matrix.cols} matrix`,
  );
}

export function requireOffset(offset: number): number {
  if (Number.isInteger(offset)) return offset;
  throw new DomainError(`offset must be a whole number, not ${describeValue(offset)}`);
}

/** The index at which a diagonal starts, and its length. */
export function diagonalRun({ rows, cols }: MatrixSize, offset: number): { first: number; length: number } {
  const row = Math.max(0, -requireOffset(offset)),
    col = Math.max(0, offset);
  return { first: row * cols + col, length: Math.max(0, Math.min(rows - row, cols - col)) };
}
