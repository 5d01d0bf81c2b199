import { NotPositiveDefiniteError, ValidationError } from '@grid/core';
import { withEntries } from '../../iterative/vectors.js';
import { View } from '../../kernels/workspace/view.js';
import { addProductLower } from '../../routines/blas/multiply.js';
import { solveLower } from '../../routines/blas/substitute.js';
import { factorCholesky } from '../../routines/cholesky/factor.js';
import type { Compressed } from '../matrix/compressed.js';
import { floats } from '../solve/memory.js';
import { sparseTuning } from '../tuning.js';
import { type Structure, trapezoid } from './analysis.js';

/**
 * The entries of L, by Duff and Reid's multifrontal method. A supernode's front is a dense matrix on its rows: the
 * sum of its columns of A and of what its children left. Its first columns become L's, and the rest is left for its
 * parent, on a stack. So the arena never holds L.
 */
export function factorFronts(a: Compressed, structure: Structure): Float64Array {
  const { order, firstColumns, parents, rowStarts, rowIndices, stackEntries, largestFront } = structure;
  const l = floats(structure.storedEntries),
    frontEntries = (largestFront + 10) * largestFront;
  return withEntries(stackEntries + frontEntries, (ws) => {
    const room = ws.vector(frontEntries),
      positions = new Int32Array(a.rows),
      targets = new Int32Array(largestFront),
      waiting: number[] = [];
    let top = ws.vector(stackEntries),
      stored = 0;
    for (let s = 0; s < parents.length; s++) {
      const start = rowStarts[s],
        m = rowStarts[s + 1] - start,
        width = firstColumns[s + 1] - firstColumns[s];
      const front = new View(ws, room, m, m, 1, m % 64 === 0 ? m + 8 : m + (m & 1));
      ws.kernels.fillColumns(m, m, 0, room, front.ld);
      for (let i = 0; i < m; i++) positions[rowIndices[start + i]] = i;
      addOwnColumns(front, a, structure, s, positions);
      while (waiting.length > 0 && parents[waiting[waiting.length - 1]] === s) {
        const child = waiting.pop() as number,
          from = rowStarts[child] + firstColumns[child + 1] - firstColumns[child],
          size = rowStarts[child + 1] - from;
        for (let i = 0; i < size; i++) targets[i] = positions[rowIndices[from + i]];
        addUpdate(front, (top -= trapezoid(size, size)), size, targets);
      }

      const failed =
        m * m * width < sparseTuning.blockedFrontWork
          ? eliminateByColumns(front, width)
          : eliminateByBlocks(front, width);
      if (failed >= 0) {
        throw new NotPositiveDefiniteError(
          `the matrix is not positive definite: the pivot of row ${order[firstColumns[s] + failed]} is ` +
            `${front.get(failed, failed)}; lu factors any regular matrix`,
        );
      }
      stored = packColumns(front, 0, width, l, stored);
      top = packColumns(front, width, m, ws.h, top);
      if (m > width) waiting.push(s);
    }
    return l;
  });
}

function addOwnColumns(
  front: View,
  a: Compressed,
  structure: Structure,
  s: number,
  positions: Int32Array,
): void {
  const { order, places, firstColumns, rowStarts, rowIndices } = structure,
    { h } = front.ws;
  for (let j = firstColumns[s], column = front.start; j < firstColumns[s + 1]; j++, column += front.ld) {
    for (let p = a.rowStarts[order[j]]; p < a.rowStarts[order[j] + 1]; p++) {
      const i = places[a.colIndices[p]];
      if (i < j || a.values[p] === 0) continue;
      if (positions[i] >= front.rows || rowIndices[rowStarts[s] + positions[i]] !== i)
        throw new ValidationError(
          `row ${order[j]}, column ${order[i]} is outside the pattern that was analysed`,
        );
      h[column + positions[i]] = a.values[p];
    }
  }
}

/** Adds a packed triangle, whose rows and columns are these `targets` of the front. */
function addUpdate({ ws: { h }, start, ld }: View, from: number, size: number, targets: Int32Array): void {
  for (let j = 0; j < size; j++) {
    const column = start + targets[j] * ld;
    for (let i = j; i < size; i++) h[column + targets[i]] += h[from++];
  }
}

/** Copies columns from their diagonal down, and gives the index after them. */
function packColumns(
  { ws: { h }, start, rows, ld }: View,
  first: number,
  end: number,
  target: Float64Array,
  to: number,
): number {
  for (let j = first; j < end; j++)
    for (let p = start + j * ld + j, stop = p + rows - j; p < stop; p++) target[to++] = h[p];
  return to;
}

/** Gives the column whose pivot is not positive, or −1. */
function eliminateByColumns({ ws: { h, kernels }, start, rows: m, ld }: View, width: number): number {
  for (let j = 0; j < m; j++) {
    const row = start + j,
      head = row + j * ld;
    if (j > 0) kernels.addColumns(m - j, Math.min(j, width), -1, row, ld, row, ld, head);
    if (j >= width) continue;
    if (!(h[head] > 0)) return j;
    h[head] = Math.sqrt(h[head]);
    kernels.divide(m - j - 1, h[head], head + 1);
  }
  return -1;
}

function eliminateByBlocks(front: View, width: number): number {
  const corner = front.block(0, 0, width, width),
    below = front.block(width, 0, front.rows - width, width);
  try {
    factorCholesky(corner);
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError)
      for (let j = 0; j < width; j++) if (!(corner.get(j, j) > 0)) return j;
    throw error;
  }
  if (below.rows > 0) {
    solveLower(corner, below.t);
    addProductLower(-1, below, below.t, front.block(width, width));
  }
  return -1;
}
