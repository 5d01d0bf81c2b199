import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { EPSILON } from '../../kernels/scalar/float.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { Matrix } from '../../matrix/matrix.js';
import { first as a, loadTiny, rotatePairs, second as scratch } from './scratch.js';

/** Beside the largest entry: the least that an entry, an asymmetry or a gap between eigenvalues may be. */
const CLEAR = 1e-4;
/** The residual that each pair must prove, in units of ε times the largest entry. */
const RESIDUAL_LIMIT = 16;

// Offsets in the scratch of complex 3-vectors, each as three real parts and three imaginary ones.
const BEST = 0,
  TRIAL = 6;

/**
 * The eigensystem of an evenly scaled 3×3 matrix with well separated values, from its characteristic cubic and
 * from cross products. Neither is stable as such, so each pair is accepted only on its residual.
 */
export function tinyEig(input: Entries): Packed<Matrix> | undefined {
  const scale = input.rows === 3 ? loadTiny(input) : 0,
    clear = CLEAR * scale;
  if (scale === 0 || Math.abs(a[1] - a[3]) + Math.abs(a[2] - a[6]) + Math.abs(a[5] - a[7]) < clear)
    return undefined;
  for (let k = 0; k < 9; k++) if (Math.abs(a[k]) < clear) return undefined;

  // Without its mean diagonal, the matrix has the cubic x³ − 3p·x − 2q.
  const mean = (a[0] + a[4] + a[8]) / 3;
  for (let k = 0; k < 9; k += 4) a[k] -= mean;
  const p = (a[1] * a[3] + a[2] * a[6] + a[5] * a[7] - a[0] * a[4] - a[0] * a[8] - a[4] * a[8]) / 3;
  const q =
    (a[0] * (a[4] * a[8] - a[5] * a[7]) -
      a[1] * (a[3] * a[8] - a[5] * a[6]) +
      a[2] * (a[3] * a[7] - a[4] * a[6])) /
    2;
  const root = outerRoot(p, q),
    discriminant = 3 * p - 0.75 * root * root,
    spread = Math.sqrt(Math.abs(discriminant));
  if (!(spread > clear)) return undefined;

  const re = new Float64Array(3),
    im = new Float64Array(3),
    v = Matrix.zeros(3, 3);
  for (let j = 0; j < (discriminant < 0 ? 2 : 3); j++) {
    const x = j === 0 ? root : -root / 2 + (discriminant < 0 ? 0 : j === 1 ? spread : -spread);
    const y = j === 1 && discriminant < 0 ? spread : 0;
    if (!findVector(x, y, RESIDUAL_LIMIT * EPSILON * scale)) return undefined;
    re[j] = x + mean;
    for (let i = 0; i < 3; i++) v.data[3 * i + j] = scratch[BEST + i];
    if (y === 0) continue;
    re[2] = re[1];
    im[1] = y;
    im[2] = -y;
    for (let i = 0; i < 3; i++) v.data[3 * i + 2] = scratch[BEST + 3 + i];
  }
  return { values: { re, im }, v };
}

/** The real root on q's side of 0, which lies apart from the other two. */
function outerRoot(p: number, q: number): number {
  const excess = q * q - p * p * p,
    size = Math.abs(q);
  const term = excess > 0 ? Math.cbrt(size + Math.sqrt(excess)) : 0;
  let x =
    excess > 0 ? term + p / term : 2 * Math.sqrt(p) * Math.cos(Math.atan2(Math.sqrt(-excess), size) / 3);
  // One Newton step mends the cancellation in Cardano's sum.
  x -= (x * (x * x - 3 * p) - 2 * size) / (3 * (x * x - p));
  return q < 0 ? -x : x;
}

/** Puts the null vector of A − (x + i·y)·I at `BEST`, normalised as `eig` does, and says whether it is one. */
function findVector(x: number, y: number, allowed: number): boolean {
  let most = 0,
    peak = 0;
  for (let i = 0; i < 3; i++) {
    // Column i of the adjugate. The one with the largest diagonal entry is the surest.
    const j = (i + 1) % 3,
      k = (i + 2) % 3,
      dj = a[4 * j] - x,
      dk = a[4 * k] - x;
    scratch[TRIAL + i] = dj * dk - y * y - a[3 * j + k] * a[3 * k + j];
    scratch[TRIAL + 3 + i] = -y * (dj + dk);
    scratch[TRIAL + j] = a[3 * j + k] * a[3 * k + i] - a[3 * j + i] * dk;
    scratch[TRIAL + 3 + j] = y * a[3 * j + i];
    scratch[TRIAL + k] = a[3 * k + j] * a[3 * j + i] - a[3 * k + i] * dj;
    scratch[TRIAL + 3 + k] = y * a[3 * k + i];
    if (squaresAt(TRIAL + i) <= most) continue;
    most = squaresAt(TRIAL + i);
    for (let n = 0; n < 6; n++) scratch[BEST + n] = scratch[TRIAL + n];
  }
  if (most === 0) return false;

  for (let i = 1; i < 3; i++) if (squaresAt(i) > squaresAt(peak)) peak = i;
  const divisor = Math.sqrt(squaresAt(peak)) * Math.sqrt(squaresAt(0) + squaresAt(1) + squaresAt(2));
  rotatePairs(scratch, BEST, BEST + 3, 3, 1, scratch[peak] / divisor, -scratch[peak + 3] / divisor);
  scratch[peak + 3] = 0;

  for (let i = 0; i < 3; i++) {
    const real = a[3 * i] * scratch[0] + a[3 * i + 1] * scratch[1] + a[3 * i + 2] * scratch[2];
    const imaginary = a[3 * i] * scratch[3] + a[3 * i + 1] * scratch[4] + a[3 * i + 2] * scratch[5];
    const error =
      Math.abs(real - x * scratch[i] + y * scratch[i + 3]) +
      Math.abs(imaginary - x * scratch[i + 3] - y * scratch[i]);
    if (!(error <= allowed)) return false;
  }
  return true;
}

function squaresAt(i: number): number {
  return scratch[i] * scratch[i] + scratch[i + 3] * scratch[i + 3];
}

/** Eigenvalues, and their vectors in the real form that `realEig` gives. */
export interface Packed<V> {
  readonly values: ComplexParts<Float64Array>;
  readonly v: V;
}
