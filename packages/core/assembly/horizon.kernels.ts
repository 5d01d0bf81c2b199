// The interface, the order of a sweep's fields, and the plain twin, are in src/terrain/horizon-kernels.ts.

const ENTRY: usize = 24;

function field(sweep: usize, index: usize): f64 {
  return load<f64>(sweep + (index << 3));
}

function valueAt(address: usize, isSingle: bool): f64 {
  return isSingle ? <f64>load<f32>(address) : load<f64>(address);
}

/** The last loop of `sweepLines` two cells at a time, for the open sky of a column in which every line has data. */
function addSky(
  sums: usize,
  stride: usize,
  tangents: usize,
  lines: i32,
  share: f64,
  steps: usize,
  isOneStep: bool,
  adds: bool,
): void {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  const most = f64x2.splat(1e100);
  const least = f64x2.splat(-Infinity);
  const shares = f64x2.splat(share);
  for (let at: usize = 0; at < (<usize>lines) << 3; at += 16, sums += stride << 1) {
    let tangent = v128.load(tangents + at, 8);
    if (share != 0) {
      const above = v128.load(tangents + at);
      const mixed = f64x2.add(tangent, f64x2.mul(shares, f64x2.sub(above, tangent)));
      tangent = v128.bitselect(
        v128.bitselect(mixed, above, f64x2.gt(tangent, least)),
        tangent,
        f64x2.gt(above, least),
      );
    }
    const step = isOneStep ? v128.load64_splat(steps) : v128.load(steps + at);
    const rise = f64x2.pmin(f64x2.pmax(zero, f64x2.div(tangent, step)), most);
    let weight = f64x2.sub(one, f64x2.div(rise, f64x2.sqrt(f64x2.add(one, f64x2.mul(rise, rise)))));
    if (adds) weight = f64x2.add(v128.load64_lane(sums + stride, v128.load64_zero(sums), 1), weight);
    v128.store64_lane(sums, weight, 0);
    v128.store64_lane(sums + stride, weight, 1);
  }
}

