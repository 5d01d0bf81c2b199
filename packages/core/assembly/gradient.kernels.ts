// The interface, and the plain twins, are in src/terrain/gradient-kernels.ts.
export { markNaN, readRun, writeRun } from './staging';

function rise(before: f64, middle: f64, after: f64): f64 {
  if (isNaN(before)) return after - middle;
  return isNaN(after) ? middle - before : (after - before) / 2;
}

function orZero(value: f64): f64 {
  return isNaN(value) || value == 0 ? 0 : value;
}

function weigh(first: f64, middle: f64, last: f64): f64 {
  const all = first + 2 * middle + last;
  if (!isNaN(all)) return all / 4;
  const weight = (isNaN(first) ? 0 : 1) + (isNaN(middle) ? 0 : 2) + (isNaN(last) ? 0 : 1);
  return (orZero(first) + 2 * orZero(middle) + orZero(last)) / <f64>weight;
}

/** One cell, whose window starts at the three addresses. */
function mend(
  east: usize,
  north: usize,
  above: usize,
  here: usize,
  below: usize,
  sizeX: f64,
  sizeY: f64,
): void {
  const centre = load<f64>(here, 8);
  if (isNaN(centre)) {
    store<f64>(east, NaN);
    store<f64>(north, NaN);
    return;
  }
  const nw = load<f64>(above);
  const n = load<f64>(above, 8);
  const ne = load<f64>(above, 16);
  const w = load<f64>(here);
  const e = load<f64>(here, 16);
  const sw = load<f64>(below);
  const s = load<f64>(below, 8);
  const se = load<f64>(below, 16);
  let dx = weigh(rise(nw, n, ne), rise(w, centre, e), rise(sw, s, se));
  let dy = weigh(rise(sw, w, nw), rise(s, centre, n), rise(se, e, ne));
  if (isNaN(dx) || isNaN(dy)) {
    const sum = rise(sw, centre, ne);
    const difference = rise(nw, centre, se);
    if (!isNaN(dx)) dy = weigh(sum - dx, NaN, dx - difference);
    else if (!isNaN(dy)) dx = weigh(sum - dy, NaN, dy + difference);
    else {
      const shareOfX = 1 / (1 + (sizeY / sizeX) * (sizeY / sizeX));
      dx = (orZero(sum) != 0 ? sum : difference) * shareOfX;
      dy = (orZero(sum) != 0 ? sum : -difference) * (1 - shareOfX);
    }
  }
  store<f64>(east, orZero(dx) / sizeX);
  store<f64>(north, orZero(dy) / sizeY);
}

export function gradients(
  east: usize,
  north: usize,
  above: usize,
  here: usize,
  below: usize,
  width: usize,
  sizeX: f64,
  sizeY: f64,
): void {
  const end = width << 3;
  store<f64>(above + end, NaN, 8);
  store<f64>(here + end, NaN, 8);
  store<f64>(below + end, NaN, 8);
  const perX = f64x2.splat(1 / sizeX / 8);
  const perY = f64x2.splat(1 / sizeY / 8);
  let at: usize = 0;
  while (at < end) {
    let gaps = 0;
    // The inner loop makes no call, so its values stay in registers.
    for (; at < end && gaps == 0; at += 16) {
      const nw = v128.load(above + at);
      const ne = v128.load(above + at, 16);
      const sw = v128.load(below + at);
      const se = v128.load(below + at, 16);
      const across = f64x2.sub(v128.load(here + at, 16), v128.load(here + at));
      const up = f64x2.sub(v128.load(above + at, 8), v128.load(below + at, 8));
      const dx = f64x2.add(f64x2.add(f64x2.sub(ne, nw), f64x2.add(across, across)), f64x2.sub(se, sw));
      const dy = f64x2.add(f64x2.add(f64x2.sub(nw, sw), f64x2.add(up, up)), f64x2.sub(ne, se));
      v128.store(east + at, f64x2.mul(dx, perX));
      v128.store(north + at, f64x2.mul(dy, perY));
      const all = f64x2.add(f64x2.add(dx, dy), v128.load(here + at, 8));
      gaps = i64x2.bitmask(f64x2.ne(all, all));
    }
    for (let x = at - 16; gaps != 0; x += 8, gaps >>= 1)
      if (gaps & 1) mend(east + x, north + x, above + x, here + x, below + x, sizeX, sizeY);
  }
}

export function turn(east: usize, north: usize, width: usize, a: f64, b: f64, c: f64, d: f64): void {
  for (let at: usize = 0; at < width << 3; at += 16) {
    const p = v128.load(east + at);
    const q = v128.load(north + at);
    v128.store(east + at, f64x2.add(f64x2.mul(f64x2.splat(a), p), f64x2.mul(f64x2.splat(b), q)));
    v128.store(north + at, f64x2.add(f64x2.mul(f64x2.splat(c), p), f64x2.mul(f64x2.splat(d), q)));
  }
}

export function light(row: usize, east: usize, north: usize, width: usize, x: f64, y: f64, z: f64): void {
  const sunEast = f64x2.splat(x);
  const sunNorth = f64x2.splat(y);
  const sunUp = f64x2.splat(z);
  const one = f64x2.splat(1);
  const half = f64x2.splat(0.5);
  for (let at: usize = 0; at < width << 3; at += 16) {
    const p = v128.load(east + at);
    const q = v128.load(north + at);
    const facing = f64x2.sub(f64x2.sub(sunUp, f64x2.mul(p, sunEast)), f64x2.mul(q, sunNorth));
    const lit = f64x2.div(facing, f64x2.sqrt(f64x2.add(f64x2.add(one, f64x2.mul(p, p)), f64x2.mul(q, q))));
    v128.store(row + at, f64x2.pmin(f64x2.mul(f64x2.add(lit, f64x2.abs(lit)), half), one));
  }
}

