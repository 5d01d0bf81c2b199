// The interface, and the plain twin, are in src/reproject/kernels.ts. The lanes of a vector are four columns.

const AREA = 0;
const BILINEAR = 1;
const BICUBIC = 2;
const LANCZOS = 3;

function multiplyAdd(a: v128, b: v128, c: f32): v128 {
  return f32x4.add(f32x4.mul(a, b), f32x4.splat(c));
}

/** sin(πt), by its series around the nearest whole number. */
function sinPi(t: v128): v128 {
  const whole = f32x4.nearest(t);
  const r = f32x4.sub(t, whole);
  const square = f32x4.mul(r, r);
  let series = inline.always(multiplyAdd(f32x4.splat(-0.00737043095), square, 0.0821458866));
  series = inline.always(multiplyAdd(series, square, -0.599264529));
  series = inline.always(multiplyAdd(series, square, 2.55016404));
  series = inline.always(multiplyAdd(series, square, -5.16771278));
  series = inline.always(multiplyAdd(series, square, 3.14159265));
  return v128.xor(f32x4.mul(series, r), i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 31));
}

function lanczos(t: v128): v128 {
  const sines = f32x4.mul(sinPi(t), sinPi(f32x4.div(t, f32x4.splat(3))));
  const weight = f32x4.div(f32x4.mul(sines, f32x4.splat(0.303963551)), f32x4.mul(t, t));
  return v128.and(
    v128.bitselect(f32x4.splat(1), weight, f32x4.lt(t, f32x4.splat(1e-4))),
    f32x4.lt(t, f32x4.splat(3)),
  );
}

/** A negative float is a negative integer too. */
function atLeastZero(x: v128): v128 {
  return i32x4.max_s(x, i32x4.splat(0));
}

function weigh(filter: i32, distance: v128, stretch: f32, shrink: f32): v128 {
  if (filter == AREA) {
    const end = f32x4.pmin(f32x4.add(distance, f32x4.splat(0.5)), f32x4.splat(stretch * 0.5));
    const start = f32x4.pmax(f32x4.sub(distance, f32x4.splat(0.5)), f32x4.splat(stretch * -0.5));
    return inline.always(atLeastZero(f32x4.sub(end, start)));
  }
  const t = f32x4.mul(f32x4.abs(distance), f32x4.splat(shrink));
  if (filter == BILINEAR) return inline.always(atLeastZero(f32x4.sub(f32x4.splat(1), t)));
  if (filter != BICUBIC) return lanczos(t);
  // Catmull and Rom's two cubics, as one sum in what is left of the way to 1 and to 2.
  const one = f32x4.splat(1);
  const rest = f32x4.sub(one, t);
  const near = inline.always(atLeastZero(rest));
  const far = inline.always(atLeastZero(f32x4.add(rest, one)));
  const outer = f32x4.mul(f32x4.mul(f32x4.mul(far, far), rest), f32x4.splat(0.5));
  const inner = f32x4.mul(f32x4.mul(near, near), f32x4.sub(one, f32x4.add(near, near)));
  return f32x4.add(outer, inner);
}

/** Adding 2⁵² leaves a whole number in the low word. */
function wholeWords(whole: v128): v128 {
  return f64x2.add(whole, f64x2.splat(4503599627370496));
}

/** The number of a filter other than `AREA` is also its radius. */
function reachOf(filter: i32, stretch: v128): v128 {
  const half = f64x2.splat(0.5);
  return filter == AREA
    ? f64x2.mul(stretch, half)
    : f64x2.sub(f64x2.mul(stretch, f64x2.splat(<f64>filter)), half);
}

