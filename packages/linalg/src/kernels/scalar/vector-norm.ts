/** The largest |value|, and at least `least`. NaN where there is one. */
export function largestOf(values: Float64Array, least = 0): number {
  for (let i = 0; i < values.length; i++) least = Math.max(least, Math.abs(values[i]));
  return least;
}

/** (Σ |value|ᵖ)^(1/p), with the largest value taken out first so that no power leaves the range. */
export function pNorm(values: Float64Array, p: number): number {
  let sum = 0;
  if (p === 1 || p === 2) {
    for (let i = 0; i < values.length; i++) sum += p === 1 ? Math.abs(values[i]) : values[i] * values[i];
    if (p === 1) return sum;
    if (sum > 1e-280 && sum < Infinity) return Math.sqrt(sum);
  }
  const largest = largestOf(values);
  if (p === Infinity || largest === 0 || !Number.isFinite(largest)) return largest;
  sum = 0;
  for (let i = 0; i < values.length; i++) sum += (Math.abs(values[i]) / largest) ** p;
  return largest * sum ** (1 / p);
}
