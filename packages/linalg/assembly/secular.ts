// The methods are explained beside their twins, in src/kernels/secular.ts.
import { addProduct, bytes, loadUpToTwo, storeUpToTwo, total } from './lanes';
import { dot, scale, sumAbs } from './vector';

const MAX_STEPS = 400;
const PATIENCE = 10;

function at(index: i32): f64 {
  return load<f64>(bytes(index));
}

function poleGaps(n: i32, d: i32, origin: f64, squared: bool, gaps: i32): void {
  const o = f64x2.splat(origin);
  for (let i = 0; i < n; i += 2) {
    const value = loadUpToTwo(d + i, n - i);
    const gap = f64x2.sub(value, o);
    storeUpToTwo(gaps + i, n - i, squared ? f64x2.mul(gap, f64x2.add(value, o)) : gap);
  }
}

/** The sum in the first lane, and its slope in the second. */
function secularSums(n: i32, gaps: i32, weights: i32, tau: f64): v128 {
  const shift = f64x2.splat(tau);
  let value = f64x2.splat(0);
  let slope = value;
  for (let i = 0; i < n; i += 2) {
    const gap = i + 1 < n ? v128.load(bytes(gaps + i)) : v128.load64_splat(bytes(gaps + i));
    const reciprocal = f64x2.div(f64x2.splat(1), f64x2.sub(gap, shift));
    const term = f64x2.mul(loadUpToTwo(weights + i, n - i), reciprocal);
    value = f64x2.add(value, term);
    slope = addProduct(slope, term, reciprocal);
  }
  return f64x2(total(value), total(slope));
}

/** out = x·(y / z), where no x is given as −1. */
function timesQuotient(n: i32, x: i32, y: i32, z: i32, out: i32): void {
  for (let i = 0; i < n; i += 2) {
    const quotient = f64x2.div(loadUpToTwo(y + i, n - i), loadUpToTwo(z + i, n - i));
    storeUpToTwo(out + i, n - i, x < 0 ? quotient : f64x2.mul(loadUpToTwo(x + i, n - i), quotient));
  }
}

function bisect(low: f64, high: f64): f64 {
  const ratio = low / high;
  if (low == 0 || high == 0) return (low + high) / 16;
  return ratio > 0.25 && ratio < 4 ? (low + high) / 2 : high * sqrt(ratio);
}

export function secularRoot(
  k: i32,
  j: i32,
  d: i32,
  squared: bool,
  weights: i32,
  gaps: i32,
  product: i32,
  scratch: i32,
  out: i32,
): void {
  const isLast = j == k - 1;
  const left = isLast ? j - 1 : j;
  const right = left + 1;
  let origin = j;
  poleGaps(k, d, at(d + j), squared, gaps);
  let tau = isLast ? sumAbs(k, weights) : at(gaps + right) / 2;
  let low: f64 = 0;
  let high = isLast ? 2 * tau : tau;
  let step = 0;
  for (; k > 1 && step < MAX_STEPS; step++) {
    const before = secularSums(right, gaps, weights, tau);
    const after = secularSums(k - right, gaps + right, weights + right, tau);
    const f = 1 + f64x2.extract_lane(before, 0) + f64x2.extract_lane(after, 0);
    if (step == 0 && !isLast && f < 0) {
      origin = right;
      poleGaps(k, d, at(d + right), squared, gaps);
      low = tau = -tau;
      high = 0;
    }
    const size = 1 + abs(f64x2.extract_lane(before, 0)) + abs(f64x2.extract_lane(after, 0));
    if (!(abs(f) > 2 * f64.EPSILON * size)) break;
    if (f < 0) low = tau;
    else high = tau;
    const toLeft = at(gaps + left) - tau;
    const toRight = at(gaps + right) - tau;
    const s = step == 0 ? at(weights + left) : toLeft * toLeft * f64x2.extract_lane(before, 1);
    const t = step == 0 ? at(weights + right) : toRight * toRight * f64x2.extract_lane(after, 1);
    const c = f - s / toLeft - t / toRight;
    const other = at(gaps + left + right - origin);
    const a = c * other + s + t;
    const b = (origin == left ? s : t) * other;
    const root = sqrt(abs(a * a - 4 * b * c)) * (isLast ? -1 : 1);
    let next = a * root > 0 ? (2 * b) / (a + root) : (a - root) / (2 * c);
    if (step > 0 && abs(next - tau) <= f64.EPSILON * abs(tau)) break;
    if (!(next > low && next < high) || (step >= PATIENCE && step % 2 == 0)) next = bisect(low, high);
    if (!(next > low && next < high)) break;
    tau = next;
  }

  poleGaps(k, gaps, tau, false, gaps);
  poleGaps(k, d, at(d + j), squared, scratch);
  store<f64>(bytes(scratch + j), -1);
  timesQuotient(k, product, gaps, scratch, product);
  const pole = at(d + origin);
  const x = squared ? pole + tau / (pole + sqrt(pole * pole + tau)) : pole + tau;
  store<f64>(bytes(out), step == MAX_STEPS ? NaN : x);
}

export function secularVector(k: i32, z: i32, order: i32, column: i32, scratch: i32, out: i32): void {
  timesQuotient(k, -1, z, column, scratch);
  const factor = 1 / sqrt(dot(k, scratch, scratch));
  for (let i = 0; i < k; i++)
    store<f64>(bytes(column + i), factor * at(scratch + load<i32>((<usize>(order + i)) << 2)));
  store<f64>(bytes(out), -factor);
}

export function leftSecularVector(k: i32, d: i32, anchor: i32, column: i32, entry: i32): void {
  for (let i = 0; i < k; i++) store<f64>(bytes(column + i), at(column + i) * at(d + i));
  store<f64>(bytes(column + anchor), at(entry));
  scale(k, 1 / sqrt(dot(k, column, column)), column);
}
