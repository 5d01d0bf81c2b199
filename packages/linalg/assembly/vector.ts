import { addProduct, bytes, total } from './lanes';

export function dot(n: i32, x: i32, y: i32): f64 {
  let p = bytes(x);
  let q = bytes(y);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  for (; n >= 4; n -= 4, p += 32, q += 32) {
    s0 = addProduct(s0, v128.load(p), v128.load(q));
    s1 = addProduct(s1, v128.load(p, 16), v128.load(q, 16));
  }
  let sum = total(f64x2.add(s0, s1));
  for (; n > 0; n--, p += 8, q += 8) sum += load<f64>(p) * load<f64>(q);
  return sum;
}

export function addScaled(n: i32, alpha: f64, x: i32, y: i32): void {
  let p = bytes(x);
  let q = bytes(y);
  const a = f64x2.splat(alpha);
  for (; n >= 4; n -= 4, p += 32, q += 32) {
    v128.store(q, addProduct(v128.load(q), a, v128.load(p)));
    v128.store(q, addProduct(v128.load(q, 16), a, v128.load(p, 16)), 16);
  }
  for (; n > 0; n--, p += 8, q += 8) store<f64>(q, load<f64>(q) + alpha * load<f64>(p));
}

export function scale(n: i32, alpha: f64, x: i32): void {
  let p = bytes(x);
  const a = f64x2.splat(alpha);
  for (; n >= 2; n -= 2, p += 16) v128.store(p, f64x2.mul(a, v128.load(p)));
  if (n > 0) store<f64>(p, alpha * load<f64>(p));
}

export function divide(n: i32, divisor: f64, x: i32): void {
  let p = bytes(x);
  const d = f64x2.splat(divisor);
  for (; n >= 2; n -= 2, p += 16) v128.store(p, f64x2.div(v128.load(p), d));
  if (n > 0) store<f64>(p, load<f64>(p) / divisor);
}

export function rotate(n: i32, x: i32, y: i32, c: f64, s: f64): void {
  let p = bytes(x);
  let q = bytes(y);
  const cosine = f64x2.splat(c);
  const sine = f64x2.splat(s);
  for (; n >= 2; n -= 2, p += 16, q += 16) {
    const a = v128.load(p);
    const b = v128.load(q);
    v128.store(p, f64x2.add(f64x2.mul(cosine, a), f64x2.mul(sine, b)));
    v128.store(q, f64x2.sub(f64x2.mul(cosine, b), f64x2.mul(sine, a)));
  }
  if (n > 0) {
    const a = load<f64>(p);
    const b = load<f64>(q);
    store<f64>(p, c * a + s * b);
    store<f64>(q, c * b - s * a);
  }
}

export function maxAbs(n: i32, x: i32): f64 {
  let p = bytes(x);
  let m0 = f64x2.splat(0);
  let m1 = m0;
  for (; n >= 4; n -= 4, p += 32) {
    m0 = f64x2.pmax(m0, f64x2.abs(v128.load(p)));
    m1 = f64x2.pmax(m1, f64x2.abs(v128.load(p, 16)));
  }
  m0 = f64x2.pmax(m0, m1);
  let largest = max(f64x2.extract_lane(m0, 0), f64x2.extract_lane(m0, 1));
  for (; n > 0; n--, p += 8) if (abs(load<f64>(p)) > largest) largest = abs(load<f64>(p));
  return largest;
}

export function indexOfMaxAbs(n: i32, x: i32): i32 {
  const largest = maxAbs(n, x);
  for (let i = 0; i < n; i++) if (abs(load<f64>(bytes(x + i))) == largest) return i;
  return 0;
}

export function sumAbs(n: i32, x: i32): f64 {
  let p = bytes(x);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  for (; n >= 4; n -= 4, p += 32) {
    s0 = f64x2.add(s0, f64x2.abs(v128.load(p)));
    s1 = f64x2.add(s1, f64x2.abs(v128.load(p, 16)));
  }
  let sum = total(f64x2.add(s0, s1));
  for (; n > 0; n--, p += 8) sum += abs(load<f64>(p));
  return sum;
}

export function addAbs(n: i32, x: i32, y: i32): void {
  let p = bytes(x);
  let q = bytes(y);
  for (; n >= 2; n -= 2, p += 16, q += 16) v128.store(q, f64x2.add(v128.load(q), f64x2.abs(v128.load(p))));
  if (n > 0) store<f64>(q, load<f64>(q) + abs(load<f64>(p)));
}
