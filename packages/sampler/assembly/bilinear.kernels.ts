// The interface, and the plain twin, are in src/sampling/kernels.ts. The arithmetic is that of
// src/sampling/inside.ts step for step, so that a sample is the same whichever way it is taken.

const LEAST_ALPHA = 9.094947017729282e-13;

function twoFloats(first: usize, second: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(second, v128.load32_zero(first), 1));
}

function twoBytes(first: usize, second: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load8_lane(second, v128.load8_lane(first, i32x4.splat(0), 0), 4));
}

function mix(a: v128, b: v128, t: v128): v128 {
  return f64x2.add(a, f64x2.mul(t, f64x2.sub(b, a)));
}

function storeMixed(result: usize, rows: v128, t: f64): void {
  const upper = f64x2.extract_lane(rows, 0);
  store<f64>(result, upper + t * (f64x2.extract_lane(rows, 1) - upper));
}

// The lanes of a vector are the upper and the lower row.
function sampleRgba(result: usize, i: usize, j: usize, k: usize, l: usize, across: f64, t: f64): void {
  let s = f64x2.splat(across);
  for (let channel: isize = 3; channel >= 0; channel--) {
    const rights = inline.always(twoBytes(j + channel, l + channel));
    const rows = inline.always(mix(inline.always(twoBytes(i + channel, k + channel)), rights, s));
    inline.always(storeMixed(result + (channel << 3), rows, t));
    if (channel < 3) continue;
    const least = f64x2.splat(LEAST_ALPHA);
    const weights = f64x2.add(rows, least);
    s = f64x2.mul(s, f64x2.div(f64x2.add(rights, least), weights));
    t *= f64x2.extract_lane(weights, 1) / (load<f64>(result, 24) + LEAST_ALPHA);
  }
}

// Positions come first and cells second: two short chains of work overlap better than one long one.
export function sampleInside(
  results: usize,
  points: usize,
  count: usize,
  scratch: usize,
  origin: usize,
  strideX: usize,
  strideY: usize,
  isRgba: bool,
): void {
  const scale = v128.load(scratch);
  const last = v128.load(scratch, 16);
  const shift = v128.load64_splat(scratch, 32);
  const start = scratch + 48;
  const end = start + count * 24;
  for (let at = start; at < end; at += 24, points += 16) {
    const position = f64x2.sub(f64x2.mul(v128.load(points), scale), shift);
    const whole = f64x2.floor(position);
    // Adding 2⁵² leaves a whole number in the low word.
    const cell = f64x2.add(whole, f64x2.splat(4503599627370496));
    const isInside = i64x2.bitmask(v128.andnot(f64x2.lt(position, last), position)) == 3;
    v128.store(at, f64x2.sub(position, whole));
    store<usize>(
      at,
      isInside ? origin + i32x4.extract_lane(cell, 0) * strideX + i32x4.extract_lane(cell, 2) * strideY : 0,
      16,
    );
  }
  for (let at = start; at < end; at += 24, results += isRgba ? 32 : 8) {
    const i = load<usize>(at, 16);
    const j = i + strideX;
    const k = i + strideY;
    const l = k + strideX;
    if (!i) store<f64>(results, NaN);
    else if (isRgba) sampleRgba(results, i, j, k, l, load<f64>(at), load<f64>(at, 8));
    else {
      const lefts = inline.always(twoFloats(i, k));
      const rows = inline.always(mix(lefts, inline.always(twoFloats(j, l)), v128.load64_splat(at)));
      inline.always(storeMixed(results, rows, load<f64>(at, 8)));
    }
  }
}
