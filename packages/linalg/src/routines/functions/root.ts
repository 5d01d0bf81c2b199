import { hypot, TINY } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProduct } from '../blas/multiply.js';
import { imaginaryPart, sizeFrom } from '../schur/problem.js';
import { solveSmallSylvester } from '../schur/sylvester.js';
import { setDiagonalBlock } from './diagonal-block.js';

/** Rows `first` to `end` of a quasi-triangular matrix, which cut no block. */
type Span = readonly [first: number, end: number];

/** The two halves of a span; nothing for a single block. */
function split(t: View, [first, end]: Span): [Span, Span] | undefined {
  if (end - first <= sizeFrom(t, first)) return undefined;
  let middle = (first + end) >> 1;
  if (t.get(middle, middle - 1) !== 0) middle++;
  return [
    [first, middle],
    [middle, end],
  ];
}

const blockOf = (t: View, rows: Span, cols: Span): View =>
  t.block(rows[0], cols[0], rows[1] - rows[0], cols[1] - cols[0]);

/** Overwrites T with its root, by Higham's real Schur method in the recursive form of Deadman, Higham and Ralha. */
export function takeRoot(t: View, span: Span = [0, t.rows]): View {
  const halves = split(t, span);
  if (halves) {
    for (const half of halves) takeRoot(t, half);
    solveSylvester(t, ...halves);
  } else if (t.rows > 0) {
    const re = t.get(span[0], span[0]),
      im = imaginaryPart(t, span[0]);
    // Of the root's two parts, the larger comes without cancellation, and gives the other.
    const large = im === 0 ? Math.sqrt(re) : Math.sqrt(Math.abs(re) / 2 + hypot(re, im) / 2),
      small = im / (2 * large);
    setDiagonalBlock(t, t, span[0], re >= 0 ? large : small, re >= 0 ? small : large);
  }
  return t;
}

const unknowns = /* @__PURE__ */ new Float64Array(4);

/** Overwrites the block C at `rows` and `cols` with the X for which A·X + X·B = C, A and B being the diagonal ones. */
function solveSylvester(t: View, rows: Span, cols: Span): void {
  const [i, j] = [rows[0], cols[0]],
    p = rows[1] - i,
    q = cols[1] - j;
  const rowHalves = split(t, rows),
    colHalves = split(t, cols);
  if (rowHalves && (p >= q || !colHalves)) {
    const [upper, lower] = rowHalves;
    solveSylvester(t, lower, cols);
    addProduct(-1, blockOf(t, upper, lower), blockOf(t, lower, cols), blockOf(t, upper, cols));
    solveSylvester(t, upper, cols);
  } else if (colHalves) {
    const [left, right] = colHalves;
    solveSylvester(t, rows, left);
    addProduct(-1, blockOf(t, rows, left), blockOf(t, left, right), blockOf(t, rows, right));
    solveSylvester(t, rows, right);
  } else {
    for (let k = 0; k < p * q; k++) unknowns[k] = t.get(i + (k % p), j + Math.floor(k / p));
    solveSmallSylvester(t, i, p, j, q, 1, unknowns, TINY);
    for (let k = 0; k < p * q; k++) t.set(i + (k % p), j + Math.floor(k / p), unknowns[k]);
  }
}
