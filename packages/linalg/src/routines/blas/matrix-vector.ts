import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';

const MAX_PARTS = 8;

/** The parts that a sum of this many multiplications is cut into. Rounding depends on it, so the threads may not. */
export function partsOfSum(work: number): number {
  // Each further part is one more result to fetch from another core, so the parts grow in size as well as in number.
  const tasks = work / tuning.taskWork;
  return tasks >= 16 ? MAX_PARTS : tasks >= 4 ? 4 : tasks >= 0.6 ? 2 : 1;
}

/** Adds to a vector of zeros at `partial` the terms that lie between two fractions of a sum. */
export type AddTerms = (kernels: Deferred<Kernels>, partial: number, from: number, to: number) => void;

/**
 * y = a sum of vectors that takes `work` multiplications, cut into parts that the threads share. The caller's
 * `meanwhile` may add to y. That is the place for terms whose factors it has just written, and so has in its cache.
 */
export function sumInParts(
  ws: Workspace,
  length: number,
  y: number,
  work: number,
  addTerms: AddTerms,
  meanwhile?: () => void,
): void {
  const parts = partsOfSum(work);
  ws.kernels.fillColumns(length, 1, 0, y, 0);
  if (parts === 1) {
    meanwhile?.();
    return addTerms(ws.kernels, y, 0, 1);
  }
  ws.scope(() => {
    const stride = (length + 7) & ~7,
      partials = ws.vector(stride * parts);
    ws.share(
      parts,
      (kernels, part) => {
        kernels.fillColumns(length, 1, 0, partials + part * stride, 0);
        addTerms(kernels, partials + part * stride, part / parts, (part + 1) / parts);
      },
      meanwhile,
    );
    for (let i = 0; i < parts; i++) ws.kernels.addScaled(length, 1, partials + i * stride, y);
  });
}

/** y −= L·Rᵀ·x, for column-major L and R. `dots` is left with −Rᵀ·x. */
export function subtractLowRank(l: View, r: View, x: number, dots: number, y: number): void {
  if (l.cols === 0) return;
  l.ws.kernels.dotColumns(r.rows, r.cols, -1, r.start, r.ld, x, dots);
  l.ws.kernels.addColumns(l.rows, l.cols, 1, l.start, l.ld, dots, 1, y);
}

/** y += alpha·A·x, where the columns of A or else x are contiguous. */
export function addMatrixVector(alpha: number, a: View, x: View, y: View): void {
  const { ws, rows, cols } = a;
  if (a.rowStep === 1) {
    if (ws.threads === 1)
      return ws.kernels.addColumns(rows, cols, alpha, a.start, a.ld, x.start, x.rowStep, y.start);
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
