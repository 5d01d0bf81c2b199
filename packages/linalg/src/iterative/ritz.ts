import { eigh } from '../dense/decompositions/eigh.js';
import { type Schur, schur } from '../dense/decompositions/schur.js';
import { timesPowerOfTwo } from '../kernels/scalar/float.js';
import { load } from '../kernels/workspace/transfer.js';
import { withWorkspace } from '../kernels/workspace/workspace.js';
import { selectColumns, selectRows } from '../matrix/arrange.js';
import { Matrix } from '../matrix/matrix.js';
import { copyOut } from '../matrix/results.js';
import { scaleByPowerOfTwo, scaleToUnit } from '../routines/blas/scaling.js';
import { imaginaryPart, sizeFrom } from '../routines/schur/problem.js';
import { moveBlockUp } from '../routines/schur/swap.js';

/** How much an eigenvalue is wanted. */
export type Merit = (re: number, im: number) => number;

/** A small matrix as z·t·zᵀ, with the most wanted eigenvalues first on t's diagonal. */
export interface RitzForm {
  readonly t: Matrix;
  readonly z: Matrix;
  readonly re: number[];
  /** The size of each imaginary part. */
  readonly im: number[];
}

export function bestFirst(merits: Float64Array): number[] {
  return [...merits.keys()].sort((i, j) => merits[j] - merits[i]);
}

/** A diagonal whose largest entry is this many times its smallest counts as graded. */
const GRADED = 1e4;

/**
 * The Schur form with the large diagonal entries taken first. QR iteration then keeps their rounding out of the
 * small eigenvalues, which divide and conquer would not.
 */
function gradedSchur(h: Matrix): Pick<Schur, 'q' | 't'> | undefined {
  const sizes = h.diagonal().map(Math.abs),
    order = bestFirst(sizes);
  if (!(sizes[order[0]] > GRADED * sizes[order[order.length - 1]])) return undefined;
  const { q, t } = schur(selectRows(selectColumns(h, order), order)),
    back = [...order.keys()].sort((i, j) => order[i] - order[j]);
  return { q: selectRows(q, back), t };
}

export function symmetricRitzForm(h: Matrix, merit: Merit): RitzForm {
  const graded = gradedSchur(h),
    { values, vectors } = graded ? { values: graded.t.diagonal(), vectors: graded.q } : eigh(h);
  const order = bestFirst(values.map((value) => merit(value, 0))),
    re = order.map((i) => values[i]);
  const t = Matrix.zeros(h.rows, h.rows);
  re.forEach((value, i) => t.setAt(i, i, value));
  return { t, z: selectColumns(vectors, order), re, im: re.map(() => 0) };
}

export function generalRitzForm(h: Matrix, merit: Merit): RitzForm {
  const form = gradedSchur(h) ?? schur(h),
    m = h.rows;
  return withWorkspace(
    [
      [m, m],
      [m, m],
    ],
    (ws) => {
      const t = load(ws, form.t),
        z = load(ws, form.q),
        exponent = scaleToUnit(t);
      const meritAt = (i: number): number =>
        merit(timesPowerOfTwo(t.get(i, i), exponent), timesPowerOfTwo(imaginaryPart(t, i), exponent));
      for (let to = 0; to < m; to += sizeFrom(t, to)) {
        let best = to;
        for (let i = to; i < m; i += sizeFrom(t, i)) if (meritAt(i) > meritAt(best)) best = i;
        moveBlockUp({ t, z }, best, to);
      }
      scaleByPowerOfTwo(t, exponent);
      const im: number[] = [];
      while (im.length < m)
        im.push(...Array<number>(sizeFrom(t, im.length)).fill(imaginaryPart(t, im.length)));
      return { t: copyOut(t), z: copyOut(z), re: im.map((_, i) => t.get(i, i)), im };
    },
  );
}

/** `count`, or one more where that would part a complex pair. */
export function wholeBlocks({ t }: RitzForm, count: number): number {
  return count >= t.rows ? t.rows : count > 0 && t.at(count, count - 1) !== 0 ? count + 1 : count;
}
