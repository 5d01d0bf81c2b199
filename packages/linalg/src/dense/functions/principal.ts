import { EPSILON } from '../../kernels/scalar/float.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { type Entries, requireFinite } from '../../kernels/workspace/entries.js';
import { load } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import type { Matrix } from '../../matrix/matrix.js';
import { copyOutFinite } from '../../matrix/results.js';
import { scale } from '../../routines/blas/combine.js';
import { multiply, productOf } from '../../routines/blas/multiply.js';
import { inverseOrder, permuteColumns, permuteRows } from '../../routines/blas/permute.js';
import { maxAbs, scaleByPowerOfTwo } from '../../routines/blas/scaling.js';
import { mirrorLower, symmetrizeIfRounded } from '../../routines/blas/symmetry.js';
import { balancing } from '../../routines/eig/balance.js';
import { decomposeSymmetric, eighFootprint } from '../../routines/eigh/decompose.js';
import { principalSchur } from '../../routines/functions/block-schur.js';
import { type Branch, nullityOf, onTheCutError, singularError } from '../../routines/functions/domain.js';
import { exponentialFootprint } from '../../routines/functions/exponential.js';
import { ofSingularTriangle, realTriangles } from '../../routines/functions/singular.js';
import { schurFootprint } from '../../routines/schur/iterate.js';
import { applyScaling } from '../../routines/solve/equilibrate.js';
import { irreducibleBlocks, patternOf, submatrix } from '../../routines/structure/irreducible.js';

export interface PrincipalFunction extends Branch {
  ofNumber(x: number): number;
  /** Of a quasi-triangular T with no eigenvalue on the cut. It may overwrite T, and borrow as `exponential` does. */
  ofTriangle(t: View): View;
  /** Turns f(A) into f(c·A), given f(c). By default it multiplies, as for any power. */
  readonly ofMultiple?: (value: View, ofFactor: number) => View;
}

/** An irreducible block on the diagonal. */
interface DiagonalBlock {
  readonly first: number;
  readonly size: number;
  readonly nullity: number;
}

/** Eigenvalues of a matrix with entries past the first could overflow, so it is divided by 2 to the second. */
const HUGE = 1e303,
  SHRINKAGE = 16;

/**
 * f(A) through the real Schur form, which for a symmetric matrix is its eigensystem. Each irreducible block is
 * decomposed and judged on its own scale, so what the zeros of A make exact stays exact.
 */
export function applyPrincipal(input: Entries, f: PrincipalFunction): Matrix {
  const n = input.rows,
    held = Array<[number, number]>(6).fill([n, n]);
  return withWorkspace(
    [...held, ...exponentialFootprint(n), ...eighFootprint(n), ...schurFootprint(n)],
    (ws) => {
      const indices = irreducibleBlocks(n, patternOf(requireFinite(input)));
      let end = 0;
      const blocks = indices.map((block) => ({
        first: (end += block.length) - block.length,
        size: block.length,
        nullity: nullityOf(submatrix(input, block)),
      }));
      if (!f.vanishesAtZero && blocks.some(({ nullity }) => nullity > 0)) throw singularError(f);
      const order = indices.flat(),
        back = inverseOrder(order),
        a = submatrix(input, order),
        t = load(ws, a);
      // Near a multiple of I, all that the result has off its diagonal comes from what A has there.
      const isSymmetric = symmetrizeIfRounded(t, a, true),
        isHuge = maxAbs(t) > HUGE;
      if (isHuge) scaleByPowerOfTwo(t, -SHRINKAGE);
      const result = isSymmetric ? ofSymmetric(mirrorLower(t), blocks, f) : ofGeneral(t, blocks, f);
      if (isHuge) (f.ofMultiple ?? scale)(result, f.ofNumber(2 ** SHRINKAGE));
      return copyOutFinite(f.name, permuteColumns(permuteRows(result, back), back));
    },
  );
}

function ofSymmetric(a: View, blocks: DiagonalBlock[], f: PrincipalFunction): View {
  const { ws, rows: n } = a;
  const result = ws.zeros(n, n),
    largestEntry = maxAbs(a);
  for (const { first, size, nullity } of blocks) {
    ws.scope(() => {
      const { values, vectors } = decomposeSymmetric(a.block(first, first, size, size));
      const noise = 4 * n * EPSILON * Math.max(largestEntry, largestOf(values));
      if (f.vanishesAtZero ? values[0] < -noise : values[0] <= 0) throw onTheCutError(f, values[0]);
      const weighted = vectors.clone();
      values.forEach((value, j) => {
        const isZero = value < 0 || (j < nullity && value <= noise);
        ws.kernels.scale(size, isZero ? 0 : f.ofNumber(value), weighted.index(0, j));
      });
      multiply(weighted, vectors.t, result.block(first, first, size, size));
    });
  }
  return mirrorLower(result);
}

function ofGeneral(t: View, blocks: DiagonalBlock[], f: PrincipalFunction): View {
  const { ws, rows: n } = t;
  const exponents = Int32Array.from(
      blocks.flatMap(({ first, size }) => balancing(t.block(first, first, size, size))),
    ),
    negated = exponents.map((exponent) => -exponent);
  applyScaling(t, exponents, negated);
  const z = ws.identity(n),
    zeros: number[] = [];
  for (const { first, size, nullity } of blocks) {
    const q = z.block(first, first, size, size);
    const count = ws.scope(() => principalSchur(t.block(first, first, size, size), q, nullity, f));
    for (let i = 0; i < count; i++) zeros.push(first + i);
    ws.scope(() => {
      const above = t.block(0, first, first, size),
        beside = t.block(first, first + size, size);
      above.assign(productOf(above, q));
      beside.assign(productOf(q.t, beside));
    });
  }
  const ends = blocks.map(({ first, size }) => first + size);
  ws.scope(() => {
    const value = zeros.length > 0 ? ofSingularTriangle(realTriangles(), t, zeros, ends, f) : f.ofTriangle(t);
    multiply(productOf(z, value), z.t, t);
  });
  applyScaling(t, negated, exponents);
  return t;
}