/** The lanes of `position` and `stretch` are x and y. Gives false where negative lobes meet no-data. */
function blend(
  result: usize,
  window: usize,
  stride: i32,
  position: v128,
  stretch: v128,
  shrink: v128,
  filter: i32,
  scratch: usize,
): bool {
  const cell = inline.always(wholeWords(f64x2.floor(position)));
  const center = load<f32>(
    window + ((i32x4.extract_lane(cell, 2) * stride + i32x4.extract_lane(cell, 0)) << 2),
  );
  if (center != center && filter != AREA) {
    store<f32>(result, center);
    return true;
  }
  // Sums are taken from the middle cell's value, so that level ground stays level to the bit.
  const base: f32 = center - center == 0 ? center : 0;
  const half = f64x2.splat(0.5);
  const reach = inline.always(reachOf(filter, stretch));
  const start = f64x2.floor(f64x2.sub(position, reach));
  const first = inline.always(wholeWords(start));
  const counts = inline.always(wholeWords(f64x2.sub(f64x2.ceil(f64x2.add(position, reach)), start)));
  const offset = f32x4.demote_f64x2_zero(f64x2.sub(f64x2.add(start, half), position));
  const narrow = f32x4.demote_f64x2_zero(stretch);
  const columns = i32x4.extract_lane(counts, 0);
  const end = scratch + (i32x4.extract_lane(counts, 2) << 2);

  const lanes = f32x4(0, 1, 2, 3);
  let distance = f32x4.add(f32x4.splat(f32x4.extract_lane(offset, 1)), lanes);
  for (let at = scratch; at < end; at += 16, distance = f32x4.add(distance, f32x4.splat(4)))
    v128.store(
      at,
      inline.always(weigh(filter, distance, f32x4.extract_lane(narrow, 1), f32x4.extract_lane(shrink, 1))),
    );

  const zero = f32x4.splat(0);
  const bases = f32x4.splat(base);
  let sum = zero;
  let total = zero;
  let holes = zero;
  const corner = window + ((i32x4.extract_lane(first, 2) * stride + i32x4.extract_lane(first, 0)) << 2);
  distance = f32x4.add(f32x4.splat(f32x4.extract_lane(offset, 0)), lanes);
  for (let x = 0; x < columns; x += 4, distance = f32x4.add(distance, f32x4.splat(4))) {
    const across = inline.always(
      weigh(filter, distance, f32x4.extract_lane(narrow, 0), f32x4.extract_lane(shrink, 0)),
    );
    if (filter > BILINEAR) {
      // Most cells have no hole near them, so a wide filter first sums its columns without a look for any.
      let down = zero;
      let downTotal = zero;
      for (let at = scratch, row = corner + (x << 2); at < end; at += 4, row += stride << 2) {
        const weight = v128.load32_splat(at);
        down = f32x4.add(down, f32x4.mul(weight, f32x4.sub(v128.load(row), bases)));
        downTotal = f32x4.add(downTotal, weight);
      }
      if (i32x4.all_true(f32x4.eq(f32x4.sub(down, down), zero))) {
        sum = f32x4.add(sum, f32x4.mul(down, across));
        total = f32x4.add(total, f32x4.mul(downTotal, across));
        continue;
      }
    }
    for (let at = scratch, row = corner + (x << 2); at < end; at += 4, row += stride << 2) {
      const values = v128.load(row);
      const weight = f32x4.mul(across, v128.load32_splat(at));
      const counts = f32x4.ne(weight, zero);
      const used = v128.and(counts, f32x4.eq(values, values));
      sum = f32x4.add(sum, v128.and(f32x4.mul(weight, f32x4.sub(values, bases)), used));
      total = f32x4.add(total, v128.and(weight, used));
      if (filter > BILINEAR) holes = v128.or(holes, v128.xor(counts, used));
    }
  }
  if (filter > BILINEAR && v128.any_true(holes)) return false;
  const pairs = f32x4.add(
    v128.shuffle<f32>(sum, total, 0, 4, 1, 5),
    v128.shuffle<f32>(sum, total, 2, 6, 3, 7),
  );
  const both = f32x4.add(pairs, v128.shuffle<f32>(pairs, pairs, 2, 3, 2, 3));
  const weight = f32x4.extract_lane(both, 1);
  const least = <f32>1e-6 * f32x4.extract_lane(narrow, 0) * f32x4.extract_lane(narrow, 1);
  store<f32>(result, weight > least ? base + f32x4.extract_lane(both, 0) / weight : <f32>NaN);
  return true;
}

