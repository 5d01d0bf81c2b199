// The interface, and the plain twin, are in src/color/colorize.ts.
export { markNaN, readRun, writeRun } from '../../core/assembly/staging';

/** Two channels, held to a byte's range and rounded as a Uint8ClampedArray does, in the low words of their lanes. */
function mixTwo(at: usize, share: v128, light: v128, most: v128, shift: v128): v128 {
  const low = v128.load(at);
  const mixed = f64x2.mul(light, f64x2.add(low, f64x2.mul(share, f64x2.sub(v128.load(at, 32), low))));
  return f64x2.add(f64x2.pmin(f64x2.pmax(f64x2.splat(0), mixed), most), shift);
}

export function paint(
  rgba: usize,
  cells: usize,
  shade: usize,
  length: usize,
  values: usize,
  colors: usize,
  stops: usize,
  ambient: f64,
  direct: f64,
): void {
  const last = (stops - 2) << 3;
  const most = f64x2.splat(255);
  const shift = f64x2.splat(4503599627370496); // 2⁵²
  const one = f64x2.splat(1);
  let stop: usize = 0;
  for (let at: usize = 0; at < length << 3; at += 8, rgba += 4) {
    const value = load<f64>(cells + at);
    if (value != value) {
      store<u32>(rgba, 0);
      continue;
    }
    while (stop < last && value >= load<f64>(values + stop, 8)) stop += 8;
    while (stop > 0 && value < load<f64>(values + stop)) stop -= 8;
    const low = load<f64>(values + stop);
    const high = load<f64>(values + stop, 8);
    let share = (value - low) / (high - low);
    if (value <= low) share = 0;
    if (value >= high) share = 1;
    let light: f64 = 1;
    if (shade) {
      const lit = load<f64>(shade + at);
      if (lit == lit) light = ambient + direct * lit;
    }
    const color = colors + (stop << 2);
    const shares = f64x2.splat(share);
    const lights = f64x2.splat(light);
    const first = inline.always(mixTwo(color, shares, lights, most, shift));
    const second = inline.always(mixTwo(color + 16, shares, i64x2.shuffle(lights, one, 0, 2), most, shift));
    const words = i32x4.shuffle(first, second, 0, 2, 4, 6);
    const halves = i16x8.narrow_i32x4_s(words, words);
    v128.store32_lane(rgba, i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}
