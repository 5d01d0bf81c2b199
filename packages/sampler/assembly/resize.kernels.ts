// The interface, and the plain twins, are in src/resize/kernels.ts.
export { markNaN, readRun, writeRun } from '../../core/assembly/staging';

// A mode reaches the loops as the size of a type argument, which is the one sure way to get a copy for each.
const MINIMUM = 1;
const MAXIMUM = 2;
const SINGLE = 4;
const DOUBLE = 8;

function weightAt(mode: i32, at: usize): v128 {
  return mode == SINGLE ? v128.load32_splat(at) : v128.load64_splat(at);
}

function begin(mode: i32, anchor: v128): v128 {
  return mode == SINGLE ? f32x4.splat(0) : anchor;
}

function fold(mode: i32, sum: v128, value: v128, weight: v128, anchor: v128): v128 {
  if (mode == SINGLE) return f32x4.add(sum, f32x4.mul(weight, value));
  if (mode == DOUBLE) return f64x2.add(sum, f64x2.mul(weight, f64x2.sub(value, anchor)));
  // These keep their first operand beside a NaN, so only a NaN there needs replacing.
  const extreme = mode == MAXIMUM ? f64x2.pmax(sum, value) : f64x2.pmin(sum, value);
  return v128.bitselect(extreme, value, f64x2.eq(sum, sum));
}

function down<Mode>(
  to: usize,
  anchor: usize,
  rows: usize,
  weights: usize,
  count: usize,
  bytes: usize,
  resume: bool,
): void {
  const mode = <i32>sizeof<Mode>();
  const size: usize = mode == SINGLE ? 4 : 8;
  const end = rows + (count << 2);
  for (let at: usize = 0; at < bytes; at += 64) {
    const p = v128.load(anchor + at);
    const q = v128.load(anchor + at, 16);
    const r = v128.load(anchor + at, 32);
    const s = v128.load(anchor + at, 48);
    let a = resume ? v128.load(to + at) : inline.always(begin(mode, p));
    let b = resume ? v128.load(to + at, 16) : inline.always(begin(mode, q));
    let c = resume ? v128.load(to + at, 32) : inline.always(begin(mode, r));
    let d = resume ? v128.load(to + at, 48) : inline.always(begin(mode, s));
    for (let row = rows, tap = weights; row < end; row += 4, tap += size) {
      const from = load<usize>(row) + at;
      const weight = inline.always(weightAt(mode, tap));
      a = inline.always(fold(mode, a, v128.load(from), weight, p));
      b = inline.always(fold(mode, b, v128.load(from, 16), weight, q));
      c = inline.always(fold(mode, c, v128.load(from, 32), weight, r));
      d = inline.always(fold(mode, d, v128.load(from, 48), weight, s));
    }
    v128.store(to + at, a);
    v128.store(to + at, b, 16);
    v128.store(to + at, c, 32);
    v128.store(to + at, d, 48);
  }
}

// A vector holds channels of one cell. Lanes past the last channel are overwritten by the next cell.
function across<Mode>(
  to: usize,
  from: usize,
  spans: usize,
  weights: usize,
  length: usize,
  cellBytes: usize,
): void {
  const mode = <i32>sizeof<Mode>();
  const size: usize = mode == SINGLE ? 4 : 8;
  for (const last = spans + (length << 3); spans < last; spans += 8, to += cellBytes) {
    const first = from + load<usize>(spans) * cellBytes;
    const end = weights + load<usize>(spans, 4) * size;
    for (let lane: usize = 0; lane < cellBytes; lane += 16) {
      let cell = first + lane;
      let tap = weights;
      const anchor = v128.load(cell);
      let sum = inline.always(begin(mode, anchor));
      if (mode == SINGLE) {
        // Two sums, so that an addition need not wait for the one before.
        let other = sum;
        for (; tap + 4 < end; tap += 8, cell += cellBytes << 1) {
          sum = f32x4.add(sum, f32x4.mul(v128.load32_splat(tap), v128.load(cell)));
          other = f32x4.add(other, f32x4.mul(v128.load32_splat(tap, 4), v128.load(cell + cellBytes)));
        }
        sum = f32x4.add(sum, other);
      } else {
        tap += size;
        cell += cellBytes;
      }
      for (; tap < end; tap += size, cell += cellBytes) {
        const weight = inline.always(weightAt(mode, tap));
        sum = inline.always(fold(mode, sum, v128.load(cell), weight, anchor));
      }
      v128.store(to + lane, sum);
    }
    weights = end;
  }
}

