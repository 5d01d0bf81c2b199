// The interface, and the plain twins, are in src/compression/predict.ts.

function distance(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a));
}

function paeth(a: v128, b: v128, c: v128): v128 {
  const toA = inline.always(distance(b, c));
  const toB = inline.always(distance(a, c));
  // |a + b − 2c| is the sum of those two where a and b lie on one side of c, and else their difference.
  const isApart = v128.xor(i8x16.ge_u(a, c), i8x16.ge_u(b, c));
  const toC = v128.bitselect(inline.always(distance(toA, toB)), i8x16.add_sat_u(toA, toB), isApart);
  const nearer = v128.bitselect(a, b, i8x16.le_u(toA, toB));
  return v128.bitselect(nearer, c, i8x16.le_u(i8x16.min_u(toA, toB), toC));
}

function residue(type: i32, row: usize, above: usize, step: usize): v128 {
  const value = v128.load(row);
  if (type == 0) return value;
  const a = v128.load(row - step);
  if (type == 1) return i8x16.sub(value, a);
  const b = v128.load(above);
  if (type == 2) return i8x16.sub(value, b);
  // The instruction's average rounds up, and PNG's down.
  if (type == 3) return i8x16.sub(value, v128.not(i8x16.avgr_u(v128.not(a), v128.not(b))));
  return i8x16.sub(value, inline.always(paeth(a, b, v128.load(above - step))));
}

export function filterRow(to: usize, row: usize, above: usize, length: usize, step: usize): void {
  let best = 0;
  let least = u64.MAX_VALUE;
  for (let type = 0; type < 5; type++) {
    let sums = i32x4.splat(0);
    for (let at: usize = 0; at < length; at += 64) {
      let sizes = i8x16.abs(inline.always(residue(type, row + at, above + at, step)));
      if (at + 16 > length) {
        const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        sizes = v128.and(sizes, i8x16.lt_u(places, i8x16.splat(<i8>(length - at))));
      }
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(sizes)));
    }
    const cost = total(sums);
    if (cost < least) {
      least = cost;
      best = type;
    }
  }
  store<u8>(to, best);
  for (let at: usize = 0; at < length; at += 16)
    v128.store(to + at, inline.always(residue(best, row + at, above + at, step)), 1);
}

export function splitFloats(
  to: usize,
  from: usize,
  planes: usize,
  count: usize,
  size: usize,
  step: usize,
): void {
  if (size == 4) {
    for (let i: usize = 0; i < count; i += 4) {
      const floats = v128.load(from + (i << 2));
      const sorted = i8x16.shuffle(floats, floats, 3, 7, 11, 15, 2, 6, 10, 14, 1, 5, 9, 13, 0, 4, 8, 12);
      v128.store32_lane(planes + i, sorted, 0);
      v128.store32_lane(planes + i + count, sorted, 1);
      v128.store32_lane(planes + i + 2 * count, sorted, 2);
      v128.store32_lane(planes + i + 3 * count, sorted, 3);
    }
  } else {
    for (let byte: usize = 0, at = planes; byte < size; byte++)
      for (let i: usize = 0; i < count; i++) store<u8>(at++, load<u8>(from + i * size + size - 1 - byte));
  }
  for (let at: usize = 0; at < count * size; at += 16)
    v128.store(to + at, i8x16.sub(v128.load(planes + at), v128.load(planes + at - step)));
}

export function adlerSums(to: usize, from: usize, length: usize): void {
  const early = i16x8(16, 15, 14, 13, 12, 11, 10, 9);
  const late = i16x8(8, 7, 6, 5, 4, 3, 2, 1);
  const end = from + length;
  let a: u64 = 0;
  let b: u64 = 0;
  // Over 2048 bytes, no lane overflows.
  for (; from + 2048 <= end;) {
    let sums = i32x4.splat(0);
    let before = sums;
    let weighted = sums;
    for (const stop = from + 2048; from < stop; from += 16) {
      const first = v128.load8x8_u(from);
      const second = v128.load8x8_u(from, 8);
      before = i32x4.add(before, sums);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.add(first, second)));
      weighted = i32x4.add(
        weighted,
        i32x4.add(i32x4.dot_i16x8_s(first, early), i32x4.dot_i16x8_s(second, late)),
      );
    }
    b = (b + 2048 * a + total(i32x4.add(weighted, i32x4.shl(before, 4)))) % 65521;
    a = (a + total(sums)) % 65521;
  }
  for (; from < end; from++) {
    a += load<u8>(from);
    b += a;
  }
  store<u32>(to, <u32>(a % 65521));
  store<u32>(to, <u32>(b % 65521), 4);
}

function total(words: v128): u64 {
  const halves = i64x2.add(i64x2.extend_low_i32x4_u(words), i64x2.extend_high_i32x4_u(words));
  return <u64>(i64x2.extract_lane(halves, 0) + i64x2.extract_lane(halves, 1));
}
