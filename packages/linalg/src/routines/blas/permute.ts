import type { View } from '../../kernels/workspace/view.js';

/** Row i becomes what row `permutation[i]` was; with `inverse`, the other way round. */
export function permuteRows(a: View, permutation: ArrayLike<number>, inverse = false): View {
  const { ws, rows } = a;
  const { h } = ws;
  ws.scope(() => {
    const old = ws.vector(rows);
    for (let j = 0, column = a.start; j < a.cols; j++, column += a.ld) {
      ws.kernels.copyColumns(rows, 1, column, 0, old, 0);
      if (inverse) for (let i = 0; i < rows; i++) h[column + permutation[i]] = h[old + i];
      else for (let i = 0; i < rows; i++) h[column + i] = h[old + permutation[i]];
    }
  });
  return a;
}

/** Column j becomes what column `permutation[j]` was. */
export function permuteColumns(a: View, permutation: ArrayLike<number>): View {
  const placed = Array<boolean>(a.cols).fill(false);
  for (let first = 0; first < a.cols; first++) {
    for (let j = first; !placed[j]; j = permutation[j]) {
      placed[j] = true;
      if (permutation[j] !== first) a.swapColumns(j, permutation[j]);
    }
  }
  return a;
}

export function identityOrder(n: number): number[] {
  const order = Array<number>(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** +1 for an even permutation, −1 for an odd one. */
export function permutationSign(permutation: ArrayLike<number>): number {
  const order = Array.from(permutation);
  let sign = 1;
  for (let i = 0; i < order.length; i++) {
    for (let j = order[i]; j !== i; j = order[i], sign = -sign) [order[i], order[j]] = [order[j], j];
  }
  return sign;
}

/** The order that undoes this one. */
export function inverseOrder(order: readonly number[]): number[] {
  const back = Array<number>(order.length);
  order.forEach((from, to) => (back[from] = to));
  return back;
}
