import { addProduct, bytes, highs, lows } from './lanes';
import { fillColumns } from './movement';
import { addScaled } from './vector';

export function pack(m: i32, k: i32, a: i32, rowStep: i32, colStep: i32, packed: i32): void {
  const down = bytes(rowStep);
  const across = bytes(colStep);
  let to = bytes(packed);
  for (; m > 0; m -= 4, a += 4 * rowStep) {
    let from = bytes(a);
    let left = k;
    if (m >= 4 && rowStep == 1) {
      for (; left > 0; left--, from += across, to += 32) {
        v128.store(to, v128.load(from));
        v128.store(to, v128.load(from, 16), 16);
      }
    } else if (m >= 4 && colStep == 1) {
      for (; left >= 2; left -= 2, from += 16, to += 64) {
        const r0 = v128.load(from);
        const r1 = v128.load(from + down);
        const r2 = v128.load(from + 2 * down);
        const r3 = v128.load(from + 3 * down);
        v128.store(to, lows(r0, r1));
        v128.store(to, lows(r2, r3), 16);
        v128.store(to, highs(r0, r1), 32);
        v128.store(to, highs(r2, r3), 48);
      }
    }
    for (; left > 0; left--, from += across, to += 32) {
      for (let i = 0; i < 4; i++) store<f64>(to + bytes(i), i < m ? load<f64>(from + bytes(i * rowStep)) : 0);
    }
  }
}

/**
 * C += alpha·A·B on whole 4×4 tiles. Measure any change: V8 needs spare registers here to keep the addresses
 * of B out of the loop, so edges and options stay with the caller, and more than eight sums would spill.
 */
function addTiles(m: i32, n: i32, k: i32, alpha: f64, left: i32, right: i32, c: i32, ldc: i32): void {
  const across = bytes(ldc);
  for (let j = 0; j < n; j += 4) {
    for (let i = 0; i < m; i += 4) {
      let a = bytes(left + i * k);
      let b = bytes(right + j * k);
      let to = bytes(c + i + j * ldc);
      let t0 = f64x2.splat(0);
      let t1 = t0;
      let t2 = t0;
      let t3 = t0;
      let u0 = t0;
      let u1 = t0;
      let u2 = t0;
      let u3 = t0;
      let top: v128, bottom: v128, factor: v128;
      const end = b + bytes(4 * k);
      // Unrolled to spare the updates of `a`. The exits keep V8 from hoisting all the loads, and spilling.
      // `b` moves at each step, since each further offset of a splat costs V8 an instruction.
      do {
        top = v128.load(a);
        bottom = v128.load(a, 16);
        t0 = addProduct(t0, top, (factor = v128.load64_splat(b)));
        u0 = addProduct(u0, bottom, factor);
        t1 = addProduct(t1, top, (factor = v128.load64_splat(b, 8)));
        u1 = addProduct(u1, bottom, factor);
        t2 = addProduct(t2, top, (factor = v128.load64_splat(b, 16)));
        u2 = addProduct(u2, bottom, factor);
        t3 = addProduct(t3, top, (factor = v128.load64_splat(b, 24)));
        u3 = addProduct(u3, bottom, factor);
        if ((b += 32) == end) break;
        top = v128.load(a, 32);
        bottom = v128.load(a, 48);
        t0 = addProduct(t0, top, (factor = v128.load64_splat(b)));
        u0 = addProduct(u0, bottom, factor);
        t1 = addProduct(t1, top, (factor = v128.load64_splat(b, 8)));
        u1 = addProduct(u1, bottom, factor);
        t2 = addProduct(t2, top, (factor = v128.load64_splat(b, 16)));
        u2 = addProduct(u2, bottom, factor);
        t3 = addProduct(t3, top, (factor = v128.load64_splat(b, 24)));
        u3 = addProduct(u3, bottom, factor);
        if ((b += 32) == end) break;
        top = v128.load(a, 64);
        bottom = v128.load(a, 80);
        t0 = addProduct(t0, top, (factor = v128.load64_splat(b)));
        u0 = addProduct(u0, bottom, factor);
        t1 = addProduct(t1, top, (factor = v128.load64_splat(b, 8)));
        u1 = addProduct(u1, bottom, factor);
        t2 = addProduct(t2, top, (factor = v128.load64_splat(b, 16)));
        u2 = addProduct(u2, bottom, factor);
        t3 = addProduct(t3, top, (factor = v128.load64_splat(b, 24)));
        u3 = addProduct(u3, bottom, factor);
        if ((b += 32) == end) break;
        top = v128.load(a, 96);
        bottom = v128.load(a, 112);
        t0 = addProduct(t0, top, (factor = v128.load64_splat(b)));
        u0 = addProduct(u0, bottom, factor);
        t1 = addProduct(t1, top, (factor = v128.load64_splat(b, 8)));
        u1 = addProduct(u1, bottom, factor);
        t2 = addProduct(t2, top, (factor = v128.load64_splat(b, 16)));
        u2 = addProduct(u2, bottom, factor);
        t3 = addProduct(t3, top, (factor = v128.load64_splat(b, 24)));
        u3 = addProduct(u3, bottom, factor);
        a += 128;
      } while ((b += 32) != end);
      const weight = f64x2.splat(alpha);
      inline.always(addColumn(to, weight, t0, u0));
      inline.always(addColumn((to += across), weight, t1, u1));
      inline.always(addColumn((to += across), weight, t2, u2));
      inline.always(addColumn(to + across, weight, t3, u3));
    }
  }
}

function addColumn(to: usize, weight: v128, top: v128, bottom: v128): void {
  v128.store(to, addProduct(v128.load(to), weight, top));
  v128.store(to, addProduct(v128.load(to, 16), weight, bottom), 16);
}

export function multiplyPacked(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  left: i32,
  right: i32,
  c: i32,
  ldc: i32,
  add: bool,
  diagonal: i32,
  spare: i32,
): void {
  for (let j = 0; j < n; j += 4, right += 4 * k, c += 4 * ldc) {
    const cols = min(4, n - j);
    if (!add) fillColumns(m, cols, 0, c, ldc);
    let i = max(0, j - diagonal) & ~3;
    const whole = cols == 4 ? max(0, (m & ~3) - i) : 0;
    addTiles(whole, 4, k, alpha, left + i * k, right, c + i, ldc);
    // A tile that overhangs the matrix is made apart, and its inside is added.
    for (i += whole; i < m; i += 4) {
      fillColumns(16, 1, 0, spare, 0);
      addTiles(4, 4, k, alpha, left + i * k, right, spare, 4);
      for (let col = 0; col < cols; col++) addScaled(min(4, m - i), 1, spare + 4 * col, c + i + col * ldc);
    }
  }
}

export function reflectBlock(
  m: i32,
  n: i32,
  k: i32,
  v: i32,
  vt: i32,
  t: i32,
  c: i32,
  ld: i32,
  scratch: i32,
): void {
  const dots = scratch + 16;
  const amounts = dots + 4 * k;
  const strip = amounts + 4 * k;
  for (; n > 0; n -= 4, c += 4 * ld) {
    pack(min(4, n), m, c, ld, 1, strip);
    multiplyPacked(4, k, m, 1, strip, vt, dots, 4, false, k, scratch);
    multiplyPacked(4, k, k, 1, dots, t, amounts, 4, false, k, scratch);
    multiplyPacked(m, min(4, n), k, -1, v, amounts, c, ld, true, 4, scratch);
  }
}