/** sin(πt) to float64's precision, by its series around the nearest whole number. */
function sinPiDouble(t: f64): f64 {
  const whole = nearest(t);
  const angle = Math.PI * (t - whole);
  let series: f64 = 1;
  for (let n: f64 = 22; n > 0; n -= 2) series = 1 - series * ((angle * angle) / (n * (n + 1)));
  return (<i32>whole) & 1 ? -angle * series : angle * series;
}

/** The weights of two cells that lie side by side. */
function weighPair(filter: i32, distance: v128, stretch: f64, shrink: f64): v128 {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  if (filter == AREA) {
    const end = f64x2.pmin(f64x2.add(distance, f64x2.splat(0.5)), f64x2.splat(stretch * 0.5));
    const start = f64x2.pmax(f64x2.sub(distance, f64x2.splat(0.5)), f64x2.splat(stretch * -0.5));
    return f64x2.pmax(zero, f64x2.sub(end, start));
  }
  const t = f64x2.mul(f64x2.abs(distance), f64x2.splat(shrink));
  if (filter == BILINEAR) return f64x2.pmax(zero, f64x2.sub(one, t));
  if (filter != BICUBIC)
    return f64x2(lanczosDouble(f64x2.extract_lane(t, 0)), lanczosDouble(f64x2.extract_lane(t, 1)));
  const bend = f64x2.sub(f64x2.mul(t, f64x2.splat(1.5)), f64x2.splat(2.5));
  const near = f64x2.add(f64x2.mul(f64x2.mul(bend, t), t), one);
  const rest = f64x2.pmax(zero, f64x2.sub(f64x2.splat(2), t));
  const far = f64x2.mul(f64x2.mul(rest, rest), f64x2.mul(f64x2.sub(one, t), f64x2.splat(0.5)));
  return v128.bitselect(near, far, f64x2.lt(t, one));
}

function lanczosDouble(t: f64): f64 {
  if (t >= 3) return 0;
  return t == 0 ? 1 : (3 * sinPiDouble(t) * sinPiDouble(t / 3)) / (Math.PI * t * (Math.PI * t));
}

/** As `blend`, for float64, with two columns in a vector. */
function blendDoubles(
  result: usize,
  window: usize,
  stride: i32,
  position: v128,
  stretch: v128,
  shrink: v128,
  filter: i32,
  scratch: usize,
): bool {
  const cell = inline.always(wholeWords(f64x2.floor(position)));
  const center = load<f64>(
    window + ((i32x4.extract_lane(cell, 2) * stride + i32x4.extract_lane(cell, 0)) << 3),
  );
  if (center != center && filter != AREA) {
    store<f64>(result, center);
    return true;
  }
  const base: f64 = center - center == 0 ? center : 0;
  const reach = inline.always(reachOf(filter, stretch));
  const start = f64x2.floor(f64x2.sub(position, reach));
  const first = inline.always(wholeWords(start));
  const counts = inline.always(wholeWords(f64x2.sub(f64x2.ceil(f64x2.add(position, reach)), start)));
  const offset = f64x2.sub(f64x2.add(start, f64x2.splat(0.5)), position);
  const columns = i32x4.extract_lane(counts, 0);
  const end = scratch + (i32x4.extract_lane(counts, 2) << 3);

  const lanes = f64x2(0, 1);
  let distance = f64x2.add(f64x2.splat(f64x2.extract_lane(offset, 1)), lanes);
  for (let at = scratch; at < end; at += 16, distance = f64x2.add(distance, f64x2.splat(2)))
    v128.store(
      at,
      inline.always(
        weighPair(filter, distance, f64x2.extract_lane(stretch, 1), f64x2.extract_lane(shrink, 1)),
      ),
    );

  const zero = f64x2.splat(0);
  let sum = zero;
  let total = zero;
  let holes = zero;
  const corner = window + ((i32x4.extract_lane(first, 2) * stride + i32x4.extract_lane(first, 0)) << 3);
  distance = f64x2.add(f64x2.splat(f64x2.extract_lane(offset, 0)), lanes);
  for (let x = 0; x < columns; x += 2, distance = f64x2.add(distance, f64x2.splat(2))) {
    const across = inline.always(
      weighPair(filter, distance, f64x2.extract_lane(stretch, 0), f64x2.extract_lane(shrink, 0)),
    );
    for (let at = scratch, row = corner + (x << 3); at < end; at += 8, row += stride << 3) {
      const values = v128.load(row);
      const weight = f64x2.mul(across, v128.load64_splat(at));
      const counts = f64x2.ne(weight, zero);
      const used = v128.and(counts, f64x2.eq(values, values));
      sum = f64x2.add(sum, v128.and(f64x2.mul(weight, f64x2.sub(values, f64x2.splat(base))), used));
      total = f64x2.add(total, v128.and(weight, used));
      if (filter > BILINEAR) holes = v128.or(holes, v128.xor(counts, used));
    }
  }
  if (filter > BILINEAR && v128.any_true(holes)) return false;
  const weight = f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
  const least = 1e-6 * f64x2.extract_lane(stretch, 0) * f64x2.extract_lane(stretch, 1);
  store<f64>(
    result,
    weight > least ? base + (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)) / weight : NaN,
  );
  return true;
}