export function combineRows(
  mode: i32,
  to: usize,
  anchor: usize,
  rows: usize,
  weights: usize,
  count: usize,
  bytes: usize,
  resume: bool,
): void {
  if (mode == SINGLE) down<f32>(to, anchor, rows, weights, count, bytes, resume);
  else if (mode == DOUBLE) down<f64>(to, anchor, rows, weights, count, bytes, resume);
  else if (mode == MINIMUM) down<i8>(to, anchor, rows, weights, count, bytes, resume);
  else down<i16>(to, anchor, rows, weights, count, bytes, resume);
}

export function combineCells(
  mode: i32,
  to: usize,
  from: usize,
  spans: usize,
  weights: usize,
  length: usize,
  cellBytes: usize,
): void {
  if (mode == SINGLE) across<f32>(to, from, spans, weights, length, cellBytes);
  else if (mode == DOUBLE) across<f64>(to, from, spans, weights, length, cellBytes);
  else if (mode == MINIMUM) across<i8>(to, from, spans, weights, length, cellBytes);
  else across<i16>(to, from, spans, weights, length, cellBytes);
}

function bytesAsFloats(at: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(at))));
}

function premultiplied(cell: v128, least: v128, one: v128): v128 {
  const alpha = f32x4.pmax(f32x4.shuffle(cell, cell, 3, 3, 3, 3), least);
  return f32x4.mul(f32x4.shuffle(cell, one, 0, 1, 2, 7), alpha);
}

function bytesAsLight(at: usize, table: usize, hasAlpha: bool): v128 {
  let cell = v128.load32_zero(table + ((<usize>load<u8>(at)) << 2));
  cell = v128.load32_lane(table + ((<usize>load<u8>(at, 1)) << 2), cell, 1);
  cell = v128.load32_lane(table + ((<usize>load<u8>(at, 2)) << 2), cell, 2);
  const last = <usize>load<u8>(at, 3);
  return f32x4.replace_lane(cell, 3, hasAlpha ? <f32>last : load<f32>(table + (last << 2)));
}

export function unpackBytes(
  to: usize,
  from: usize,
  length: usize,
  leastAlpha: f32,
  table: usize,
  hasAlpha: bool,
): void {
  const least = f32x4.splat(leastAlpha);
  const one = f32x4.splat(1);
  for (const end = from + length; from < end; from += 8, to += 32) {
    let a = table ? inline.always(bytesAsLight(from, table, hasAlpha)) : inline.always(bytesAsFloats(from));
    let b = table
      ? inline.always(bytesAsLight(from + 4, table, hasAlpha))
      : inline.always(bytesAsFloats(from + 4));
    if (leastAlpha > 0) {
      a = inline.always(premultiplied(a, least, one));
      b = inline.always(premultiplied(b, least, one));
    }
    v128.store(to, a);
    v128.store(to, b, 16);
  }
}

export function packBytes(
  to: usize,
  from: usize,
  length: usize,
  weighted: bool,
  lift: f32,
  table: usize,
  hasAlpha: bool,
): void {
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  const white = f32x4.splat(255);
  const lifted = f32x4.splat(lift);
  const shift = f32x4.splat(8388608); // 2²³: adding it leaves the nearest integer in the low bits
  for (const end = to + length; to < end; to += 4, from += 16) {
    let cell = v128.load(from);
    if (weighted) cell = f32x4.div(cell, f32x4.shuffle(cell, one, 3, 3, 3, 7));
    const held = f32x4.pmin(f32x4.pmax(zero, cell), white);
    const words = f32x4.add(f32x4.add(held, lifted), shift);
    v128.store32_lane(to, i8x16.shuffle(words, words, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12), 0);
    if (!table) continue;
    const steps = f32x4.add(f32x4.mul(held, f32x4.splat(257)), shift);
    store<u8>(to, load<u8>(table + i16x8.extract_lane_u(steps, 0)));
    store<u8>(to, load<u8>(table + i16x8.extract_lane_u(steps, 2)), 1);
    store<u8>(to, load<u8>(table + i16x8.extract_lane_u(steps, 4)), 2);
    if (!hasAlpha) store<u8>(to, load<u8>(table + i16x8.extract_lane_u(steps, 6)), 3);
  }
}

export function copyBytes(to: usize, from: usize, length: usize): void {
  memory.copy(to, from, length);
}
