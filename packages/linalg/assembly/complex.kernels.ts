// The interface, and the plain twins, are in src/complex/routines/kernels.ts.
import { addProduct, bytes, loadUpToTwo, storeUpToTwo, total } from './lanes';

export { transpose } from './movement';

function at(index: i32): f64 {
  return load<f64>(bytes(index));
}

export function addColumns(
  m: i32,
  n: i32,
  alpha: f64,
  a: i32,
  aGap: i32,
  ld: i32,
  aSign: f64,
  x: i32,
  xGap: i32,
  xStep: i32,
  xSign: f64,
  y: i32,
  yGap: i32,
): void {
  // An odd last row goes by itself.
  if (m > 1 && m & 1) {
    m--;
    addColumns(1, n, alpha, a + m, aGap, ld, aSign, x, xGap, xStep, xSign, y + m, yGap);
  }
  const pairs = bytes(m & ~1);
  const yRe = bytes(y);
  const yIm = bytes(y + yGap);
  // Two columns at a time, so that y is loaded and stored once for both.
  for (; n > 1 && m > 1; n -= 2, a += 2 * ld, x += 2 * xStep) {
    const re0 = f64x2.splat(alpha * at(x));
    const im0 = f64x2.splat(alpha * xSign * at(x + xGap));
    const re1 = f64x2.splat(alpha * at(x + xStep));
    const im1 = f64x2.splat(alpha * xSign * at(x + xStep + xGap));
    const toRe0 = f64x2.mul(f64x2.splat(-aSign), im0);
    const toIm0 = f64x2.mul(f64x2.splat(aSign), re0);
    const toRe1 = f64x2.mul(f64x2.splat(-aSign), im1);
    const toIm1 = f64x2.mul(f64x2.splat(aSign), re1);
    const aRe = bytes(a);
    const aIm = bytes(a + aGap);
    const nextRe = aRe + bytes(ld);
    const nextIm = aIm + bytes(ld);
    for (let i: usize = 0; i < pairs; i += 16) {
      let p = v128.load(aRe + i);
      let q = v128.load(aIm + i);
      const re = addProduct(addProduct(v128.load(yRe + i), re0, p), toRe0, q);
      const im = addProduct(addProduct(v128.load(yIm + i), im0, p), toIm0, q);
      p = v128.load(nextRe + i);
      q = v128.load(nextIm + i);
      v128.store(yRe + i, addProduct(addProduct(re, re1, p), toRe1, q));
      v128.store(yIm + i, addProduct(addProduct(im, im1, p), toIm1, q));
    }
  }
  for (; n > 0; n--, a += ld, x += xStep) {
    const re = alpha * at(x);
    const im = alpha * xSign * at(x + xGap);
    const reToRe = f64x2.splat(re);
    const reToIm = f64x2.splat(im);
    const imToRe = f64x2.splat(-aSign * im);
    const imToIm = f64x2.splat(aSign * re);
    const aRe = bytes(a);
    const aIm = bytes(a + aGap);
    for (let i: usize = 0; i < pairs; i += 16) {
      const p = v128.load(aRe + i);
      const q = v128.load(aIm + i);
      v128.store(yRe + i, addProduct(addProduct(v128.load(yRe + i), reToRe, p), imToRe, q));
      v128.store(yIm + i, addProduct(addProduct(v128.load(yIm + i), reToIm, p), imToIm, q));
    }
    if (m & 1) {
      const p = load<f64>(aRe + pairs);
      const q = aSign * load<f64>(aIm + pairs);
      store<f64>(yRe + pairs, load<f64>(yRe + pairs) + re * p - im * q);
      store<f64>(yIm + pairs, load<f64>(yIm + pairs) + im * p + re * q);
    }
  }
}

