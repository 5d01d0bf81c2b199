/** base^exponent for a whole exponent ≥ 1, by repeated squaring. */
export function binaryPower<T>(base: T, exponent: bigint, times: (a: T, b: T) => T): T {
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = times(result, result);
    if (bit === '1') result = times(result, base);
  }
  return result;
}
