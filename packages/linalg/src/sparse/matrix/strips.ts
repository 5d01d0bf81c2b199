import { sparseTuning } from '../tuning.js';
import type { Compressed } from './compressed.js';

/** Rows whose entries fit in the cache together. */
export interface Strip {
  readonly first: number;
  readonly count: number;
  /**
   * The pattern as runs, where that is much shorter. In a run, each row has the columns of the row above, plus 1, as
   * in a band or a grid's stencil. It is written as its rows, its entries in a row, and the columns of its first row.
   */
  readonly runs: Int32Array | undefined;
}

let known: WeakMap<Int32Array, Strip[]> | undefined;

/** Worked out once for a pattern. */
export function stripsOf(a: Compressed): Strip[] {
  known ??= new WeakMap();
  const strips = known.get(a.colIndices) ?? cutIntoStrips(a);
  known.set(a.colIndices, strips);
  return strips;
}

function cutIntoStrips(a: Compressed): Strip[] {
  const { rows, rowStarts } = a,
    { stripEntries } = sparseTuning,
    strips: Strip[] = [];
  for (let first = 0, count = stripEntries; first < rows; first += count) {
    count = Math.min(2 * count, stripEntries, rows - first);
    while (count > 1 && rowStarts[first + count] - rowStarts[first] > stripEntries) count = (3 * count) >> 2;
    strips.push({ first, count, runs: runsOf(a, first, first + count) });
  }
  return strips;
}

function runsOf(a: Compressed, first: number, end: number): Int32Array | undefined {
  const { rowStarts, colIndices } = a,
    longest = sparseTuning.runShare * (rowStarts[end] - rowStarts[first]),
    runs: number[] = [];
  for (let row = first, next; row < end; row = next) {
    for (next = row + 1; next < end && continuesRun(a, next);) next++;
    const width = rowStarts[row + 1] - rowStarts[row];
    if (runs.length + 2 + width > longest) return undefined;
    runs.push(next - row, width);
    for (let k = 0; k < width; k++) runs.push(colIndices[rowStarts[row] + k]);
  }
  return Int32Array.from(runs);
}

function continuesRun({ rowStarts, colIndices }: Compressed, row: number): boolean {
  const start = rowStarts[row],
    width = start - rowStarts[row - 1];
  if (rowStarts[row + 1] - start !== width) return false;
  for (let p = start; p < start + width; p++) if (colIndices[p] !== colIndices[p - width] + 1) return false;
  return true;
}
