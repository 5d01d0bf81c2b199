import { loadUpToTwo, storeUpToTwo } from './lanes';

/** The upper 26 bits of each lane, by Veltkamp's splitting. */
function upperHalf(a: v128): v128 {
  const spread = f64x2.mul(a, f64x2.splat(134217729));
  return f64x2.sub(spread, f64x2.sub(spread, a));
}

/** What rounding took from `product` = a·b (Dekker). */
function productError(a: v128, b: v128, product: v128): v128 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = f64x2.sub(a, aHigh);
  const bLow = f64x2.sub(b, bHigh);
  const coarse = f64x2.add(f64x2.sub(f64x2.mul(aHigh, bHigh), product), f64x2.mul(aHigh, bLow));
  return f64x2.add(f64x2.add(coarse, f64x2.mul(aLow, bHigh)), f64x2.mul(aLow, bLow));
}

/** What rounding took from `sum` = a + b (Knuth). */
function sumError(a: v128, b: v128, sum: v128): v128 {
  const part = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, part)), f64x2.sub(b, part));
}

export function addScaledDoubled(n: i32, alpha: f64, x: i32, high: i32, low: i32): void {
  const a = f64x2.splat(alpha);
  for (let i = 0; i < n; i += 2) {
    const b = loadUpToTwo(x + i, n - i);
    const before = loadUpToTwo(high + i, n - i);
    const product = f64x2.mul(a, b);
    const sum = f64x2.add(before, product);
    const error = f64x2.add(productError(a, b, product), sumError(before, product, sum));
    storeUpToTwo(high + i, n - i, sum);
    storeUpToTwo(low + i, n - i, f64x2.add(loadUpToTwo(low + i, n - i), error));
  }
}

export function dotDoubled(n: i32, x: i32, y: i32): f64 {
  let high = f64x2.splat(0);
  let low = high;
  for (let i = 0; i < n; i += 2) {
    const a = loadUpToTwo(x + i, n - i);
    const b = loadUpToTwo(y + i, n - i);
    const product = f64x2.mul(a, b);
    const sum = f64x2.add(high, product);
    low = f64x2.add(low, f64x2.add(productError(a, b, product), sumError(high, product, sum)));
    high = sum;
  }
  const swapped = f64x2.shuffle(high, high, 1, 0);
  const sum = f64x2.add(high, swapped);
  const error = f64x2.add(f64x2.add(low, f64x2.shuffle(low, low, 1, 0)), sumError(high, swapped, sum));
  return f64x2.extract_lane(f64x2.add(sum, error), 0);
}
