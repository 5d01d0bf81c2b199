import { addProduct, bytes } from './lanes';

function gather(from: usize, step: usize): v128 {
  return v128.load64_lane(from + step, v128.load64_zero(from), 1);
}

function scatter(to: usize, step: usize, pair: v128): void {
  v128.store64_lane(to, pair, 0);
  v128.store64_lane(to + step, pair, 1);
}

export function substitute(
  n: i32,
  cols: i32,
  t: i32,
  tRowStep: i32,
  tColStep: i32,
  unit: bool,
  b: i32,
  bRowStep: i32,
  bColStep: i32,
  scratch: i32,
): void {
  const along = bytes(tColStep);
  const step = bytes(bColStep);
  // Eight right-hand sides at a time. Their solved rows are kept side by side, negated, in `scratch`.
  for (; cols >= 8; cols -= 8, b += 8 * bColStep) {
    for (let i = 0; i < n; i++) {
      const row = bytes(b + i * bRowStep);
      let s0 = gather(row, step);
      let s1 = gather(row + 2 * step, step);
      let s2 = gather(row + 4 * step, step);
      let s3 = gather(row + 6 * step, step);
      let entry = bytes(t + i * tRowStep);
      let x = bytes(scratch);
      for (let j = 0; j < i; j++, entry += along, x += 64) {
        const factor = v128.load64_splat(entry);
        s0 = addProduct(s0, factor, v128.load(x));
        s1 = addProduct(s1, factor, v128.load(x, 16));
        s2 = addProduct(s2, factor, v128.load(x, 32));
        s3 = addProduct(s3, factor, v128.load(x, 48));
      }
      if (!unit) {
        const pivot = v128.load64_splat(entry);
        s0 = f64x2.div(s0, pivot);
        s1 = f64x2.div(s1, pivot);
        s2 = f64x2.div(s2, pivot);
        s3 = f64x2.div(s3, pivot);
      }
      v128.store(x, f64x2.neg(s0));
      v128.store(x, f64x2.neg(s1), 16);
      v128.store(x, f64x2.neg(s2), 32);
      v128.store(x, f64x2.neg(s3), 48);
      scatter(row, step, s0);
      scatter(row + 2 * step, step, s1);
      scatter(row + 4 * step, step, s2);
      scatter(row + 6 * step, step, s3);
    }
  }
  const down = bytes(bRowStep);
  for (; cols > 0; cols--, b += bColStep) {
    for (let i = 0; i < n; i++) {
      let sum = load<f64>(bytes(b + i * bRowStep));
      let entry = bytes(t + i * tRowStep);
      let x = bytes(b);
      for (let j = 0; j < i; j++, entry += along, x += down) sum -= load<f64>(entry) * load<f64>(x);
      store<f64>(x, unit ? sum : sum / load<f64>(entry));
    }
  }
}
