// The interface, and the plain twins, are in src/statistics/kernels.ts. Each fold takes two lanes at a time,
// and runs down their values with the slots in registers.

export function sums(state: usize, lanes: usize, values: usize, length: usize): void {
  const step = lanes << 3;
  const end = values + (length << 3);
  for (let first = values; first < values + step; first += 16, state += 48) {
    let sum = v128.load(state);
    let lost = v128.load(state, 16);
    let count = v128.load(state, 32);
    for (let at = first; at < end; at += step) {
      const a = v128.load(at);
      let term = v128.and(a, f64x2.eq(a, a));
      count = i64x2.sub(count, f64x2.eq(a, a));
      // Adding four values plainly first costs two roundings, however many there are, and halves the time.
      if (at + 3 * step < end) {
        const b = v128.load((at += step));
        const c = v128.load((at += step));
        const d = v128.load((at += step));
        const rest = f64x2.add(v128.and(c, f64x2.eq(c, c)), v128.and(d, f64x2.eq(d, d)));
        term = f64x2.add(f64x2.add(term, v128.and(b, f64x2.eq(b, b))), rest);
        count = i64x2.sub(count, i64x2.add(f64x2.eq(b, b), i64x2.add(f64x2.eq(c, c), f64x2.eq(d, d))));
      }
      const next = f64x2.add(sum, term);
      const taken = f64x2.sub(next, sum);
      lost = f64x2.add(lost, f64x2.add(f64x2.sub(sum, f64x2.sub(next, taken)), f64x2.sub(term, taken)));
      sum = next;
    }
    v128.store(state, sum);
    v128.store(state, lost, 16);
    v128.store(state, count, 32);
  }
}

export function extremes(state: usize, lanes: usize, values: usize, length: usize): void {
  const step = lanes << 3;
  const end = values + (length << 3);
  for (let first = values; first < values + step; first += 16, state += 48) {
    let least = v128.load(state);
    let greatest = v128.load(state, 16);
    let count = v128.load(state, 32);
    for (let at = first; at < end; at += step) {
      const value = v128.load(at);
      least = f64x2.pmin(least, value);
      greatest = f64x2.pmax(greatest, value);
      count = i64x2.sub(count, f64x2.eq(value, value));
    }
    v128.store(state, least);
    v128.store(state, greatest, 16);
    v128.store(state, count, 32);
  }
}

export function squares(state: usize, lanes: usize, values: usize, length: usize): void {
  const step = lanes << 3;
  const end = values + (length << 3);
  for (let first = values; first < values + step; first += 16, state += 48) {
    const centre = v128.load(state, 32);
    let squared = f64x2.splat(0);
    let drift = squared;
    for (let at = first; at < end; at += step) {
      const value = v128.load(at);
      const deviation = v128.and(f64x2.sub(value, centre), f64x2.eq(value, value));
      squared = f64x2.add(squared, f64x2.mul(deviation, deviation));
      drift = f64x2.add(drift, deviation);
    }
    v128.store(state, f64x2.add(v128.load(state), squared));
    v128.store(state, f64x2.add(v128.load(state, 16), drift), 16);
  }
}

export function tally(counts: usize, edges: usize, bins: i32, values: usize, length: usize): void {
  const min = load<f64>(edges);
  const max = load<f64>(edges + (bins << 3));
  const scale = f64(bins) / (max - min);
  const last = f64(bins - 1);
  for (const end = values + (length << 3); values < end; values += 8) {
    const value = load<f64>(values);
    if (!(value >= min && value <= max)) continue;
    const place = (value - min) * scale;
    // Adding 2⁵² rounds to a whole number in the low bits, without the checks of a conversion.
    let bin = i32(reinterpret<i64>(floor(place < last ? place : last) + 4503599627370496));
    if (value < load<f64>(edges + (bin << 3))) bin--;
    else if (value >= load<f64>(edges + (bin << 3), 8) && bin < bins - 1) bin++;
    store<u32>(counts + (bin << 2), load<u32>(counts + (bin << 2)) + 1);
  }
}
