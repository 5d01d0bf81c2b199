// The interface, and the plain twins, are in src/statistics/kernels.ts.

export function sums(state: usize, lanes: usize, values: usize, length: usize): void {
  const last = state + lanes * 24;
  for (let at = state, end = values + (length << 3); values < end; values += 16) {
    const value = v128.load(values);
    const present = f64x2.eq(value, value);
    const term = v128.and(value, present);
    const before = v128.load(at);
    const sum = f64x2.add(before, term);
    const taken = f64x2.sub(sum, before);
    const lost = f64x2.add(f64x2.sub(before, f64x2.sub(sum, taken)), f64x2.sub(term, taken));
    v128.store(at, sum);
    v128.store(at, f64x2.add(v128.load(at, 16), lost), 16);
    v128.store(at, i64x2.sub(v128.load(at, 32), present), 32);
    at += 48;
    if (at == last) at = state;
  }
}

export function extremes(state: usize, lanes: usize, values: usize, length: usize): void {
  const last = state + lanes * 24;
  for (let at = state, end = values + (length << 3); values < end; values += 16) {
    const value = v128.load(values);
    v128.store(at, f64x2.pmin(v128.load(at), value));
    v128.store(at, f64x2.pmax(v128.load(at, 16), value), 16);
    v128.store(at, i64x2.sub(v128.load(at, 32), f64x2.eq(value, value)), 32);
    at += 48;
    if (at == last) at = state;
  }
}

export function squares(state: usize, lanes: usize, values: usize, length: usize): void {
  const last = state + lanes * 24;
  for (let at = state, end = values + (length << 3); values < end; values += 16) {
    const value = v128.load(values);
    const deviation = v128.and(f64x2.sub(value, v128.load(at, 32)), f64x2.eq(value, value));
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(deviation, deviation)));
    v128.store(at, f64x2.add(v128.load(at, 16), deviation), 16);
    at += 48;
    if (at == last) at = state;
  }
}