/** An entry of the table of constants, which costs less to load than to build. */
function constant(table: usize, index: usize): v128 {
  return v128.load64_splat(table + (index << 3));
}

function term(table: usize, index: usize, z: v128, rest: v128): v128 {
  return f64x2.add(inline.always(constant(table, index)), f64x2.mul(z, rest));
}

/** The angle of (x, y) in degrees, where neither is negative. It is folded to within 22.5° of 0°, 45° or 90°. */
function angle(table: usize, y: v128, x: v128): v128 {
  const isSteep = f64x2.gt(y, x);
  const low = v128.bitselect(x, y, isSteep);
  const high = v128.bitselect(y, x, isSteep);
  const isMiddle = f64x2.gt(low, f64x2.mul(high, inline.always(constant(table, 11))));
  const t = f64x2.div(f64x2.sub(low, v128.and(high, isMiddle)), f64x2.add(high, v128.and(low, isMiddle)));
  const z = f64x2.mul(t, t);
  const zz = f64x2.mul(z, z);
  // Even and odd terms make two short chains.
  let even = inline.always(term(table, 8, zz, inline.always(constant(table, 10))));
  let odd = inline.always(term(table, 7, zz, inline.always(constant(table, 9))));
  even = inline.always(term(table, 6, zz, even));
  odd = inline.always(term(table, 5, zz, odd));
  even = inline.always(term(table, 4, zz, even));
  odd = inline.always(term(table, 3, zz, odd));
  even = inline.always(term(table, 2, zz, even));
  odd = inline.always(term(table, 1, zz, odd));
  even = inline.always(term(table, 0, zz, even));
  const radians = f64x2.add(t, f64x2.mul(f64x2.mul(t, z), f64x2.add(even, f64x2.mul(z, odd))));
  const eighth = inline.always(constant(table, 13));
  const folded = f64x2.add(
    f64x2.mul(radians, inline.always(constant(table, 12))),
    v128.and(eighth, isMiddle),
  );
  return v128.bitselect(f64x2.sub(f64x2.add(eighth, eighth), folded), folded, isSteep);
}

export function steepness(row: usize, east: usize, north: usize, width: usize, table: usize): void {
  const one = f64x2.splat(1);
  for (let at: usize = 0; at < width << 3; at += 16) {
    const p = v128.load(east + at);
    const q = v128.load(north + at);
    v128.store(row + at, f64x2.sqrt(f64x2.add(f64x2.mul(p, p), f64x2.mul(q, q))));
  }
  for (let at: usize = 0; at < width << 3; at += 16)
    v128.store(row + at, inline.always(angle(table, v128.load(row + at), one)));
}

export function bearing(row: usize, east: usize, north: usize, width: usize, table: usize, limit: f64): void {
  // Infinite rises are held to a finite one, so that two of them give 45°. Flat ground gives 0 / 0.
  const most = f64x2.splat(f64.MAX_VALUE / 2);
  for (let at: usize = 0; at < width << 3; at += 16) {
    const p = f64x2.pmin(f64x2.abs(v128.load(east + at)), most);
    const q = f64x2.pmin(f64x2.abs(v128.load(north + at)), most);
    v128.store(row + at, inline.always(angle(table, p, q)));
  }
  const zero = f64x2.splat(0);
  const half = f64x2.splat(180);
  const full = f64x2.splat(limit);
  for (let at: usize = 0; at < width << 3; at += 16) {
    const acute = v128.load(row + at);
    const wide = v128.bitselect(f64x2.sub(half, acute), acute, f64x2.lt(v128.load(north + at), zero));
    const whole = f64x2.add(
      half,
      v128.bitselect(f64x2.neg(wide), wide, f64x2.lt(v128.load(east + at), zero)),
    );
    v128.store(row + at, v128.andnot(whole, f64x2.ge(whole, full)));
  }
}

export function normals(row: usize, east: usize, north: usize, width: usize): void {
  for (let at: usize = 0; at < width << 3; at += 8, row += 24) {
    const p = load<f64>(east + at);
    const q = load<f64>(north + at);
    const up = 1 / sqrt(1 + p * p + q * q);
    store<f64>(row, 0 - p * up);
    store<f64>(row, 0 - q * up, 8);
    store<f64>(row, up, 16);
  }
}

export function normalColors(row: usize, east: usize, north: usize, width: usize, sign: f64): void {
  for (let at: usize = 0; at < width << 3; at += 8, row += 32) {
    const p = load<f64>(east + at);
    const q = load<f64>(north + at);
    const up = 127.5 / sqrt(1 + p * p + q * q);
    const isKnown = up > 0;
    store<f64>(row, isKnown ? 127.5 - p * up : 127.5);
    store<f64>(row, isKnown ? 127.5 - sign * q * up : 127.5, 8);
    store<f64>(row, isKnown ? 127.5 + up : 255, 16);
    store<f64>(row, isKnown ? 255 : 0, 24);
  }
}