/** `filter` is a constant where this is inlined, so that each filter gets a loop of its own. */
function drawRow<T>(
  result: usize,
  width: i32,
  window: usize,
  stride: i32,
  left: v128,
  right: v128,
  stretch: v128,
  filter: i32,
  scratch: usize,
): void {
  const exact = f64x2.div(f64x2.splat(1), stretch);
  const shrink = f32x4.demote_f64x2_zero(exact);
  const snap = f64x2.splat(268435456);
  const step = f64x2.div(f64x2.sub(right, left), f64x2.splat(<f64>width));
  let x = f64x2.splat(0.5);
  for (
    const end = result + width * sizeof<T>();
    result < end;
    result += sizeof<T>(), x = f64x2.add(x, f64x2.splat(1))
  ) {
    const position = f64x2.sub(f64x2.add(f64x2.add(left, f64x2.mul(x, step)), snap), snap);
    // A call in this loop, even one that is never made, would move the vectors out of their registers.
    if (sizeof<T>() == 8) {
      if (
        filter == BILINEAR ||
        !inline.always(blendDoubles(result, window, stride, position, stretch, exact, filter, scratch))
      )
        inline.always(blendDoubles(result, window, stride, position, stretch, exact, BILINEAR, scratch));
    } else if (
      filter == BILINEAR ||
      !inline.always(blend(result, window, stride, position, stretch, shrink, filter, scratch))
    )
      inline.always(blend(result, window, stride, position, stretch, shrink, BILINEAR, scratch));
  }
}

function draw<T>(
  result: usize,
  width: i32,
  height: i32,
  window: usize,
  stride: i32,
  frame: usize,
  filter: i32,
  scratch: usize,
): void {
  const stretch = v128.load(frame, 64);
  for (let y = 0; y < height; y++, result += width * sizeof<T>()) {
    const t = f64x2.splat((<f64>y + 0.5) / <f64>height);
    const left = f64x2.add(v128.load(frame), f64x2.mul(t, f64x2.sub(v128.load(frame, 32), v128.load(frame))));
    const right = f64x2.add(
      v128.load(frame, 16),
      f64x2.mul(t, f64x2.sub(v128.load(frame, 48), v128.load(frame, 16))),
    );
    if (filter == AREA)
      inline.always(drawRow<T>(result, width, window, stride, left, right, stretch, AREA, scratch));
    else if (filter == BILINEAR)
      inline.always(drawRow<T>(result, width, window, stride, left, right, stretch, BILINEAR, scratch));
    else if (filter == BICUBIC)
      inline.always(drawRow<T>(result, width, window, stride, left, right, stretch, BICUBIC, scratch));
    else inline.always(drawRow<T>(result, width, window, stride, left, right, stretch, LANCZOS, scratch));
  }
}

export function drawSingles(
  result: usize,
  width: i32,
  height: i32,
  window: usize,
  stride: i32,
  frame: usize,
  filter: i32,
  scratch: usize,
): void {
  draw<f32>(result, width, height, window, stride, frame, filter, scratch);
}

export function drawDoubles(
  result: usize,
  width: i32,
  height: i32,
  window: usize,
  stride: i32,
  frame: usize,
  filter: i32,
  scratch: usize,
): void {
  draw<f64>(result, width, height, window, stride, frame, filter, scratch);
}
