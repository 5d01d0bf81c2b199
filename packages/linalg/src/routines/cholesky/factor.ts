import { NotPositiveDefiniteError } from '@grid/core';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProductLower } from '../blas/multiply.js';
import { halve, solveLower } from '../blas/substitute.js';

/** A = L·Lᵀ by recursion. L overwrites the lower triangle; what lies above it becomes arbitrary. */
export function factorCholesky(a: View, name = 'the matrix', offset = 0): void {
  const n = a.rows;
  if (n <= tuning.choleskyLeaf) return factorLeaf(a, name, offset);
  const k = halve(n);
  const corner = a.block(0, 0, k, k),
    below = a.block(k, 0, n - k, k),
    rest = a.block(k, k);
  factorCholesky(corner, name, offset);
  solveLower(corner, below.t);
  addProductLower(-1, below, below.t, rest);
  factorCholesky(rest, name, offset + k);
}

function factorLeaf(a: View, name: string, offset: number): void {
  const { rows: n, ld } = a;
  const { h, kernels } = a.ws;
  for (let j = 0; j < n; j++) {
    const head = a.index(j, j),
      row = a.index(j, 0);
    kernels.addColumns(n - j, j, -1, row, ld, row, ld, head);
    if (!(h[head] > 0)) {
      throw new NotPositiveDefiniteError(
        `${name} is not positive definite: pivot ${offset + j} is ${h[head]}; ldl factors any symmetric matrix`,
      );
    }
    h[head] = Math.sqrt(h[head]);
    kernels.divide(n - j - 1, h[head], head + 1);
  }
}