export function dotColumns(
  m: i32,
  n: i32,
  alpha: f64,
  a: i32,
  aGap: i32,
  ld: i32,
  aSign: f64,
  x: i32,
  xGap: i32,
  xSign: f64,
  y: i32,
  yGap: i32,
): void {
  const pairs = bytes(m & ~1);
  const xRe = bytes(x);
  const xIm = bytes(x + xGap);
  for (; n > 0; n--, a += ld, y++) {
    const aRe = bytes(a);
    const aIm = bytes(a + aGap);
    let rr = f64x2.splat(0);
    let ri = rr;
    let ir = rr;
    let ii = rr;
    if (m & 1) {
      rr = f64x2.mul(v128.load64_zero(aRe + pairs), v128.load64_zero(xRe + pairs));
      ri = f64x2.mul(v128.load64_zero(aRe + pairs), v128.load64_zero(xIm + pairs));
      ir = f64x2.mul(v128.load64_zero(aIm + pairs), v128.load64_zero(xRe + pairs));
      ii = f64x2.mul(v128.load64_zero(aIm + pairs), v128.load64_zero(xIm + pairs));
    }
    for (let i: usize = 0; i < pairs; i += 16) {
      const p = v128.load(aRe + i);
      const q = v128.load(aIm + i);
      const u = v128.load(xRe + i);
      const v = v128.load(xIm + i);
      rr = addProduct(rr, p, u);
      ri = addProduct(ri, p, v);
      ir = addProduct(ir, q, u);
      ii = addProduct(ii, q, v);
    }
    store<f64>(bytes(y), at(y) + alpha * (total(rr) - aSign * xSign * total(ii)));
    store<f64>(bytes(y + yGap), at(y + yGap) + alpha * (xSign * total(ri) + aSign * total(ir)));
  }
}

function gather(index: i32, step: i32): v128 {
  return v128.load64_lane(bytes(index + step), v128.load64_zero(bytes(index)), 1);
}

function scatter(index: i32, step: i32, pair: v128): void {
  v128.store64_lane(bytes(index), pair, 0);
  v128.store64_lane(bytes(index + step), pair, 1);
}

export function substitute(
  n: i32,
  cols: i32,
  t: i32,
  tGap: i32,
  tRowStep: i32,
  tColStep: i32,
  tSign: f64,
  unit: bool,
  b: i32,
  bGap: i32,
  bRowStep: i32,
  bColStep: i32,
  scratch: i32,
): void {
  const sign = f64x2.splat(tSign);
  // Two right-hand sides at a time, or the last one twice. Their solved rows are kept side by side in `scratch`.
  for (; cols > 0; cols -= 2, b += 2 * bColStep) {
    const step = cols > 1 ? bColStep : 0;
    for (let i = 0; i < n; i++) {
      let rr = f64x2.splat(0);
      let ri = rr;
      let ir = rr;
      let ii = rr;
      let entry = t + i * tRowStep;
      let x = bytes(scratch);
      for (let j = 0; j < i; j++, entry += tColStep, x += 32) {
        const p = v128.load64_splat(bytes(entry));
        const q = v128.load64_splat(bytes(entry + tGap));
        rr = addProduct(rr, p, v128.load(x));
        ri = addProduct(ri, p, v128.load(x, 16));
        ir = addProduct(ir, q, v128.load(x));
        ii = addProduct(ii, q, v128.load(x, 16));
      }
      const row = b + i * bRowStep;
      let re = f64x2.sub(gather(row, step), f64x2.sub(rr, f64x2.mul(sign, ii)));
      let im = f64x2.sub(gather(row + bGap, step), addProduct(ri, sign, ir));
      if (!unit) {
        const size = max(abs(at(entry)), abs(at(entry + tGap)));
        const c = at(entry) / size;
        const d = (tSign * at(entry + tGap)) / size;
        const p = f64x2.splat(c / (c * c + d * d));
        const q = f64x2.splat(d / (c * c + d * d));
        const turned = addProduct(f64x2.mul(re, p), im, q);
        im = f64x2.div(f64x2.sub(f64x2.mul(im, p), f64x2.mul(re, q)), f64x2.splat(size));
        re = f64x2.div(turned, f64x2.splat(size));
      }
      v128.store(x, re);
      v128.store(x, im, 16);
      scatter(row, step, re);
      scatter(row + bGap, step, im);
    }
  }
}

export function indexOfLargest(n: i32, x: i32, gap: i32): i32 {
  let largest: f64 = -1;
  let index = 0;
  for (let i = 0; i < n; i++) {
    const re = at(x + i);
    const im = at(x + gap + i);
    if (abs(re) + abs(im) <= largest) continue;
    const size = modulus(re, im);
    if (size > largest) {
      largest = size;
      index = i;
    }
  }
  return index;
}

