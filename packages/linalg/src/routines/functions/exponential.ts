import { EPSILON, exponentOf, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import { norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Footprint } from '../../kernels/workspace/workspace.js';
import { addScaled, addToDiagonal } from '../blas/combine.js';
import { multiply, productOf } from '../blas/multiply.js';
import { maxAbs, scaleByPowerOfTwo } from '../blas/scaling.js';
import { factorLu, luSolver } from '../lu/factor.js';

const DEGREE = 13;
/** Up to this size of matrix the Padé approximant of that degree is exact to rounding. */
const THETA = 4.25;
/** The leading coefficient of its backward error: 13!² / (26!·27!). */
const ERROR_COEFFICIENT = 8.83e-36;

/** What `exponential` borrows. */
export function exponentialFootprint(n: number): Footprint {
  return Array<[number, number]>(7).fill([n, n]);
}

/** exp(A), which may take A's place. */
export function exponential(a: View): View {
  const { ws, rows: n } = a;
  const bands = upperBands(a);
  // A first scaling only keeps the powers from overflowing.
  const coarse = Math.max(0, exponentOf(maxAbs(a)) - 64);
  scaleByPowerOfTwo(a, -coarse);
  const a2 = productOf(a, a),
    a4 = productOf(a2, a2),
    a6 = productOf(a4, a2);
  let spare = ws.matrix(n, n);

  // The norms of powers can be far below the powers of the norm, and scaling by the latter would lose digits.
  const reach = Math.max(norm1(a6) ** (1 / 6), norm1(multiply(a4, a4, spare)) ** (1 / 8));
  let fine = Math.max(0, Math.ceil(Math.log2(reach / THETA)));
  fine += halvingsForRounding(a, fine, spare);
  [a, a2, a4, a6].forEach((power, i) => scaleByPowerOfTwo(power, -fine * Math.max(1, 2 * i)));

  let x = pade(a, [a2, a4, a6], spare);
  for (let left = coarse + fine; ; left--) {
    if (bands) setExactBands(x, bands, left);
    if (left === 0) return x;
    [x, spare] = [multiply(x, x, spare), x];
  }
}

/** Further halvings, where cancellation made the powers of A look smaller than their rounding errors are. */
function halvingsForRounding(a: View, halvings: number, absolute: View): number {
  const { ws, rows: n } = a;
  const norm = norm1(a);
  absolute.fill(0);
  for (let j = 0; j < n; j++) ws.kernels.addAbs(n, a.index(0, j), absolute.index(0, j));
  return ws.scope(() => {
    // log₂ ‖|A|²⁷‖₁, by products with a vector of ones.
    let x = ws.matrix(n, 1).fill(1),
      y = ws.matrix(n, 1),
      logNorm = 0;
    for (let k = 0; k <= 2 * DEGREE; k++) {
      const size = maxAbs(multiply(absolute.t, x, y));
      if (size === 0) return 0;
      ws.kernels.divide(n, size, y.start);
      logNorm += Math.log2(size);
      [x, y] = [y, x];
    }
    const excess = Math.log2(ERROR_COEFFICIENT / (EPSILON / 2)) + logNorm - Math.log2(norm);
    return Math.max(0, Math.ceil(excess / (2 * DEGREE)) - halvings);
  });
}

/** p(−A)⁻¹·p(A), from the even and odd parts of p. */
function pade(a: View, powers: [View, View, View], spare: View): View {
  const { ws, rows: n } = a;
  const b = [1];
  for (let k = 1; k <= DEGREE; k++) b.push((b[k - 1] * (DEGREE - k + 1)) / (k * (2 * DEGREE - k + 1)));
  const addTerms = (sum: View, from: number): View =>
    powers.reduce((y, power, i) => addScaled(y, b[from + 2 * i], power), sum);
  const part = (parity: number): View =>
    addToDiagonal(addTerms(productOf(powers[2], addTerms(spare.fill(0), 8 + parity)), 2 + parity), b[parity]);

  const even = part(0),
    odd = ws.matrix(n, n);
  ws.scope(() => multiply(a, part(1), odd));
  const denominator = addScaled(spare.assign(even), -1, odd);
  luSolver(denominator, factorLu(denominator))(addScaled(even, 1, odd), false);
  return even;
}

interface Bands {
  readonly diagonal: number[];
  readonly above: number[];
}

/** Those of an upper triangular A, and nothing for any other. */
function upperBands(a: View): Bands | undefined {
  const bands: Bands = { diagonal: [], above: [] };
  for (let j = 0; j < a.cols; j++) {
    if (a.ws.kernels.maxAbs(a.rows - j - 1, a.index(j + 1, j)) > 0) return undefined;
    bands.diagonal.push(a.get(j, j));
    if (j > 0) bands.above.push(a.get(j - 1, j));
  }
  return bands;
}

/** The first two bands of exp(A / 2ᵏ) have closed forms, which keeps squaring from doubling their errors. */
function setExactBands(x: View, { diagonal, above }: Bands, k: number): void {
  diagonal.forEach((value, i) => x.set(i, i, Math.exp(timesPowerOfTwo(value, -k))));
  above.forEach((value, i) => {
    const gap = Math.abs(timesPowerOfTwo(diagonal[i] - diagonal[i + 1], -k));
    const slope = Math.max(x.get(i, i), x.get(i + 1, i + 1)) * (gap === 0 ? 1 : -Math.expm1(-gap) / gap);
    x.set(i, i + 1, timesPowerOfTwo(value, -k) * slope);
  });
}
