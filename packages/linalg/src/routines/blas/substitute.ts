import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProduct } from './multiply.js';

/** Where to split n for recursion: near the middle, on a whole number of the product's tiles. */
export function halve(n: number): number {
  return n < 16 ? n >> 1 : ((n + 8) >> 4) << 3;
}

/** B = L⁻¹·B, reading only the lower triangle. With `unit`, the diagonal counts as ones. */
export function solveLower(l: View, b: View, unit = false): void {
  const n = l.rows;
  if (n <= tuning.triangleLeaf) return substitute(l, b, unit, 1);
  const k = halve(n);
  const top = b.block(0, 0, k),
    bottom = b.block(k, 0);
  solveLower(l.block(0, 0, k, k), top, unit);
  addProduct(-1, l.block(k, 0, n - k, k), top, bottom);
  solveLower(l.block(k, k), bottom, unit);
}

/** B = U⁻¹·B, reading only the upper triangle. With `unit`, the diagonal counts as ones. */
export function solveUpper(u: View, b: View, unit = false): void {
  const n = u.rows;
  if (n <= tuning.triangleLeaf) return substitute(u, b, unit, -1);
  const k = halve(n);
  const top = b.block(0, 0, k),
    bottom = b.block(k, 0);
  solveUpper(u.block(k, k), bottom, unit);
  addProduct(-1, u.block(0, k, k), bottom, top);
  solveUpper(u.block(0, 0, k, k), top, unit);
}

/** An upper triangle is a lower one read from its last entry backwards. */
function substitute(t: View, b: View, unit: boolean, direction: 1 | -1): void {
  const { ws, rows: n } = t;
  const first = direction > 0 ? 0 : n - 1;
  ws.scope(() => {
    const work = 2 * n * n * b.cols,
      scratch = ws.vector(8 * n * ws.tasksFor(work));
    ws.shareRange(b.cols, work, (kernels, j, count, task) =>
      kernels.substitute(
        n,
        count,
        t.index(first, first),
        direction * t.rowStep,
        direction * t.colStep,
        unit ? 1 : 0,
        b.index(first, j),
        direction * b.rowStep,
        b.colStep,
        scratch + 8 * n * task,
      ),
    );
  });
}
