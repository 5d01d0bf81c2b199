import { EPSILON, TINY } from '../../kernels/scalar/float.js';
import { Rotation } from '../../kernels/scalar/rotation.js';
import { rotateOutside, type SchurProblem, sizeFrom, sizeUpTo } from './problem.js';
import { standardize } from './standardize.js';
import { solveSmallSylvester } from './sylvester.js';

// Column-major scratch with four rows: the two blocks together, and a basis of the second one's subspace.
const local = /* @__PURE__ */ new Float64Array(16);
const basis = /* @__PURE__ */ new Float64Array(8);
const x = /* @__PURE__ */ new Float64Array(4);
/** The rotations so far, as (row, c, s). */
const turns = /* @__PURE__ */ new Float64Array(12);
const turn = /* @__PURE__ */ new Rotation();

function rotatePairs(
  values: Float64Array,
  first: number,
  along: number,
  across: number,
  count: number,
): void {
  for (let k = first; count > 0; count--, k += along) {
    const upper = values[k];
    values[k] = turn.c * upper + turn.s * values[k + across];
    values[k + across] = turn.c * values[k + across] - turn.s * upper;
  }
}

/**
 * Swaps the diagonal block of size p at i with the one of size q after it, by Bai and Demmel's direct method.
 * It tries the swap on a copy, and declines where the eigenvalues are too close for it to be accurate.
 */
function swapBlocks(problem: SchurProblem, i: number, p: number, q: number): boolean {
  const { t } = problem;
  const n = p + q;
  let norm = 0;
  for (let c = 0; c < n; c++) {
    for (let r = 0; r < n; r++) norm = Math.max(norm, Math.abs((local[r + 4 * c] = t.get(i + r, i + c))));
  }

  // With A·X − X·B = C, the columns of (−X, I) span the subspace of the second block.
  for (let c = 0; c < q; c++) for (let r = 0; r < p; r++) x[r + p * c] = local[r + 4 * (p + c)];
  solveSmallSylvester(t, i, p, i + p, q, -1, x, Math.max(EPSILON * EPSILON * norm, TINY));
  for (let c = 0; c < q; c++)
    for (let r = 0; r < n; r++) basis[r + 4 * c] = r < p ? -x[r + p * c] : r - p === c ? 1 : 0;

  let count = 0;
  for (let c = 0; c < q; c++) {
    for (let r = p + c - 1; r >= c; r--) {
      turn.annihilate(basis[r + 4 * c], basis[r + 1 + 4 * c]);
      rotatePairs(basis, r, 4, 1, q);
      rotatePairs(local, r, 4, 1, n);
      rotatePairs(local, 4 * r, 1, 4, n);
      turns[count++] = r;
      turns[count++] = turn.c;
      turns[count++] = turn.s;
    }
  }
  for (let c = 0; c < q; c++) {
    for (let r = q; r < n; r++) {
      if (!(Math.abs(local[r + 4 * c]) <= 10 * EPSILON * norm)) return false;
      local[r + 4 * c] = 0;
    }
  }

  for (let c = 0; c < n; c++) for (let r = 0; r < n; r++) t.set(i + r, i + c, local[r + 4 * c]);
  for (let k = 0; k < count; k += 3)
    rotateOutside(problem, i + (turns[k] | 0), i, i + n, turns[k + 1], turns[k + 2]);
  if (q === 2) standardize(problem, i);
  if (p === 2) standardize(problem, i + q);
  return true;
}

/** Moves the diagonal block at `from` up to `to`, or as far as it safely can, and gives the row after it. */
export function moveBlockUp(problem: SchurProblem, from: number, to: number): number {
  // A pair that rounding splits into two real values on the way still travels as one block.
  const size = sizeFrom(problem.t, from);
  while (from > to) {
    const above = sizeUpTo(problem.t, from - 1);
    if (!swapBlocks(problem, from - above, above, size)) break;
    from -= above;
  }
  return from + size;
}
