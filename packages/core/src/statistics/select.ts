/**
 * Hoare's selection: reorders `values` from `low` to `high`, inclusive, so that index `k` holds what sorting
 * would put there, with nothing greater before it and nothing less after it. There must be no NaN.
 */
export function select(values: Float64Array, k: number, low: number, high: number): number {
  for (let rounds = 0; low < high; rounds++) {
    // Unlucky pivots would take quadratic time.
    if (rounds === 64) {
      values.subarray(low, high + 1).sort();
      break;
    }
    const first = values[low];
    const last = values[high];
    const pivot = Math.max(Math.min(first, last), Math.min(Math.max(first, last), values[k]));
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const moved = values[i];
      values[i++] = values[j];
      values[j--] = moved;
    }
    if (j < k) low = i;
    if (k < i) high = j;
  }
  return values[k];
}

/** The quantile `q` of the first `count` values, which it reorders, interpolating linearly between ranks. */
export function quantileOf(values: Float64Array, count: number, q: number): number {
  if (count === 0) return NaN;
  const rank = q * (count - 1);
  const k = Math.floor(rank);
  const below = select(values, k, 0, count - 1);
  if (rank === k) return below;
  let above = Infinity;
  for (let i = k + 1; i < count; i++) if (values[i] < above) above = values[i];
  const t = rank - k;
  return Number.isFinite(above - below) ? below + t * (above - below) : (1 - t) * below + t * above;
}
