// The interface, and the plain twins, are in src/kernel/transfer.ts. Every loop takes four values a step.

function storeAsDoubles(to: usize, words: v128): void {
  v128.store(to, f64x2.convert_low_i32x4_s(words));
  v128.store(to, f64x2.convert_low_i32x4_s(i64x2.shuffle(words, words, 1, 1)), 16);
}

export function widen(to: usize, from: usize, length: usize, size: i32, min: f64, max: f64): void {
  const end = to + (length << 3);
  if (max == Infinity) {
    for (; to < end; to += 32, from += 16) {
      v128.store(to, f64x2.promote_low_f32x4(v128.load64_zero(from)));
      v128.store(to, f64x2.promote_low_f32x4(v128.load64_zero(from, 8)), 16);
    }
  } else if (size == 1 && min < 0) {
    for (; to < end; to += 32, from += 4)
      inline.always(storeAsDoubles(to, i32x4.extend_low_i16x8_s(v128.load8x8_s(from))));
  } else if (size == 1) {
    for (; to < end; to += 32, from += 4)
      inline.always(storeAsDoubles(to, i32x4.extend_low_i16x8_u(v128.load8x8_u(from))));
  } else if (size == 2 && min < 0) {
    for (; to < end; to += 32, from += 8) inline.always(storeAsDoubles(to, v128.load16x4_s(from)));
  } else if (size == 2) {
    for (; to < end; to += 32, from += 8) inline.always(storeAsDoubles(to, v128.load16x4_u(from)));
  } else if (min < 0) {
    for (; to < end; to += 32, from += 16) inline.always(storeAsDoubles(to, v128.load(from)));
  } else {
    for (; to < end; to += 16, from += 8) v128.store(to, f64x2.convert_low_i32x4_u(v128.load64_zero(from)));
  }
}

/** Saturates and rounds halves up, leaving each integer in the low word of its lane. */
function toInteger(value: v128, min: v128, max: v128, half: v128, shift: v128): v128 {
  const held = f64x2.pmin(f64x2.pmax(value, min), max);
  const shifted = f64x2.add(held, shift);
  // The addition rounded halves to even. A true comparison is −1, which lifts those that went down.
  return i64x2.sub(shifted, f64x2.eq(f64x2.sub(held, f64x2.sub(shifted, shift)), half));
}

export function narrow(to: usize, from: usize, length: usize, size: i32, min: f64, max: f64): bool {
  const end = from + (length << 3);
  if (max == Infinity) {
    for (; from < end; from += 32, to += 16) {
      const first = f32x4.demote_f64x2_zero(v128.load(from));
      v128.store(to, i64x2.shuffle(first, f32x4.demote_f64x2_zero(v128.load(from, 16)), 0, 2));
    }
    return true;
  }
  for (let at = end; at < end + 24; at += 8) store<f64>(at, 0);
  const low = f64x2.splat(min);
  const high = f64x2.splat(max);
  const half = f64x2.splat(0.5);
  const shift = f64x2.splat(6755399441055744); // 1.5 · 2⁵²
  let missing = i64x2.splat(0);
  for (; from < end; from += 32, to += size << 2) {
    const a = v128.load(from);
    const b = v128.load(from, 16);
    missing = v128.or(missing, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
    const first = inline.always(toInteger(a, low, high, half, shift));
    const second = inline.always(toInteger(b, low, high, half, shift));
    const words = i32x4.shuffle(first, second, 0, 2, 4, 6);
    if (size == 4) v128.store(to, words);
    else if (size == 2) {
      const halves = min < 0 ? i16x8.narrow_i32x4_s(words, words) : i16x8.narrow_i32x4_u(words, words);
      v128.store64_lane(to, halves, 0);
    } else {
      const halves = i16x8.narrow_i32x4_s(words, words);
      const bytes = min < 0 ? i8x16.narrow_i16x8_s(halves, halves) : i8x16.narrow_i16x8_u(halves, halves);
      v128.store32_lane(to, bytes, 0);
    }
  }
  return !v128.any_true(missing);
}