export function sweepLines(
  sweep: usize,
  heights: usize,
  sums: usize,
  steps: usize,
  scratch: usize,
  firstLine: i32,
  lines: i32,
): void {
  const length = <i32>field(sweep, 0);
  const breadth = <i32>field(sweep, 1);
  const isTransposed = field(sweep, 2) != 0;
  const drift = field(sweep, 3);
  const looksLeft = field(sweep, 4) != 0;
  const reach = <usize>field(sweep, 5);
  const isSingle = field(sweep, 6) == 4;
  const isSumByte = field(sweep, 7) == 1;
  const adds = field(sweep, 8) != 0;
  const sunWidth = field(sweep, 9);
  const heightShift: usize = isSingle ? 2 : 3;
  const sumShift: usize = isSumByte ? 0 : 3;
  const across = <usize>(isTransposed ? 1 : length);
  const stackBytes = ENTRY * <usize>((length + 1) | 1);
  // The scratch holds each line's tangent, then the top of its stack, then the stacks.
  const tops = scratch + ((<usize>lines + 1) << 3);
  const stacks = tops + ((<usize>lines + 1) << 3);
  for (let j: usize = 0; j <= <usize>lines; j++) {
    const bottom = stacks + j * stackBytes;
    store<usize>(tops + (j << 2), bottom);
    // A sentinel that lies infinitely low, and that NaN keeps from being taken off.
    store<f64>(bottom, -Infinity);
    store<f64>(bottom, -1, 8);
    store<f64>(bottom, NaN, 16);
  }

  // Only the columns in which the band can meet the grid are visited, so that a thin grid takes linear time.
  let left = 0;
  let right = length;
  if (drift != 0) {
    const a = <f64>(-firstLine - lines - 1) / drift;
    const b = <f64>(breadth - firstLine + 2) / drift;
    left = <i32>max(0, min(<f64>length, min(a, b)));
    right = <i32>max(0, min(<f64>length, max(a, b) + 1));
  }
  const stop = looksLeft ? right : length - left;
  for (let n = looksLeft ? left : length - right; n < stop; n++) {
    const x = looksLeft ? n : length - 1 - n;
    const drop = floor(<f64>x * drift);
    const share = <f64>x * drift - drop;
    // Line j of the band, where 0 is the one before its first, lies on row base + j.
    const base = firstLine - 1 + <i32>drop;
    const first = max(0, -base);
    const end = min(lines + 1, breadth - base);
    if (first >= end) continue;
    const start = <usize>(isTransposed ? x * breadth : x);
    const place = <f64>n;
    if (first > 0) store<f64>(scratch + ((<usize>first - 1) << 3), -Infinity);

    let anyMissing = false;
    let from = heights + ((start + <usize>(base + first) * across) << heightShift);
    for (let j = first; j < end; j++, from += across << heightShift) {
      let here = inline.always(valueAt(from, isSingle));
      if (share != 0) {
        const next =
          base + j + 1 < breadth ? inline.always(valueAt(from + (across << heightShift), isSingle)) : NaN;
        here += share * (next - here);
      }
      let tangent = -Infinity;
      let top = load<usize>(tops + (j << 2));
      if (here == here) {
        if (reach > 0) {
          for (let at = top; load<f64>(at, 8) >= max(0, place - <f64>reach); at -= ENTRY) {
            const rise = (load<f64>(at) - here) / (place - load<f64>(at, 8));
            if (rise > tangent) tangent = rise;
          }
        } else {
          while (load<f64>(top) - here <= load<f64>(top, 16) * (place - load<f64>(top, 8))) top -= ENTRY;
          tangent = (load<f64>(top) - here) / (place - load<f64>(top, 8));
        }
        top += ENTRY;
        store<f64>(top, here);
        store<f64>(top, place, 8);
        store<f64>(top, tangent, 16);
        store<usize>(tops + (j << 2), top);
      } else anyMissing = true;
      store<f64>(scratch + (j << 3), tangent);
    }

    if (sunWidth < 0 && first == 0 && end == lines + 1 && !(lines & 1) && !anyMissing) {
      const cell = start + <usize>(base + 1) * across;
      const step = steps + ((isTransposed ? x : base + 1) << 3);
      addSky(sums + (cell << 3), across << 3, scratch, lines, share, step, isTransposed, adds);
      continue;
    }
    let cell = start + <usize>(base + max(1, first)) * across;
    for (let j = max(1, first); j < end; j++, cell += across) {
      let tangent = load<f64>(scratch + (j << 3));
      const above = load<f64>(scratch + ((j - 1) << 3));
      if (share != 0 && above > -Infinity)
        tangent = tangent > -Infinity ? tangent + share * (above - tangent) : above;
      const step = load<f64>(steps + ((isTransposed ? x : base + j) << 3));
      tangent = tangent > -Infinity ? tangent / step : -Infinity;
      let weight: f64;
      if (sunWidth < 0) {
        // Held between 0 and what can be squared, without a branch.
        const held = f64x2.pmin(f64x2.pmax(f64x2.splat(0), f64x2.splat(tangent)), f64x2.splat(1e100));
        const rise = f64x2.extract_lane(held, 0);
        weight = 1 - rise / sqrt(1 + rise * rise);
      } else if (sunWidth == 0) weight = <f64>(tangent <= field(sweep, 11));
      else weight = min(1, max(0, 0.5 + (field(sweep, 10) - Math.atan(tangent)) / sunWidth));
      if (isNaN(inline.always(valueAt(heights + (cell << heightShift), isSingle)))) weight = NaN;
      const to = sums + (cell << sumShift);
      if (isSumByte) store<u8>(to, isNaN(weight) ? 255 : <u8>(weight == 1));
      else store<f64>(to, adds ? load<f64>(to) + weight : weight);
    }
  }
}

export function touch(from: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 4096) store<u8>(from + at, 0);
}
