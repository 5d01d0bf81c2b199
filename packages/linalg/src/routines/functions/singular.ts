import type { View } from '../../kernels/workspace/view.js';
import { addProduct as addRealProduct } from '../blas/multiply.js';
import { identityOrder, inverseOrder, permuteColumns, permuteRows } from '../blas/permute.js';
import { maxAbs } from '../blas/scaling.js';
import { solveLower } from '../blas/substitute.js';
import { quasiTriangularSolver } from '../schur/quasi-triangular.js';
import { type Algebra, type AnyView, realAlgebra } from './algebra.js';
import { type Branch, defectiveZeroError } from './domain.js';

export interface TriangleAlgebra<M> extends Algebra<M> {
  /** Reorders rows and columns alike, in place. */
  readonly permute: (a: M, order: number[]) => M;
  readonly solveLower: (l: M, b: M, unit: boolean) => void;
  /** For a triangle of a Schur form, which it may overwrite. The transpose is not conjugated. */
  readonly triangleSolver: (c: M) => (x: M, transposed: boolean) => void;
}

export function realTriangles(): TriangleAlgebra<View> {
  const permute = (a: View, order: number[]): View => permuteColumns(permuteRows(a, order), order);
  return { ...realAlgebra, permute, solveLower, triangleSolver: quasiTriangularSolver };
}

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
export function ofSingularTriangle<M extends AnyView<M>>(
  algebra: TriangleAlgebra<M>,
  t: M,
  zeros: number[],
  ends: number[],
  f: Branch & { ofTriangle(t: M): M },
): M {
  const { multiply, addProduct, absolute, permute } = algebra;
  const { ws, rows: n } = t;
  const rank = n - zeros.length,
    isZero = new Set(zeros);
  const order = [...identityOrder(n).filter((i) => !isZero.has(i)), ...zeros];
  const sizes = partition(realTriangles().permute(blockSizes(absolute(t), ends), order), rank),
    { c, r, b, z } = partition(permute(t, order), rank);
  const x = b.t.clone().t,
    y = r.clone();
  ws.scope(() => {
    const solve = algebra.triangleSolver(c.clone());
    solve(x.t, true);
    solve(y, false);
  });
  addProduct(-1, b, y, z);
  ws.scope(() => {
    addRealProduct(1, sizes.b, absolute(y), sizes.z);
    addRealProduct(1, absolute(x.t).t, sizes.r, sizes.z);
    const left = absolute(z);
    for (let j = 0; j < z.cols; j++) {
      for (let i = 0; i < z.rows; i++)
        if (left.get(i, j) > CANCELLED * sizes.z.get(i, j)) throw defectiveZeroError(f);
    }
  });

  addProduct(1, r, x, c);
  ws.scope(() => {
    ws.scope(() => c.assign(f.ofTriangle(c.clone())));
    const k = algebra.addToDiagonal(multiply(y, x, algebra.create(ws, rank, rank)), 1);
    algebra.solveLower(k.t, c.t, true);
  });
  multiply(c, y, r);
  multiply(x, t.block(0, 0, rank), t.block(rank, 0));
  return permute(t, inverseOrder(order));
}

function partition<M extends AnyView<M>>(a: M, rank: number): Record<'c' | 'r' | 'b' | 'z', M> {
  return {
    c: a.block(0, 0, rank, rank),
    r: a.block(0, rank, rank),
    b: a.block(rank, 0, a.rows - rank, rank),
    z: a.block(rank, rank),
  };
}

/** Puts in place of each entry the largest of its block, to which the errors of the Schur forms are relative. */
function blockSizes(sizes: View, ends: number[]): View {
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
