import { EPSILON, exponentOf, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Footprint } from '../../kernels/workspace/workspace.js';
import { type Algebra, type AnyView, realAlgebra } from './algebra.js';

/**
 * The Padé approximants of these degrees are exact to rounding for a matrix up to `reach`. `error` is the leading
 * coefficient of the backward error: m!² / ((2m)!·(2m + 1)!).
 */
const APPROXIMANTS = [
  { degree: 3, reach: 0.0149, error: 9.93e-6 },
  { degree: 5, reach: 0.253, error: 9.95e-11 },
  { degree: 7, reach: 0.95, error: 2.23e-16 },
  { degree: 13, reach: 4.25, error: 8.83e-36 },
];
type Approximant = (typeof APPROXIMANTS)[number];

/** What `exponential` borrows. */
export function exponentialFootprint(n: number): Footprint {
  return Array<[number, number]>(7).fill([n, n]);
}

/** exp(A), which may take A's place. */
export function exponential(a: View): View {
  const bands = upperBands(a);
  return scaleAndSquare(realAlgebra, a, (x, k) => bands && setExactBands(x, bands, k));
}

/** Al-Mohy and Higham's method. `correct` may improve each exp(A / 2ᵏ) before it is squared. */
export function scaleAndSquare<M extends AnyView<M>>(
  algebra: Algebra<M>,
  a: M,
  correct: (x: M, k: number) => void,
): M {
  const { create, multiply, norm1, maxAbs, scaleByPowerOfTwo } = algebra;
  const { ws, rows: n } = a;
  const productOf = (x: M, y: M): M => multiply(x, y, create(ws, n, n));
  // A first scaling only keeps the powers from overflowing.
  const coarse = Math.max(0, exponentOf(maxAbs(a)) - 64);
  scaleByPowerOfTwo(a, -coarse);
  let spare = create(ws, n, n);
  const logNormOfPower = ws.scope(() => logNormsOfPowers(algebra.absolute(a)));
  const logNorm = Math.log2(norm1(a));
  /** The halvings that rounding asks for, where cancellation makes the powers of A look smaller than its errors. */
  const forRounding = ({ degree, error }: Approximant): number =>
    Math.ceil((Math.log2(error / (EPSILON / 2)) + logNormOfPower[2 * degree + 1] - logNorm) / (2 * degree)) ||
    0;

  // The norms of powers can be far below the powers of the norm, and scaling by the latter would lose digits.
  const powers = [productOf(a, a)];
  let reach = Math.sqrt(norm1(powers[0]));
  let approximant = APPROXIMANTS[0];
  for (approximant of APPROXIMANTS) {
    if (approximant.degree === 5 || approximant.degree === 7)
      powers.push(productOf(powers.at(-1)!, powers[0]));
    if (approximant.degree === 7) reach = Math.max(norm1(powers[1]) ** (1 / 4), norm1(powers[2]) ** (1 / 6));
    if (coarse === 0 && reach <= approximant.reach && forRounding(approximant) <= 0) break;
  }
  const halvingsFor = (size: number): number =>
    Math.max(0, Math.ceil(Math.log2(size / approximant.reach)), forRounding(approximant));
  let fine = halvingsFor(reach);
  // The eighth power takes a product, so it is asked only where it could spare a squaring.
  const ofSixth = fine > 0 ? norm1(powers[2]) ** (1 / 6) : reach;
  if (halvingsFor(ofSixth) < fine)
    fine = halvingsFor(Math.max(ofSixth, norm1(multiply(powers[1], powers[1], spare)) ** (1 / 8)));
  [a, ...powers].forEach((power, i) => scaleByPowerOfTwo(power, -fine * Math.max(1, 2 * i)));

  let x = pade(algebra, a, powers, approximant.degree, spare);
  for (let left = coarse + fine; ; left--) {
    correct(x, left);
    if (left === 0) return x;
    [x, spare] = [multiply(x, x, spare), x];
  }
}

/** log₂ of the 1-norm of each power up to the 27th of a matrix with no negative entry, by products with ones. */
function logNormsOfPowers(a: View): number[] {
  const { ws, rows: n } = a;
  let x = ws.matrix(n, 1).fill(1),
    y = ws.matrix(n, 1);
  const logNorms = [0];
  for (let k = 0; k < 27; k++) {
    const size = realAlgebra.maxAbs(realAlgebra.multiply(a.t, x, y));
    ws.kernels.divide(n, size || 1, y.start);
    logNorms.push(logNorms[k] + Math.log2(size));
    [x, y] = [y, x];
  }
  return logNorms;
}

/** p(−A)⁻¹·p(A), from the even and odd parts of p. `powers` are A², and A⁴ and A⁶ where the degree needs them. */
function pade<M extends AnyView<M>>(algebra: Algebra<M>, a: M, powers: M[], degree: number, spare: M): M {
  const { create, multiply, addScaled, addToDiagonal } = algebra;
  const { ws, rows: n } = a;
  const b = [1];
  for (let k = 1; k <= degree; k++) b.push((b[k - 1] * (degree - k + 1)) / (k * (2 * degree - k + 1)));
  const addTerms = (sum: M, from: number): M =>
    powers.reduce((y, power, i) => addScaled(y, b[from + 2 * i], power), sum);
  const part = (parity: number): M => {
    const sum = create(ws, n, n);
    if (degree > 7) multiply(powers[2], addTerms(spare.fill(0), 8 + parity), sum);
    else sum.fill(0);
    return addToDiagonal(addTerms(sum, 2 + parity), b[parity]);
  };

  const even = part(0),
    odd = create(ws, n, n);
  ws.scope(() => multiply(a, part(1), odd));
  algebra.solve(addScaled(spare.assign(even), -1, odd), addScaled(even, 1, odd));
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
