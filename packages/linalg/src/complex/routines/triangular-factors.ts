import { NotPositiveDefiniteError } from '@grid/core';
import { tuning } from '../../kernels/tuning.js';
import { addProductLower } from '../../routines/blas/multiply.js';
import { halve } from '../../routines/blas/substitute.js';
import { permutationOf, swapRows } from '../../routines/lu/factor.js';
import { addProduct, divideColumn, solveLower } from './blas.js';
import { largerPart, real } from './scalar.js';
import type { ComplexView } from './view.js';

/** P·A = L·U with partial pivoting by modulus, stored as the real `factorLu` does. */
export function factorLu(a: ComplexView): number[] {
  const { ws, rows, cols, kernels } = a;
  const k = Math.min(rows, cols);
  return ws.scope(() => {
    const pivots = ws.integers(k);
    const swap = (target: ComplexView, first: number, count: number): unknown =>
      target.each((part) => swapRows(part, pivots, first, count));

    /** Carries `count` factored columns over to the `width` after them. */
    function carry(first: number, count: number, width: number): void {
      const next = first + count,
        top = a.block(first, next, count, width);
      swap(a.columns(next, width), first, count);
      solveLower(a.block(first, first, count, count), top, true);
      addProduct(-1, a.block(next, first, rows - next, count), top, a.block(next, next, rows - next, width));
    }

    function factorColumns(first: number, count: number): void {
      if (count > tuning.luLeaf) {
        const left = halve(count);
        factorColumns(first, left);
        carry(first, left, count - left);
        factorColumns(first + left, count - left);
        return void swap(a.columns(first, left), first + left, count - left);
      }
      for (let j = first; j < first + count; j++) {
        carry(first, j - first, 1);
        ws.arena.i32[pivots + j] = j + kernels.indexOfLargest(rows - j, a.re.index(j, j), a.gap);
        swap(a.columns(first, j + 1 - first), j, 1);
        if (largerPart(a.get(j, j)) > 0) divideColumn(a.column(j, j + 1), a.get(j, j));
      }
    }

    factorColumns(0, k);
    if (cols > k) carry(0, k, cols - k);
    return permutationOf(ws, pivots, k, rows);
  });
}

/** A = L·Lᴴ by recursion. L overwrites the lower triangle; what lies above it becomes arbitrary. */
export function factorCholesky(a: ComplexView, name = 'the matrix', offset = 0): void {
  const n = a.rows;
  if (n > tuning.choleskyLeaf) {
    const k = halve(n),
      corner = a.block(0, 0, k, k),
      below = a.block(k, 0, n - k, k);
    factorCholesky(corner, name, offset);
    solveLower(corner, below.h);
    addProduct(-1, below, below.h, a.block(k, k), addProductLower);
    return factorCholesky(a.block(k, k), name, offset + k);
  }
  for (let j = 0; j < n; j++) {
    addProduct(-1, a.block(j, 0, n - j, j), a.block(j, 0, 1, j).h, a.column(j, j));
    const pivot = a.re.get(j, j);
    if (!(pivot > 0))
      throw new NotPositiveDefiniteError(`${name} is not positive definite: pivot ${offset + j} is ${pivot}`);
    a.set(j, j, real(Math.sqrt(pivot)));
    divideColumn(a.column(j, j + 1), a.get(j, j));
  }
}
