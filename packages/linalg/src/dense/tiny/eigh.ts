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
  second as v,
} from './scratch.js';

const MAX_SWEEPS = 12;

/** Jacobi's method, for an exactly symmetric matrix. */
export function tinyEigh(input: Entries): { values: Float64Array; vectors: Matrix } | undefined {
  const n = input.rows,
    negligible = (EPSILON / 1024) * loadTiny(input);
  if (negligible === 0) return undefined;
  for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) if (a[i * n + j] !== a[j * n + i]) return undefined;
  identityInSecond(n);

  for (let sweep = 0, turned = true; turned; sweep++) {
    if (sweep === MAX_SWEEPS) return undefined;
    turned = false;
    for (let p = 0; p < n; p++) {
      for (let q = p + 1; q < n; q++) {
        const upper = a[p * n + p],
          link = a[p * n + q],
          lower = a[q * n + q];
        if (Math.abs(link) <= negligible) continue;
        const t = jacobiTangent(upper, link, lower),
          c = 1 / Math.sqrt(1 + t * t);
        rotatePairs(a, p, q, n, n, c, t * c);
        rotatePairs(a, p * n, q * n, n, 1, c, t * c);
        rotatePairs(v, p, q, n, n, c, t * c);
        a[p * n + p] = upper - t * link;
        a[q * n + q] = lower + t * link;
        a[p * n + q] = a[q * n + p] = 0;
        turned = true;
      }
    }
  }

  const values = new Float64Array(n),
    vectors = Matrix.zeros(n, n);
  for (let j = 0; j < n; j++) {
    const place = placeOf(a, n, n + 1, j, 1);
    values[place] = a[j * n + j];
    for (let i = 0; i < n; i++) vectors.data[i * n + place] = v[i * n + j];
  }
  return { values, vectors };
}