function modulus(re: f64, im: f64): f64 {
  const large = max(abs(re), abs(im));
  const ratio = min(abs(re), abs(im)) / large;
  return ratio > 0 ? large * sqrt(1 + ratio * ratio) : large;
}

export function moduli(n: i32, x: i32, gap: i32, out: i32): void {
  for (let i = 0; i < n; i += 2) {
    const re = f64x2.abs(loadUpToTwo(x + i, n - i));
    const im = f64x2.abs(loadUpToTwo(x + gap + i, n - i));
    const large = f64x2.pmax(re, im);
    // 0 / 0 loses the comparison, and becomes 0.
    const ratio = f64x2.pmax(f64x2.splat(0), f64x2.div(f64x2.pmin(re, im), large));
    storeUpToTwo(out + i, n - i, f64x2.mul(large, f64x2.sqrt(addProduct(f64x2.splat(1), ratio, ratio))));
  }
}

export function rotateColumns(m: i32, a: i32, gap: i32, ld: i32, list: i32, count: i32, sign: f64): void {
  for (; count > 0; count--, list += 4) {
    const c = v128.load64_splat(bytes(list), 8);
    const sRe = v128.load64_splat(bytes(list), 16);
    const sIm = f64x2.splat(sign * at(list + 3));
    const first = a + <i32>at(list) * ld;
    const toIm = bytes(gap);
    const toNext = bytes(ld);
    let p = bytes(first);
    for (const end = p + bytes(m & ~1); p != end; p += 16) {
      const q = p + toNext;
      const xRe = v128.load(p);
      const xIm = v128.load(p + toIm);
      const yRe = v128.load(q);
      const yIm = v128.load(q + toIm);
      v128.store(p, f64x2.sub(addProduct(f64x2.mul(c, xRe), sRe, yRe), f64x2.mul(sIm, yIm)));
      v128.store(p + toIm, addProduct(addProduct(f64x2.mul(c, xIm), sRe, yIm), sIm, yRe));
      v128.store(q, f64x2.sub(f64x2.mul(c, yRe), addProduct(f64x2.mul(sRe, xRe), sIm, xIm)));
      v128.store(q + toIm, f64x2.sub(addProduct(f64x2.mul(c, yIm), sIm, xRe), f64x2.mul(sRe, xIm)));
    }
    if (m & 1) {
      const q = p + toNext;
      const x = f64x2(load<f64>(p), load<f64>(p + toIm));
      const y = f64x2(load<f64>(q), load<f64>(q + toIm));
      const turn = f64x2.mul(sIm, f64x2(-1, 1));
      scatter(first + m - 1, gap, addProduct(addProduct(f64x2.mul(c, x), sRe, y), turn, swapped(y)));
      scatter(
        first + m - 1 + ld,
        gap,
        f64x2.sub(addProduct(f64x2.mul(c, y), turn, swapped(x)), f64x2.mul(sRe, x)),
      );
    }
  }
}

function swapped(pair: v128): v128 {
  return f64x2.shuffle(pair, pair, 1, 0);
}

export function rotateRows(n: i32, a: i32, gap: i32, ld: i32, entry: i32): void {
  const c = v128.load64_splat(bytes(entry), 8);
  const sRe = f64x2(at(entry + 2), -at(entry + 2));
  const sIm = v128.load64_splat(bytes(entry), 24);
  for (let p = bytes(a + <i32>at(entry)); n > 0; n--, p += bytes(ld)) {
    const re = v128.load(p);
    const im = v128.load(p + bytes(gap));
    const otherRe = f64x2.shuffle(re, re, 1, 0);
    const otherIm = f64x2.shuffle(im, im, 1, 0);
    v128.store(p, f64x2.sub(addProduct(f64x2.mul(c, re), sRe, otherRe), f64x2.mul(sIm, otherIm)));
    v128.store(p + bytes(gap), addProduct(addProduct(f64x2.mul(c, im), sRe, otherIm), sIm, otherRe));
  }
}
