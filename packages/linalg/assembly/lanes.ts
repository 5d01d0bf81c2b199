/** The byte address of, or distance to, a float64 index. Negative steps wrap, as addresses do. */
export function bytes(index: i32): usize {
  return (<usize>index) << 3;
}

/** sum + a·b, fused where the build has relaxed SIMD. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f64x2.relaxed_madd(a, b, sum) : f64x2.add(sum, f64x2.mul(a, b));
}

export function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function lows(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

export function highs(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

/** Two entries, or the last one and a zero. */
export function loadUpToTwo(index: i32, left: i32): v128 {
  return left > 1 ? v128.load(bytes(index)) : v128.load64_zero(bytes(index));
}

export function storeUpToTwo(index: i32, left: i32, pair: v128): void {
  if (left > 1) v128.store(bytes(index), pair);
  else v128.store64_lane(bytes(index), pair, 0);
}
