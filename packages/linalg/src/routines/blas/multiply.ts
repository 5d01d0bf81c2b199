import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';

/** C = A·B */
export function multiply(a: View, b: View, c: View): View {
  product(1, a, b, c, false, false);
  return c;
}

/** C += alpha·A·B */
export function addProduct(alpha: number, a: View, b: View, c: View): void {
  product(alpha, a, b, c, true, false);
}

/** Like `addProduct` on the lower triangle of a column-major C. What lies above it becomes arbitrary. */
export function addProductLower(alpha: number, a: View, b: View, c: View): void {
  product(alpha, a, b, c, true, true);
}

/** A·B as a new column-major matrix. */
export function productOf(a: View, b: View): View {
  return multiply(a, b, a.ws.matrix(a.rows, b.cols));
}

/** Goto's blocking: a packed block of A stays in the cache while packed panels of B stream past it. */
function product(alpha: number, a: View, b: View, c: View, add: boolean, lower: boolean): void {
  if (c.rowStep !== 1) return product(alpha, b.t, a.t, c.t, add, false);
  const { ws, rows: m, cols: n } = c;
  const k = a.cols;
  if (m === 0 || n === 0) return;
  if (k === 0 || (n === 1 && (a.rowStep === 1 || b.rowStep === 1))) {
    if (!add) c.fill(0);
    if (k > 0) addMatrixVector(alpha, a, b, c);
    return;
  }
  const { kernels } = ws;
  const depth = evenSplit(k, tuning.productDepth);
  const height = Math.min(m, tuning.productRows);
  const width = evenSplit(n, tuning.productCols);
  ws.scope(() => {
    const left = ws.vector((height + 3) * depth + 16);
    const right = ws.vector((width + 3) * depth);
    for (let j = 0; j < n; j += width) {
      const cols = Math.min(width, n - j);
      for (let p = 0; p < k; p += depth) {
        const terms = Math.min(depth, k - p);
        kernels.pack(cols, terms, b.index(p, j), b.colStep, b.rowStep, right);
        for (let i = lower ? j : 0; i < m; i += height) {
          const rows = Math.min(height, m - i);
          kernels.pack(rows, terms, a.index(i, p), a.rowStep, a.colStep, left);
          const accumulate = add || p > 0 ? 1 : 0;
          const diagonal = lower ? i - j : cols;
          kernels.multiplyPacked(
            rows,
            cols,
            terms,
            alpha,
            left,
            right,
            c.index(i, j),
            c.ld,
            accumulate,
            diagonal,
          );
        }
      }
    }
  });
}

/** The size of the fewest equal parts of `total` that are at most `most`, in whole tiles where that fits. */
function evenSplit(total: number, most: number): number {
  return total <= most ? total : Math.min(most, 4 * Math.ceil(total / Math.ceil(total / most) / 4));
}

/** One column gives too little reuse to pay for packing. */
function addMatrixVector(alpha: number, a: View, x: View, y: View): void {
  const { ws, rows, cols } = a;
  if (a.rowStep === 1)
    return ws.kernels.addColumns(rows, cols, alpha, a.start, a.ld, x.start, x.rowStep, y.start);
  ws.scope(() => {
    const dots = ws.vector(rows);
    ws.kernels.dotColumns(cols, rows, alpha, a.start, a.rowStep, x.start, dots);
    ws.kernels.addScaled(rows, 1, dots, y.start);
  });
}
