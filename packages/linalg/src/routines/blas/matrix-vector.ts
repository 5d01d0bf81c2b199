import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut, type Workspace } from '../../kernels/workspace/workspace.js';

const MAX_PARTS = 8;

/** The parts that a sum of this many multiplications is cut into. Rounding depends on it, so the threads may not. */
export function partsOfSum(work: number): number {
  // Each further part is one more result to fetch from another core, so the parts grow in size as well as in number.
  const tasks = work / tuning.taskWork;
  return tasks >= 16 ? MAX_PARTS : tasks >= 4 ? 4 : tasks >= 0.6 ? 2 : 1;
}

/** Adds to a vector of zeros at `partial` the terms that lie between two fractions of a sum. */
export type AddTerms = (kernels: Deferred<Kernels>, partial: number, from: number, to: number) => void;

/** y = a sum of vectors that takes `work` multiplications, cut into parts that the threads share. */
export function sumInParts(ws: Workspace, length: number, y: number, work: number, addTerms: AddTerms): void {
  const parts = partsOfSum(work);
  if (parts === 1) {
    ws.kernels.fillColumns(length, 1, 0, y, 0);
    return addTerms(ws.kernels, y, 0, 1);
  }
  ws.scope(() => {
    const stride = (length + 7) & ~7,
      others = ws.vector(stride * (parts - 1));
    ws.share(parts, (kernels, part) => {
      const partial = part === 0 ? y : others + (part - 1) * stride;
      kernels.fillColumns(length, 1, 0, partial, 0);
      addTerms(kernels, partial, part / parts, (part + 1) / parts);
    });
    for (let i = 0; i < parts - 1; i++) ws.kernels.addScaled(length, 1, others + i * stride, y);
  });
}

/** Terms of y += alpha·L·Rᵀ·x, for column-major L and R. `dots` has room for a number for each of their columns. */
export function addLowRankTerms(
  kernels: Deferred<Kernels>,
  alpha: number,
  l: View,
  r: View,
  x: number,
  dots: number,
  y: number,
  from: number,
  to: number,
): void {
  const first = cut(l.cols, from, 2),
    count = cut(l.cols, to, 2) - first;
  kernels.dotColumns(r.rows, count, alpha, r.index(0, first), r.ld, x, dots + first);
  kernels.addColumns(l.rows, count, 1, l.index(0, first), l.ld, dots + first, 1, y);
}

/** Terms of y += alpha·A·x, for a column-major A. */
export function addColumnTerms(
  kernels: Deferred<Kernels>,
  alpha: number,
  a: View,
  x: number,
  y: number,
  from: number,
  to: number,
): void {
  const first = cut(a.cols, from, 4);
  kernels.addColumns(a.rows, cut(a.cols, to, 4) - first, alpha, a.index(0, first), a.ld, x + first, 1, y);
}

/** y += alpha·A·x, where the columns of A or else x are contiguous. */
export function addMatrixVector(alpha: number, a: View, x: View, y: View): void {
  const { ws, rows, cols } = a;
  if (a.rowStep === 1) {
    return ws.shareRange(rows, 2 * rows * cols, (kernels, first, count) =>
      kernels.addColumns(count, cols, alpha, a.start + first, a.ld, x.start, x.rowStep, y.start + first),
    );
  }
  ws.scope(() => {
    const dots = ws.vector(rows);
    ws.shareRange(rows, 2 * rows * cols, (kernels, first, count) =>
      kernels.dotColumns(cols, count, alpha, a.index(first, 0), a.rowStep, x.start, dots + first),
    );
    ws.kernels.addScaled(rows, 1, dots, y.start);
  });
}
