import { addProduct, bytes, highs, lows } from './lanes';

export { transpose } from './movement';

export function reflectRight(m: i32, a: i32, ld: i32, list: i32, count: i32): void {
  const pairs = bytes(m & ~1);
  for (let entry = bytes(list); count > 0; count--, entry += 32) {
    const isChain = count > 1 && load<f64>(entry, 32) == load<f64>(entry) + 1;
    if (isChain && m > 8 && load<f64>(entry, 56) != 0) {
      reflectTwice(m, bytes(a + <i32>load<f64>(entry) * ld), bytes(ld), entry);
      count--;
      entry += 32;
      continue;
    }
    const a0 = bytes(a + <i32>load<f64>(entry) * ld);
    const a1 = a0 + bytes(ld);
    // Where v₂ is 0 there may be no third column; the second stands in, and is stored last.
    const a2 = load<f64>(entry, 24) == 0 ? a1 : a1 + bytes(ld);
    const tau = f64x2.splat(-load<f64>(entry, 8));
    const v1 = v128.load64_splat(entry, 16);
    const v2 = v128.load64_splat(entry, 24);
    for (let i: usize = 0; i < pairs; i += 16) {
      const x0 = v128.load(a0 + i);
      const x1 = v128.load(a1 + i);
      const x2 = v128.load(a2 + i);
      const amount = f64x2.mul(tau, addProduct(addProduct(x0, v1, x1), v2, x2));
      v128.store(a0 + i, f64x2.add(x0, amount));
      v128.store(a2 + i, addProduct(x2, v2, amount));
      v128.store(a1 + i, addProduct(x1, v1, amount));
    }
    if (m & 1)
      reflectThree(
        a0 + pairs,
        a1 + pairs,
        a2 + pairs,
        load<f64>(entry, 8),
        load<f64>(entry, 16),
        load<f64>(entry, 24),
      );
  }
}

/** Two steps of one bulge share two columns, which then need loading and storing only once. */
function reflectTwice(m: i32, a0: usize, step: usize, entry: usize): void {
  const tau = f64x2.splat(-load<f64>(entry, 8));
  const v1 = v128.load64_splat(entry, 16);
  const v2 = v128.load64_splat(entry, 24);
  const nextTau = f64x2.splat(-load<f64>(entry, 40));
  const w1 = v128.load64_splat(entry, 48);
  const w2 = v128.load64_splat(entry, 56);
  for (const end = a0 + bytes(m & ~1); a0 != end; a0 += 16) {
    const a1 = a0 + step;
    const a2 = a1 + step;
    const a3 = a2 + step;
    const x0 = v128.load(a0);
    const x3 = v128.load(a3);
    let x1 = v128.load(a1);
    let x2 = v128.load(a2);
    const first = f64x2.mul(tau, addProduct(addProduct(x0, v1, x1), v2, x2));
    x1 = addProduct(x1, v1, first);
    x2 = addProduct(x2, v2, first);
    const second = f64x2.mul(nextTau, addProduct(addProduct(x1, w2, x3), w1, x2));
    v128.store(a0, f64x2.add(x0, first));
    v128.store(a1, f64x2.add(x1, second));
    v128.store(a2, addProduct(x2, w1, second));
    v128.store(a3, addProduct(x3, w2, second));
  }
  for (let left = m & 1 ? 2 : 0; left > 0; left--, a0 += step, entry += 32) {
    reflectThree(
      a0,
      a0 + step,
      a0 + 2 * step,
      load<f64>(entry, 8),
      load<f64>(entry, 16),
      load<f64>(entry, 24),
    );
  }
}

export function reflectLeft(n: i32, a: i32, ld: i32, entry: i32): void {
  const tau = load<f64>(bytes(entry), 8);
  const v1 = load<f64>(bytes(entry), 16);
  const v2 = load<f64>(bytes(entry), 24);
  const third: usize = v2 == 0 ? 8 : 16;
  const step = bytes(ld);
  const factor = f64x2.splat(-tau);
  const w1 = f64x2.splat(v1);
  const w2 = f64x2.splat(v2);
  let p = bytes(a + <i32>load<f64>(bytes(entry)));
  // Two columns at a time, turned so that each has a lane.
  for (; n > 1; n -= 2, p += 2 * step) {
    const q = p + step;
    const left = v128.load(p);
    const right = v128.load(q);
    let x0 = lows(left, right);
    let x1 = highs(left, right);
    let x2 = v128.load64_lane(q + third, v128.load64_zero(p + third), 1);
    const amount = f64x2.mul(factor, addProduct(addProduct(x0, w1, x1), w2, x2));
    x0 = f64x2.add(x0, amount);
    x1 = addProduct(x1, w1, amount);
    x2 = addProduct(x2, w2, amount);
    store<f64>(p + third, f64x2.extract_lane(x2, 0));
    store<f64>(q + third, f64x2.extract_lane(x2, 1));
    v128.store(p, lows(x0, x1));
    v128.store(q, highs(x0, x1));
  }
  if (n > 0) reflectThree(p, p + 8, p + third, tau, v1, v2);
}

function reflectThree(p0: usize, p1: usize, p2: usize, tau: f64, v1: f64, v2: f64): void {
  const x0 = load<f64>(p0);
  const x1 = load<f64>(p1);
  const x2 = load<f64>(p2);
  const amount = tau * (x0 + v1 * x1 + v2 * x2);
  store<f64>(p0, x0 - amount);
  store<f64>(p2, x2 - v2 * amount);
  store<f64>(p1, x1 - v1 * amount);
}

export function rotateRows(n: i32, a: i32, ld: i32, c: f64, s: f64): void {
  const cosine = f64x2.splat(c);
  const sine = f64x2(s, -s);
  for (let p = bytes(a); n > 0; n--, p += bytes(ld)) {
    const pair = v128.load(p);
    v128.store(p, addProduct(f64x2.mul(cosine, pair), sine, f64x2.shuffle(pair, pair, 1, 0)));
  }
}
