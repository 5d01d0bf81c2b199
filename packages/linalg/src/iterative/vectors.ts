import { dotFrom } from '../dense/products/products.js';
import { pNorm } from '../kernels/scalar/vector-norm.js';

export const lengthOf = (x: Float64Array): number => pNorm(x, 2);

/** y += alpha·x */
export function addMultiple(y: Float64Array, alpha: number, x: Float64Array): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += alpha * x[i];
  return y;
}

export function divideBy(x: Float64Array, divisor: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
  return x;
}

/** Takes an orthonormal basis out of w, and gives how much of each it held. Twice is enough (Kahan and Parlett). */
export function orthogonalize(w: Float64Array, basis: readonly Float64Array[]): number[] {
  const amounts = basis.map(() => 0);
  for (let pass = 0; pass < 2; pass++) {
    basis.forEach((q, i) => {
      const amount = dotFrom(q, 0, w);
      amounts[i] += amount;
      addMultiple(w, -amount, q);
    });
  }
  return amounts;
}
