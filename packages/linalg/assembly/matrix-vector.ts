import { addProduct, bytes, total } from './lanes';
import { addScaled, dot } from './vector';

// Four columns at a time, so that the vector is read once for four of them.

export function addColumns(m: i32, n: i32, alpha: f64, a: i32, ld: i32, x: i32, xStep: i32, y: i32): void {
  const pairs = bytes(m & ~1);
  const out = bytes(y);
  const step = bytes(ld);
  for (; n >= 4; n -= 4, a += 4 * ld, x += 4 * xStep) {
    const x0 = f64x2.splat(alpha * load<f64>(bytes(x)));
    const x1 = f64x2.splat(alpha * load<f64>(bytes(x + xStep)));
    const x2 = f64x2.splat(alpha * load<f64>(bytes(x + 2 * xStep)));
    const x3 = f64x2.splat(alpha * load<f64>(bytes(x + 3 * xStep)));
    const a0 = bytes(a);
    const a1 = a0 + step;
    const a2 = a1 + step;
    const a3 = a2 + step;
    for (let i: usize = 0; i < pairs; i += 16) {
      const left = addProduct(addProduct(v128.load(out + i), x0, v128.load(a0 + i)), x1, v128.load(a1 + i));
      v128.store(out + i, addProduct(addProduct(left, x2, v128.load(a2 + i)), x3, v128.load(a3 + i)));
    }
    if (m & 1) {
      let sum = addProduct(v128.load64_zero(out + pairs), x0, v128.load64_zero(a0 + pairs));
      sum = addProduct(addProduct(sum, x1, v128.load64_zero(a1 + pairs)), x2, v128.load64_zero(a2 + pairs));
      v128.store64_lane(out + pairs, addProduct(sum, x3, v128.load64_zero(a3 + pairs)), 0);
    }
  }
  for (; n > 0; n--, a += ld, x += xStep) addScaled(m, alpha * load<f64>(bytes(x)), a, y);
}

export function dotColumns(m: i32, n: i32, alpha: f64, a: i32, ld: i32, x: i32, y: i32): void {
  const pairs = bytes(m & ~1);
  const from = bytes(x);
  const step = bytes(ld);
  for (; n >= 4; n -= 4, a += 4 * ld, y += 4) {
    const a0 = bytes(a);
    const a1 = a0 + step;
    const a2 = a1 + step;
    const a3 = a2 + step;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    if (m & 1) {
      const last = v128.load64_zero(from + pairs);
      s0 = f64x2.mul(last, v128.load64_zero(a0 + pairs));
      s1 = f64x2.mul(last, v128.load64_zero(a1 + pairs));
      s2 = f64x2.mul(last, v128.load64_zero(a2 + pairs));
      s3 = f64x2.mul(last, v128.load64_zero(a3 + pairs));
    }
    for (let i: usize = 0; i < pairs; i += 16) {
      const v = v128.load(from + i);
      s0 = addProduct(s0, v, v128.load(a0 + i));
      s1 = addProduct(s1, v, v128.load(a1 + i));
      s2 = addProduct(s2, v, v128.load(a2 + i));
      s3 = addProduct(s3, v, v128.load(a3 + i));
    }
    store<f64>(bytes(y), alpha * total(s0));
    store<f64>(bytes(y), alpha * total(s1), 8);
    store<f64>(bytes(y), alpha * total(s2), 16);
    store<f64>(bytes(y), alpha * total(s3), 24);
  }
  for (; n > 0; n--, a += ld, y++) store<f64>(bytes(y), alpha * dot(m, a, x));
}

export function reflectRow(
  m: i32,
  n: i32,
  tau: f64,
  a: i32,
  ld: i32,
  v: i32,
  z: i32,
  y: i32,
  u: i32,
  x: i32,
): void {
  for (let j = 0; j < n; j += 4) {
    const count = min(4, n - j);
    dotColumns(m, count, 1, a + j * ld, ld, v, y + j);
    for (let c = j; c < j + count; c++) {
      const amount = tau * (load<f64>(bytes(y + c)) + load<f64>(bytes(z + c)));
      store<f64>(bytes(y + c), amount);
      store<f64>(bytes(u + c), load<f64>(bytes(u + c)) + load<f64>(bytes(a + c * ld)) - amount);
    }
    addColumns(m - 1, count, 1, a + j * ld + 1, ld, u + j, 1, x);
  }
}

export function reflectColumns(m: i32, n: i32, tau: f64, tail: i32, a: i32, ld: i32): void {
  for (; n > 0; n--, a += ld) {
    const head = load<f64>(bytes(a));
    const amount = tau * (head + dot(m - 1, tail, a + 1));
    store<f64>(bytes(a), head - amount);
    addScaled(m - 1, -amount, tail, a + 1);
  }
}

export function addSymmetric(n: i32, cols: i32, a: i32, ld: i32, x: i32, y: i32): void {
  const step = bytes(ld);
  const from = bytes(x);
  const out = bytes(y);
  const end = bytes(n);
  let j = 0;
  // Single columns first, so that an even number of rows lies under each group of four.
  for (; j < cols && (n - j) & 3; j++) symmetricColumn(n - j, a + j + j * ld, x + j, y + j);
  for (; j < cols; j += 4) {
    for (let c = j; c < j + 4; c++) symmetricColumn(j + 4 - c, a + c + c * ld, x + c, y + c);
    const a0 = bytes(a + j * ld);
    const a1 = a0 + step;
    const a2 = a1 + step;
    const a3 = a2 + step;
    const head = bytes(j);
    const x0 = v128.load64_splat(from + head);
    const x1 = v128.load64_splat(from + head, 8);
    const x2 = v128.load64_splat(from + head, 16);
    const x3 = v128.load64_splat(from + head, 24);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let i = head + 32; i < end; i += 16) {
      const v = v128.load(from + i);
      const e0 = v128.load(a0 + i);
      const e1 = v128.load(a1 + i);
      s0 = addProduct(s0, v, e0);
      s1 = addProduct(s1, v, e1);
      const half = addProduct(addProduct(v128.load(out + i), x0, e0), x1, e1);
      const e2 = v128.load(a2 + i);
      const e3 = v128.load(a3 + i);
      s2 = addProduct(s2, v, e2);
      s3 = addProduct(s3, v, e3);
      v128.store(out + i, addProduct(addProduct(half, x2, e2), x3, e3));
    }
    v128.store(out + head, f64x2.add(v128.load(out + head), f64x2(total(s0), total(s1))));
    v128.store(out + head, f64x2.add(v128.load(out + head, 16), f64x2(total(s2), total(s3))), 16);
  }
}

/** The part of y += A·x that comes from one column, from its diagonal entry down, and from its mirror. */
function symmetricColumn(n: i32, column: i32, x: i32, y: i32): void {
  addScaled(n - 1, load<f64>(bytes(x)), column + 1, y + 1);
  store<f64>(bytes(y), load<f64>(bytes(y)) + dot(n, column, x));
}
