import type { Heap, KernelSet } from '@grid/core/kernel';
import { simd } from '../../generated/sparse.js';
import type { Apply } from '../../iterative/operator.js';
import { vectorFrom } from '../../iterative/vectors.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { sparseTuning } from '../tuning.js';
import type { Compressed } from './compressed.js';

/** A matrix in compressed rows is three indices: `starts` and `indices` into the arena's `i32`, and `values`. */
export interface SparseKernels {
  /** y = A·x */
  multiplyRows(rows: number, starts: number, indices: number, values: number, x: number, y: number): void;
  /** y = A·x, with the pattern as a strip's `runs`. */
  multiplyRuns(rows: number, runs: number, values: number, x: number, y: number): void;
  /** x[i] = scales[i]·b[i] − (A·x)[i], for one row after another. b may be x. */
  substituteRows(
    first: number,
    end: number,
    step: number,
    starts: number,
    indices: number,
    values: number,
    scales: number,
    b: number,
    x: number,
  ): void;
}

export const sparseKernels: KernelSet<SparseKernels> = { simd, plain };

function plain({ f64: h, i32 }: Heap): SparseKernels {
  function rowTimes(start: number, indices: number, values: number, x: number): number {
    let sum = 0;
    for (let p = i32[start]; p < i32[start + 1]; p++) sum += h[values + p] * h[x + i32[indices + p]];
    return sum;
  }
  return {
    multiplyRows(rows, starts, indices, values, x, y) {
      for (let i = 0; i < rows; i++) h[y + i] = rowTimes(starts + i, indices, values, x);
    },
    multiplyRuns(rows, runs, values, x, y) {
      for (const end = y + rows; y < end; runs += 2 + i32[runs + 1]) {
        for (let i = 0; i < i32[runs]; i++) {
          let sum = 0;
          for (let k = 0; k < i32[runs + 1]; k++) sum += h[values++] * h[x + i + i32[runs + 2 + k]];
          h[y++] = sum;
        }
      }
    },
    substituteRows(first, end, step, starts, indices, values, scales, b, x) {
      for (let i = first; i !== end; i += step)
        h[x + i] = h[scales + i] * h[b + i] - rowTimes(starts + i, indices, values, x);
    },
  };
}

/** The float64 entries that `loadRows` takes. */
export const roomOf = (a: Compressed): number => 1.5 * a.values.length + a.rows / 2 + 32;

export function loadRows(ws: Workspace, a: Compressed): [starts: number, indices: number, values: number] {
  const [starts, indices] = [a.rowStarts, a.colIndices].map((integers) => {
    const place = ws.integers(integers.length);
    ws.arena.i32.set(integers, place);
    return place;
  });
  return [starts, indices, vectorFrom(ws, a.values)];
}

export function bindProduct(ws: Workspace, a: Compressed): Apply {
  const [starts, indices, values] = loadRows(ws, a),
    kernels = ws.arena.kernels(sparseKernels),
    { rowsPerCall } = sparseTuning;
  return (x, y) => {
    for (let i = 0; i < a.rows; i += rowsPerCall)
      kernels.multiplyRows(Math.min(rowsPerCall, a.rows - i), starts + i, indices, values, x, y + i);
  };
}
