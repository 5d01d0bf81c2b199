import { withArena } from '@grid/core/kernel';
import { sparseTuning } from '../tuning.js';
import type { Compressed } from './compressed.js';
import { sparseKernels } from './kernels.js';
import { stripsOf } from './strips.js';

/** y = A·x, for one product. y must not share memory with x. */
export function multiplyInto(a: Compressed, x: Float64Array, y: Float64Array): Float64Array {
  const { rows, cols, rowStarts, colIndices, values } = a;
  if (
    values.length >= Math.max(sparseTuning.strippedEntries, 2 * cols) &&
    cols <= sparseTuning.longestStagedVector
  )
    return multiplyByStrips(a, x, y);
  for (let i = 0, p = 0; i < rows; i++) {
    let sum = 0;
    for (const end = rowStarts[i + 1]; p < end; p++) sum += values[p] * x[colIndices[p]];
    y[i] = sum;
  }
  return y;
}

/** The matrix passes through the arena a strip of rows at a time, so the kernel finds each in the cache. */
function multiplyByStrips(a: Compressed, x: Float64Array, y: Float64Array): Float64Array {
  const { cols, rowStarts, colIndices, values } = a;
  const { stripEntries } = sparseTuning,
    room = Math.max(stripEntries, cols);
  return withArena(8 * cols + 12 * room + 12 * (stripEntries + 1), (arena) => {
    const { f64, i32 } = arena,
      kernels = arena.kernels(sparseKernels);
    const [from, to, entries] = [cols, stripEntries, room].map((length) => arena.alloc(8 * length) >>> 3),
      [starts, indices] = [stripEntries + 1, room].map((length) => arena.alloc(4 * length) >>> 2);
    f64.set(x, from);
    for (const { first, count, runs } of stripsOf(a)) {
      const start = rowStarts[first],
        end = rowStarts[first + count];
      f64.set(values.subarray(start, end), entries);
      if (runs) {
        i32.set(runs, indices);
        kernels.multiplyRuns(count, indices, entries, from, to);
      } else {
        i32.set(rowStarts.subarray(first, first + count + 1), starts);
        i32.set(colIndices.subarray(start, end), indices);
        kernels.multiplyRows(count, starts, indices - start, entries - start, from, to);
      }
      y.set(f64.subarray(to, to + count), first);
    }
    return y;
  });
}
