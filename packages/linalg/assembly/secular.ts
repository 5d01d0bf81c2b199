import { addProduct, bytes, loadUpToTwo, storeUpToTwo, total } from './lanes';

export function poleGaps(n: i32, d: i32, origin: f64, squared: bool, gaps: i32): void {
  const o = f64x2.splat(origin);
  for (let i = 0; i < n; i += 2) {
    const value = loadUpToTwo(d + i, n - i);
    const gap = f64x2.sub(value, o);
    storeUpToTwo(gaps + i, n - i, squared ? f64x2.mul(gap, f64x2.add(value, o)) : gap);
  }
}

export function secularSums(n: i32, gaps: i32, weights: i32, tau: f64, out: i32): void {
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
  store<f64>(bytes(out), total(value));
  store<f64>(bytes(out), total(slope), 8);
}

export function timesQuotient(n: i32, x: i32, y: i32, z: i32, out: i32): void {
  for (let i = 0; i < n; i += 2) {
    const quotient = f64x2.div(loadUpToTwo(y + i, n - i), loadUpToTwo(z + i, n - i));
    storeUpToTwo(out + i, n - i, f64x2.mul(loadUpToTwo(x + i, n - i), quotient));
  }
}
