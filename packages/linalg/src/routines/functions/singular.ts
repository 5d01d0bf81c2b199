import type { View } from '../../kernels/workspace/view.js';
import { addToDiagonal } from '../blas/combine.js';
import { addProduct, multiply } from '../blas/multiply.js';
import { identityOrder, inverseOrder, permuteColumns, permuteRows } from '../blas/permute.js';
import { maxAbs } from '../blas/scaling.js';
import { solveLower } from '../blas/substitute.js';
import { quasiTriangularSolver } from '../schur/quasi-triangular.js';
import { type Branch, defectiveZeroError } from './domain.js';

/** Beside the terms that should cancel between two zero eigenvalues, this much is rounding. */
const CANCELLED = 1e-11;

/**
 * f(T) for a quasi-triangular T whose eigenvalue 0 stands at the indices `zeros`. It moves no eigenvalue, since
 * rotations between the irreducible blocks, which end at `ends`, would mix their scales.
 *
 * With the other indices first, T is [[C, R], [B, Z]]. Let X = B·C⁻¹ and Y = C⁻¹·R. The zero has all its
 * eigenvectors where Z = B·Y. Then T = [I; X]·C·[I, Y], and with K = I + Y·X,
 * f(T) = [I; X]·f(C·K)·K⁻¹·[I, Y]. C·K is quasi-triangular with C's eigenvalues.
 */
export function ofSingularTriangle(
  t: View,
  zeros: number[],
  ends: number[],
  f: Branch & { ofTriangle(t: View): View },
): View {
  const { ws, rows: n } = t;
  const rank = n - zeros.length,
    isZero = new Set(zeros);
  const order = [...identityOrder(n).filter((i) => !isZero.has(i)), ...zeros];
  const sizes = partition(blockSizes(t, ends), order, rank),
    { c, r, b, z } = partition(t, order, rank);
  const x = b.t.clone().t,
    y = r.clone();
  ws.scope(() => {
    const solve = quasiTriangularSolver(c.clone());
    solve(x.t, true);
    solve(y, false);
  });
  addProduct(-1, b, y, z);
  ws.scope(() => {
    addProduct(1, sizes.b, absolute(y), sizes.z);
    addProduct(1, absolute(x), sizes.r, sizes.z);
  });
  for (let j = 0; j < z.cols; j++) {
    for (let i = 0; i < z.rows; i++)
      if (Math.abs(z.get(i, j)) > CANCELLED * sizes.z.get(i, j)) throw defectiveZeroError(f);
  }

  addProduct(1, r, x, c);
  ws.scope(() => {
    const value = f.ofTriangle(c.clone()),
      k = addToDiagonal(multiply(y, x, sizes.c), 1);
    solveLower(k.t, c.assign(value).t, true);
  });
  multiply(c, y, r);
  multiply(x, t.block(0, 0, rank), t.block(rank, 0));
  const back = inverseOrder(order);
  return permuteColumns(permuteRows(t, back), back);
}

/** Reorders A in place, and gives its four parts. */
function partition(a: View, order: number[], rank: number): Record<'c' | 'r' | 'b' | 'z', View> {
  permuteColumns(permuteRows(a, order), order);
  return {
    c: a.block(0, 0, rank, rank),
    r: a.block(0, rank, rank),
    b: a.block(rank, 0, a.rows - rank, rank),
    z: a.block(rank, rank),
  };
}

/** In place of each entry, the largest of its block, to which the errors of the Schur forms are relative. */
function blockSizes(t: View, ends: number[]): View {
  const sizes = t.clone();
  ends.forEach((bottom, i) => {
    const top = ends[i - 1] ?? 0;
    ends.forEach((right, j) => {
      const left = ends[j - 1] ?? 0,
        block = sizes.block(top, left, bottom - top, right - left);
      block.fill(maxAbs(block));
    });
  });
  return sizes;
}

function absolute(a: View): View {
  const result = a.ws.matrix(a.rows, a.cols);
  for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) result.set(i, j, Math.abs(a.get(i, j)));
  return result;
}
