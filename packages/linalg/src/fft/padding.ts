import { ValidationError } from '@grid/core';
import { requireSize } from '@grid/core/kernel';
import type { Entries, MatrixSize } from '../kernels/workspace/entries.js';
import { Matrix } from '../matrix/matrix.js';
import type { Table } from './signal.js';

/** The signal with each axis that is to be transformed padded with zeros, or cut, at its end. */
export function withLength(table: Table, length: number | MatrixSize | undefined): Table {
  if (length === undefined) return table;
  const { re, im, perRow, perColumn } = table;
  const hasSides = typeof length === 'object' && length !== null;
  if (hasSides && !(perRow && perColumn))
    throw new ValidationError('length must be a number, unless both axes of a matrix are transformed');
  const cols = perRow ? requireSize('length', hasSides ? length.cols : length, 1) : re.cols,
    rows = perColumn ? requireSize('length', hasSides ? length.rows : length, 1) : re.rows;
  const fit = (part: Entries): Entries => {
    const result = Matrix.zeros(rows, cols),
      kept = Math.min(cols, part.cols);
    for (let i = 0; i < Math.min(rows, part.rows); i++)
      result.data.set(part.data.subarray(i * part.cols, i * part.cols + kept), i * cols);
    return result;
  };
  return { ...table, re: fit(re), im: im && fit(im) };
}
