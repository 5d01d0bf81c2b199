import type { View } from '../../kernels/workspace/view.js';

/** Y += alpha·X, for column-major views. */
export function addScaled(y: View, alpha: number, x: View): View {
  y.ws.shareRange(y.cols, 2 * y.rows * y.cols, (kernels, first, count) => {
    for (let j = first; j < first + count; j++)
      kernels.addScaled(y.rows, alpha, x.index(0, j), y.index(0, j));
  });
  return y;
}

/** A += alpha·I */
export function addToDiagonal(a: View, alpha: number): View {
  for (let i = 0; i < a.rows; i++) a.ws.h[a.index(i, i)] += alpha;
  return a;
}

/** A *= alpha, for a column-major view. */
export function scale(a: View, alpha: number): View {
  for (let j = 0; j < a.cols; j++) a.ws.kernels.scale(a.rows, alpha, a.index(0, j));
  return a;
}
