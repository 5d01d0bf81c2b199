import { withArena } from '@grid/core/kernel';
import { sparseTuning } from '../tuning.js';
import type { Compressed } from './compressed.js';
import { sparseKernels } from './kernels.js';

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
function multiplyByStrips(
  { rows, cols, rowStarts, colIndices, values }: Compressed,
  x: Float64Array,
  y: Float64Array,
): Float64Array {
  const { strippedEntries } = sparseTuning,
    room = Math.max(strippedEntries, cols);
  return withArena(8 * cols + 12 * room + 12 * (strippedEntries + 1), (arena) => {
    const { f64, i32 } = arena,
      kernels = arena.kernels(sparseKernels);
    const [from, to, entries] = [cols, strippedEntries, room].map((length) => arena.alloc(8 * length) >>> 3),
      [starts, indices] = [strippedEntries + 1, room].map((length) => arena.alloc(4 * length) >>> 2);
    f64.set(x, from);
    for (let i = 0, count = strippedEntries; i < rows; i += count) {
      const first = rowStarts[i];
      count = Math.min(2 * count, strippedEntries, rows - i);
      while (count > 1 && rowStarts[i + count] - first > strippedEntries) count = (3 * count) >> 2;
      const end = rowStarts[i + count];
      i32.set(rowStarts.subarray(i, i + count + 1), starts);
      i32.set(colIndices.subarray(first, end), indices);
      f64.set(values.subarray(first, end), entries);
      kernels.multiplyRows(count, starts, indices - first, entries - first, from, to);
      y.set(f64.subarray(to, to + count), i);
    }
    return y;
  });
}
