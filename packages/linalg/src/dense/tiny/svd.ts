import { EPSILON } from '../../kernels/scalar/float.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { Matrix } from '../../matrix/matrix.js';
import {
  first as a,
  identityInSecond,
  jacobiTangent,
  loadTiny,
  placeOf,
  rotatePairs,
  second as turns,
} from './scratch.js';

const MAX_SWEEPS = 12;
/** A column that shrinks to this much of the matrix has too little direction left to become a singular vector. */
const VANISHING = 1e-12;

const lengths = /* @__PURE__ */ new Float64Array(8);

/** Hestenes's one-sided Jacobi method, for a square matrix of full rank: it turns pairs of columns until all are orthogonal. */
export function tinySvd(input: Entries): { u: Matrix; s: Float64Array; v: Matrix } | undefined {
  const n = input.rows,
    floor = n === input.cols ? (VANISHING * loadTiny(input)) ** 2 : 0;
  if (floor === 0) return undefined;
  identityInSecond(n);

  for (let sweep = 0, turned = true; turned; sweep++) {
    if (sweep === MAX_SWEEPS) return undefined;
    turned = false;
    for (let p = 0; p < n; p++) {
      for (let q = p + 1; q < n; q++) {
        let left = 0,
          right = 0,
          shared = 0;
        for (let row = 0; row < n * n; row += n) {
          left += a[row + p] * a[row + p];
          right += a[row + q] * a[row + q];
          shared += a[row + p] * a[row + q];
        }
        if (left < floor || right < floor) return undefined;
        if (shared * shared <= 4 * EPSILON * EPSILON * left * right) continue;
        const t = jacobiTangent(left, shared, right),
          c = 1 / Math.sqrt(1 + t * t);
        rotatePairs(a, p, q, n, n, c, t * c);
        rotatePairs(turns, p, q, n, n, c, t * c);
        turned = true;
      }
    }
  }

  for (let j = 0; j < n; j++) {
    let squares = 0;
    for (let i = 0; i < n; i++) squares += a[i * n + j] * a[i * n + j];
    lengths[j] = Math.sqrt(squares);
  }
  const u = Matrix.zeros(n, n),
    s = new Float64Array(n),
    v = Matrix.zeros(n, n);
  for (let j = 0; j < n; j++) {
    const place = placeOf(lengths, n, 1, j, -1);
    s[place] = lengths[j];
    for (let i = 0; i < n; i++) {
      u.data[i * n + place] = a[i * n + j] / lengths[j];
      v.data[i * n + place] = turns[i * n + j];
    }
  }
  return { u, s, v };
}
